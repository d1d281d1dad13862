import { Composite, Debouncer, element, TreeViewer, t } from 'mullion';
import { trailOf, type Topic } from './book';
import type { Library } from './library';
import { ResultList } from './result-list';
import type { Spot } from './topic-pane';

const MAX_RESULTS = 50;
const TYPING_PAUSE_MS = 80;

export interface ListOwner {
  /** @param isPreview the focus may stay in the list */
  open(topic: Topic, spot: Spot, isPreview: boolean): void;
  /** The user is about to look at the list. */
  showList(): void;
}

/** Shows the contents, or the results for what the search field holds. */
export class ListPane {
  /** The owner places it. */
  readonly field = element('input', {
    type: 'search',
    placeholder: t('Search the help'),
    'aria-label': t('Search the help'),
    spellcheck: false,
  });
  private readonly control: Composite;
  private readonly tree: TreeViewer<Topic>;
  private readonly results: ResultList;
  private readonly typing = new Debouncer(() => this.search(), TYPING_PAUSE_MS);

  constructor(
    parent: Composite,
    private readonly library: Library,
    private readonly owner: ListOwner,
  ) {
    this.control = new Composite(parent);
    this.control.element.classList.add('help-list');
    this.control.onDispose(() => this.typing.dispose());
    this.tree = new TreeViewer<Topic>(this.control, {
      label: t('Contents'),
      emptyText: t('No plugin has help topics.'),
      opensBranches: true,
      getChildren: (topic) =>
        topic ? (library.book.find(topic.id)?.children ?? []) : library.book.roots,
      hasChildren: ({ children }) => children.length > 0,
      getKey: ({ id }) => id,
      getLabel: ({ title }) => ({ text: title, tooltip: title }),
      onOpen: (topic, { preview }) => owner.open(topic, {}, preview),
    });
    this.results = new ResultList(
      ({ topic, anchor }) => owner.open(topic, { anchor, query: this.query }, true),
      () => this.field.focus(),
    );
    this.control.element.append(this.results.element);
    this.field.addEventListener('input', () => this.queryChanged());
    this.field.addEventListener('keydown', (event) => void this.pressInField(event));
    this.paint();
  }

  get query(): string {
    return this.field.value.trim();
  }

  get hasFocus(): boolean {
    return this.control.element.matches(':focus-within');
  }

  clearSearch(): void {
    this.field.value = '';
    this.paint();
  }

  async select(topic: Topic | undefined): Promise<void> {
    if (topic) await this.tree.reveal(trailOf(topic).map(({ id }) => id));
    else this.tree.setSelection([]);
  }

  async refresh(): Promise<void> {
    await Promise.all([this.tree.refresh(), this.search()]);
  }

  setFocus(): void {
    if (this.query === '') this.tree.setFocus();
    else if (!this.results.setFocus()) this.field.focus();
  }

  private paint(): void {
    this.control.element.classList.toggle('help-searching', this.query !== '');
  }

  private queryChanged(): void {
    if (!this.control.element.classList.contains('help-searching')) {
      this.results.show({ hits: [], count: 0 });
      this.results.showSearching();
    }
    this.paint();
    this.owner.showList();
    this.typing.debounce();
  }

  private async search(): Promise<void> {
    this.typing.cancel();
    if (this.query === '') return;
    const { book } = this.library;
    const index = await this.library.getIndex();
    if (book === this.library.book) this.results.show(index.search(this.query, MAX_RESULTS));
  }

  /** Down goes to the list, Enter opens the best result, and Escape clears the field. */
  private async pressInField(event: KeyboardEvent): Promise<void> {
    const { key } = event;
    if (event.isComposing) return;
    if (key === 'Escape' && this.field.value !== '') {
      event.preventDefault();
      return this.clearSearch();
    }
    if (key !== 'ArrowDown' && key !== 'Enter') return;
    event.preventDefault();
    this.owner.showList();
    await this.search();
    if (key === 'Enter' && this.query !== '') this.results.openFirst();
    else this.setFocus();
  }
}
