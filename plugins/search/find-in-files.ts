import { injectable, IWorkbenchPage } from 'mullion';
import { SearchView } from './search-view';

const VIEW = 'mullion.search';
const MAX_TERM_LENGTH = 200;

/** What is selected within one line of the editor that the user is in. */
function selectedTerm(page: IWorkbenchPage): string | undefined {
  const [selected] = page.getActivePart()?.kind === 'editor' ? page.getSelection() : [];
  const { text } = (selected ?? {}) as { text?: unknown };
  return typeof text === 'string' &&
    text !== '' &&
    text.length <= MAX_TERM_LENGTH &&
    !text.includes('\n')
    ? text
    : undefined;
}

async function showField(page: IWorkbenchPage, field: 'term' | 'replacement'): Promise<void> {
  const term = selectedTerm(page);
  (await page.showView(VIEW)).getAdapter(SearchView)?.select(field, term);
}

@injectable()
export class FindInFiles {
  constructor(private readonly page: IWorkbenchPage) {}

  run(): Promise<void> {
    return showField(this.page, 'term');
  }
}

@injectable()
export class ReplaceInFiles {
  constructor(private readonly page: IWorkbenchPage) {}

  run(): Promise<void> {
    return showField(this.page, 'replacement');
  }
}

@injectable()
export class ReplaceAll {
  constructor(private readonly page: IWorkbenchPage) {}

  /** A query that the user has not seen in this run is only shown. */
  async run(): Promise<void> {
    const wasOpen = this.page.findView(VIEW) !== undefined;
    const view = (await this.page.showView(VIEW)).getAdapter(SearchView);
    if (wasOpen) await view?.replaceAll();
    else view?.select('replacement');
  }
}
