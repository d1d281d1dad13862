import {
  ICommandService,
  injectable,
  IWorkbenchPage,
  showQuickPick,
  t,
  type QuickPickSource,
} from 'mullion';
import type { Choice } from './choice';
import { commandChoices } from './command-choices';
import { FileChoicesFactory } from './file-choices';
import { symbolChoices } from './symbol-choices';
import { PickerMemory } from './memory';

export const COMMAND_PREFIX = '>';
export const SYMBOL_PREFIX = '@';

/** One picker serves files, symbols and commands, so that typing or deleting the prefix switches between them. */
@injectable()
export class Picker {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly commands: ICommandService,
    private readonly memory: PickerMemory,
    private readonly fileChoices: FileChoicesFactory,
  ) {}

  async show(title: string, text: string): Promise<void> {
    const { page, memory } = this;
    // Moving the focus back closes an earlier picker, so that the new one does not return the focus to it.
    memory.open?.focused?.focus({ preventScroll: true });
    const [folder] = page.getFolders();
    const { anchor, commands } = this.focusedWindow();
    const closed = new AbortController();
    const findCommands = commandChoices(commands, memory);
    const files = this.fileChoices.create(closed.signal);
    const findSymbols = symbolChoices(page, closed.signal);
    // A folder such as @types begins with the same sign.
    const isSymbol = (typed: string): boolean =>
      typed.startsWith(SYMBOL_PREFIX) && !typed.includes('/');
    const source: QuickPickSource<Choice> = (typed) => {
      if (typed.startsWith(COMMAND_PREFIX)) return findCommands(typed.slice(COMMAND_PREFIX.length));
      if (isSymbol(typed)) return findSymbols(typed.slice(SYMBOL_PREFIX.length));
      return files.find(typed);
    };

    const own = { focused: anchor.ownerDocument.activeElement as HTMLElement | null };
    memory.open = own;
    const chosen = await showQuickPick(anchor, title, source, {
      text,
      centered: true,
      help: 'mullion.quickOpen',
      // The first is the file that the user is in.
      startAt: page.getActiveEditor() ? 1 : 0,
      placeholder: folder
        ? t('Name of a file, name:line, @ for the outline, or > for commands')
        : t('Name of an editor, name:line, @ for the outline, or > for commands'),
      emptyText: folder
        ? t('Nothing matches.')
        : t('Nothing matches. Open a folder to find its files.'),
    });
    if (memory.open === own) memory.open = undefined;
    closed.abort();
    await chosen?.accept();
  }

  /** The active part may be in a detached window, and commands must then act there. */
  private focusedWindow(): { anchor: Element; commands: ICommandService } {
    const { page } = this;
    const main = page.getWorkbenchWindow().getShell().element;
    const site = page.getActivePart()?.getSite();
    const anchor = site?.getShell().element;
    const commands = site?.getAdapter(ICommandService);
    return anchor && commands && (anchor.ownerDocument.hasFocus() || !main.ownerDocument.hasFocus())
      ? { anchor, commands }
      : { anchor: main, commands: this.commands };
  }
}
