import { injectable, IWorkbenchPage } from 'mullion';
import { runningTerminals, VIEW_ID } from './running-terminals';

const runningIds = (): (string | undefined)[] =>
  [...runningTerminals].map(({ secondaryId }) => secondaryId);

const idsIn = (page: IWorkbenchPage): (string | undefined)[] =>
  page
    .getViewReferences()
    .filter((reference) => reference.getId() === VIEW_ID)
    .map((reference) => reference.getSecondaryId());

/** Goes to the terminal that was used last, or opens one. */
@injectable()
export class ShowTerminal {
  constructor(private readonly page: IWorkbenchPage) {}

  async run(): Promise<void> {
    const open = idsIn(this.page);
    const used = runningIds().filter((id) => open.includes(id));
    await this.page.showView(VIEW_ID, used.length > 0 ? used.at(-1) : open[0]);
  }
}

/** Opens a terminal with the lowest free number. The first is the one that has no secondary id. */
@injectable()
export class NewTerminal {
  constructor(private readonly page: IWorkbenchPage) {}

  async run(): Promise<void> {
    // A number that runs in another perspective would bring that shell here.
    const taken = new Set([...idsIn(this.page), ...runningIds()]);
    let id: string | undefined;
    for (let number = 2; taken.has(id); number++) id = String(number);
    await this.page.showView(VIEW_ID, id);
  }
}
