import {
  Composite,
  element,
  IActionBars,
  ICommandService,
  IErrorContext,
  injectable,
  ISavedState,
  ISharedImages,
  IWorkbenchPage,
  IWorkingSetManager,
  type IMemento,
} from 'mullion';
import { WorkingSetFilter } from 'plugin:mullion.explorer';
import type { Query } from './backend/protocol';
import { restoreQuery, saveQuery } from './saved-query';
import { SearchPanelFactory, type SearchPanel } from './search-panel';

@injectable()
export class SearchView {
  private readonly query: Query;
  private readonly filter: WorkingSetFilter;
  private readonly panel: SearchPanel | undefined;
  /** The working set as it was last searched, so that a change to another set starts no search. */
  private searched: string | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly commands: ICommandService,
    private readonly errors: IErrorContext,
    panels: SearchPanelFactory,
    page: IWorkbenchPage,
    saved: ISavedState,
    sets: IWorkingSetManager,
    images: ISharedImages,
    bars: IActionBars,
  ) {
    const state = saved.getState();
    this.query = restoreQuery(state);
    this.filter = new WorkingSetFilter(
      sets,
      images,
      parent.element,
      state?.getString('workingSet'),
      () => this.followWorkingSet(),
    );
    const [folder] = page.getFolders();
    if (folder === undefined) {
      this.offerToOpenFolder();
      return;
    }

    bars.getToolBarManager().add(this.filter.action);
    this.searched = JSON.stringify(this.filter.current);
    this.panel = panels.create(parent, {
      folder,
      query: this.query,
      getWorkingSet: () => this.filter.current,
    });
    sets.onDidChange(() => this.followWorkingSet());
  }

  setFocus(): void {
    if (this.panel) this.panel.form.setFocus();
    else this.parent.element.querySelector('button')?.focus();
  }

  select(field: 'term' | 'replacement', term?: string): void {
    this.panel?.form.select(field, term);
  }

  async replaceAll(): Promise<void> {
    await this.panel?.replaceAll();
  }

  saveState(memento: IMemento): void {
    saveQuery(this.query, memento);
    if (this.filter.name !== undefined) memento.putString('workingSet', this.filter.name);
  }

  private followWorkingSet(): void {
    const current = JSON.stringify(this.filter.current);
    if (current === this.searched) return;
    this.searched = current;
    this.panel?.search();
  }

  private offerToOpenFolder(): void {
    const button = element('button', { type: 'button' }, 'Choose a Folder');
    button.addEventListener('click', () => {
      const opening = this.commands.execute('mullion.openFolder');
      opening.catch((error: Error) => this.errors.log(error));
    });
    const note = element('p', {}, 'No folder is open. Open one to search its files.');
    this.parent.element.append(element('div', 'm-empty', note, button));
  }
}
