import { injectable, IWorkbenchPage } from 'mullion';
import { SearchView } from './search-view';

@injectable()
export class FindInFiles {
  constructor(private readonly page: IWorkbenchPage) {}

  async run(): Promise<void> {
    const view = await this.page.showView('mullion.search');
    view.getAdapter(SearchView)?.selectTerm();
  }
}
