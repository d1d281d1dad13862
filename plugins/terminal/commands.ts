import {
  FileResource,
  ICommandService,
  injectable,
  IWorkbenchPage,
  Paths,
  showQuickPick,
  t,
  type CommandCall,
} from 'mullion';
import { StartingFolders } from './starting-folders';
import { Terminals, VIEW_ID } from './terminals';
import { programTitleOf } from './program';

const HIDE = 'mullion.hideStack';

const idsIn = (page: IWorkbenchPage): (string | undefined)[] =>
  page
    .getViewReferences()
    .filter((reference) => reference.getId() === VIEW_ID)
    .map((reference) => reference.getSecondaryId())
    .filter((id) => programTitleOf(id) === undefined);

/** None unless the page has several, so that the terminal of a page with one folder is tied to no path. */
const foldersToChooseFrom = async (
  page: IWorkbenchPage,
  folders: StartingFolders,
): Promise<string[]> => (page.getFolders().length > 1 ? folders.offered() : []);

async function showIn(
  page: IWorkbenchPage,
  { startingFolders }: Terminals,
  id: string | undefined,
  folder: string | undefined,
): Promise<void> {
  if (folder !== undefined) startingFolders.set(id, folder);
  await page.showView(VIEW_ID, id).finally(() => startingFolders.delete(id));
}

/** Goes to the terminal that was used last, or opens one in the active editor's folder. From inside one, it hides it. */
@injectable()
export class ShowTerminal {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly commands: ICommandService,
    private readonly terminals: Terminals,
    private readonly folders: StartingFolders,
  ) {}

  async run(): Promise<void> {
    const isInside = this.page.getActivePart()?.getSite().getId() === VIEW_ID;
    if (isInside && this.commands.getCommands().some(({ id }) => id === HIDE))
      return this.commands.execute(HIDE);
    const open = idsIn(this.page);
    const used = this.terminals.runningIds.filter((id) => open.includes(id));
    if (open.length > 0) {
      await this.page.showView(VIEW_ID, used.length > 0 ? used.at(-1) : open[0]);
      return;
    }
    const [folder] = await foldersToChooseFrom(this.page, this.folders);
    await showIn(this.page, this.terminals, undefined, folder);
  }
}

/** Opens a terminal with the lowest free number. The first is the one that has no secondary id. */
function openTerminal(page: IWorkbenchPage, terminals: Terminals, folder?: string): Promise<void> {
  // A number that runs in another perspective would bring that shell here.
  const taken = new Set([...idsIn(page), ...terminals.runningIds]);
  let id: string | undefined;
  for (let number = 2; taken.has(id); number++) id = String(number);
  return showIn(page, terminals, id, folder);
}

/** Asks for the folder, if the page has several. */
@injectable()
export class NewTerminal {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly terminals: Terminals,
    private readonly folders: StartingFolders,
  ) {}

  async run(_args?: unknown, call?: CommandCall): Promise<void> {
    const { page, terminals } = this;
    const folders = await foldersToChooseFrom(page, this.folders);
    if (folders.length < 2 || call?.hasWindow === false)
      return openTerminal(page, terminals, folders[0]);
    const title = t('Choose a folder for the new terminal');
    const chosen = await showQuickPick(
      page.getWorkbenchWindow().getShell().element,
      title,
      folders.map((folder) => ({ label: page.getFolderName(folder), detail: folder })),
      { centered: true, placeholder: title },
    );
    if (chosen) await openTerminal(page, terminals, chosen.detail);
  }
}

/** In the folder that is selected, or that the selected file is in. */
@injectable()
export class OpenInTerminal {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly terminals: Terminals,
  ) {}

  run(): Promise<void> {
    const [selected] = this.page.getSelection();
    if (!(selected instanceof FileResource)) return openTerminal(this.page, this.terminals);
    return openTerminal(
      this.page,
      this.terminals,
      selected.kind === 'folder' ? selected.path : Paths.dirname(selected.path),
    );
  }
}
