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
  Lifetime,
  t,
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
  private readonly offer = this.offerToOpenFolder();
  private panel: SearchPanel | undefined;
  private area: Composite | undefined;
  /** The working set as it was last searched, so that a change to another set starts no search. */
  private searched: string | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly commands: ICommandService,
    private readonly errors: IErrorContext,
    private readonly panels: SearchPanelFactory,
    private readonly page: IWorkbenchPage,
    saved: ISavedState,
    sets: IWorkingSetManager,
    images: ISharedImages,
    private readonly bars: IActionBars,
    lifetime: Lifetime,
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
    this.followFolders();
    lifetime.add(page.onDidChangeFolders(() => this.followFolders()));
    sets.onDidChange(() => this.followWorkingSet());
  }

  setFocus(): void {
    if (this.offer.isConnected) this.offer.querySelector('button')?.focus();
    else this.panel?.form.setFocus();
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

  private followFolders(): void {
    const { parent, page, offer } = this;
    const hasFolder = page.getFolders().length > 0;
    if (hasFolder) offer.remove();
    else parent.element.append(offer);
    if (this.area) this.area.element.hidden = !hasFolder;
    if (this.panel || !hasFolder) return this.panel?.search();

    this.bars.getToolBarManager().add(this.filter.action);
    this.searched = JSON.stringify(this.filter.current);
    this.area = new Composite(parent);
    this.panel = this.panels.create(this.area, {
      page,
      query: this.query,
      getWorkingSet: () => this.filter.current,
    });
  }

  private followWorkingSet(): void {
    const current = JSON.stringify(this.filter.current);
    if (current === this.searched) return;
    this.searched = current;
    this.panel?.search();
  }

  private offerToOpenFolder(): HTMLElement {
    const button = element('button', { type: 'button' }, t('Choose a Folder'));
    button.addEventListener('click', () => {
      const opening = this.commands.execute('mullion.openFolder');
      opening.catch((error: Error) => this.errors.log(error));
    });
    const note = element('p', {}, t('No folder is open. Open one to search its files.'));
    return element('div', 'm-empty', note, button);
  }
}
