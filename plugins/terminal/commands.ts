import { FileResource, ICommandService, injectable, IWorkbenchPage, Paths } from 'mullion';
import { runningTerminals, startingFolders, VIEW_ID } from './running-terminals';
import { programTitleOf } from './program';

const HIDE = 'mullion.hideStack';

const runningIds = (): (string | undefined)[] =>
  [...runningTerminals].map(({ secondaryId }) => secondaryId);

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
  ) {}

  async run(): Promise<void> {
    const isInside = this.page.getActivePart()?.getSite().getId() === VIEW_ID;
    if (isInside && this.commands.getCommands().some(({ id }) => id === HIDE))
      return this.commands.execute(HIDE);
    const open = idsIn(this.page);
    const used = runningIds().filter((id) => open.includes(id));
    await this.page.showView(VIEW_ID, used.length > 0 ? used.at(-1) : open[0]);
  }
}

/** Opens a terminal with the lowest free number. The first is the one that has no secondary id. */
async function openTerminal(page: IWorkbenchPage, folder?: string): Promise<void> {
  // A number that runs in another perspective would bring that shell here.
  const taken = new Set([...idsIn(page), ...runningIds()]);
  let id: string | undefined;
  for (let number = 2; taken.has(id); number++) id = String(number);
  if (folder !== undefined) startingFolders.set(id, folder);
  await page.showView(VIEW_ID, id).finally(() => startingFolders.delete(id));
}

@injectable()
export class NewTerminal {
  constructor(private readonly page: IWorkbenchPage) {}

  run(): Promise<void> {
    return openTerminal(this.page);
  }
}

/** In the folder that is selected, or that the selected file is in. */
@injectable()
export class OpenInTerminal {
  constructor(private readonly page: IWorkbenchPage) {}

  run(): Promise<void> {
    const [selected] = this.page.getSelection();
    if (!(selected instanceof FileResource)) return openTerminal(this.page);
    return openTerminal(
      this.page,
      selected.kind === 'folder' ? selected.path : Paths.dirname(selected.path),
    );
  }
}
