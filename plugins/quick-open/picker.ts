import {
  FolderInput,
  ICommandService,
  IWorkbenchPage,
  showQuickPick,
  type IContainer,
  type QuickPickSource,
} from 'mullion';
import type { Choice } from './choice';
import { commandChoices } from './command-choices';
import { FileChoices } from './file-choices';
import { symbolChoices } from './symbol-choices';
import { PickerMemory } from './memory';

export const COMMAND_PREFIX = '>';
export const SYMBOL_PREFIX = '@';

/** One picker serves files, symbols and commands, so that typing or deleting the prefix switches between them. */
export async function showPicker(
  title: string,
  text: string,
  container: IContainer,
): Promise<void> {
  const memory = container.get(PickerMemory);
  // This closes an earlier picker, which would be no place to hand the focus back to.
  memory.open?.focused?.focus({ preventScroll: true });
  const page = container.get(IWorkbenchPage);
  const folder = page.getInput()?.getAdapter(FolderInput)?.path;
  const { anchor, commands } = placeOfFocus(page, container);
  const closed = new AbortController();
  const findCommands = commandChoices(commands, memory);
  const files = new FileChoices(folder, container, closed.signal);
  const findSymbols = symbolChoices(page, closed.signal);
  // A folder such as @types begins with the same sign.
  const isSymbol = (typed: string): boolean =>
    typed.startsWith(SYMBOL_PREFIX) && !typed.includes('/');
  const source: QuickPickSource<Choice> = (typed, signal) =>
    typed.startsWith(COMMAND_PREFIX)
      ? findCommands(typed.slice(COMMAND_PREFIX.length))
      : isSymbol(typed)
        ? findSymbols(typed.slice(SYMBOL_PREFIX.length))
        : files.find(typed, signal);

  const own = (memory.open = { focused: anchor.ownerDocument.activeElement as HTMLElement | null });
  const chosen = await showQuickPick(anchor, title, source, {
    text,
    centered: true,
    // The first is the file that the user is in.
    startAt: page.getActiveEditor() ? 1 : 0,
    placeholder: `Name of ${folder ? 'a file' : 'an editor'}, name:line, ${SYMBOL_PREFIX} for the outline, or ${COMMAND_PREFIX} for commands`,
    emptyText: folder ? 'Nothing matches.' : 'Nothing matches. Open a folder to find its files.',
  });
  if (memory.open === own) memory.open = undefined;
  closed.abort();
  await chosen?.accept();
}

/** The active part may be in a detached window, and commands must then act there. */
function placeOfFocus(
  page: IWorkbenchPage,
  container: IContainer,
): { anchor: Element; commands: ICommandService } {
  const main = page.getWorkbenchWindow().getShell().element;
  const site = page.getActivePart()?.getSite();
  const anchor = site?.getShell().element;
  const commands = site?.getAdapter(ICommandService);
  return anchor && commands && (anchor.ownerDocument.hasFocus() || !main.ownerDocument.hasFocus())
    ? { anchor, commands }
    : { anchor: main, commands: container.get(ICommandService) };
}
