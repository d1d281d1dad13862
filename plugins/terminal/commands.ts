import { FileResource, ICommandService, injectable, IWorkbenchPage, Paths } from 'mullion';
import { Terminals, VIEW_ID } from './terminals';
import { programTitleOf } from './program';

const HIDE = 'mullion.hideStack';

const idsIn = (page: IWorkbenchPage): (string | undefined)[] =>
  page
    .getViewReferences()
    .filter((reference) => reference.getId() === VIEW_ID)
    .map((reference) => reference.getSecondaryId())
    .filter((id) => programTitleOf(id) === undefined);

/** Goes to the terminal that was used last, or opens one. From inside one, it hides it. */
@injectable()
export class ShowTerminal {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly commands: ICommandService,
    private readonly terminals: Terminals,
  ) {}

  async run(): Promise<void> {
    const isInside = this.page.getActivePart()?.getSite().getId() === VIEW_ID;
    if (isInside && this.commands.getCommands().some(({ id }) => id === HIDE))
      return this.commands.execute(HIDE);
    const open = idsIn(this.page);
    const used = this.terminals.runningIds.filter((id) => open.includes(id));
    await this.page.showView(VIEW_ID, used.length > 0 ? used.at(-1) : open[0]);
  }
}

/** Opens a terminal with the lowest free number. The first is the one that has no secondary id. */
async function openTerminal(
  page: IWorkbenchPage,
  { runningIds, startingFolders }: Terminals,
  folder?: string,
): Promise<void> {
  // A number that runs in another perspective would bring that shell here.
  const taken = new Set([...idsIn(page), ...runningIds]);
  let id: string | undefined;
  for (let number = 2; taken.has(id); number++) id = String(number);
  if (folder !== undefined) startingFolders.set(id, folder);
  await page.showView(VIEW_ID, id).finally(() => startingFolders.delete(id));
}

@injectable()
export class NewTerminal {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly terminals: Terminals,
  ) {}

  run(): Promise<void> {
    return openTerminal(this.page, this.terminals);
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
