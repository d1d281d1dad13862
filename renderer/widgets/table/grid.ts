import { Composite } from '../../components/composite';
import { element, setAttributes, setText } from '../../platform/dom';
import { ROW_HEIGHT } from '../tree-row';
import { Body, type ColumnCursor } from './body';
import { Columns } from './columns';
import { FailureNotice } from './failure-notice';
import { Header } from './header';
import type { CommonTableOptions, TableColumn } from './options';
import { Scrolling } from './scrolling';
import type { TableContent } from './content';

export interface GridOwner {
  across(): ColumnCursor;
  /** Answers a click on a column's header. */
  sort(column: number): void;
  painted(): void;
}

/**
 * The elements of a table: it draws the header and the rows in sight, and tells a source's fetcher
 * which those are.
 */
export class Grid<T> {
  readonly columns: Columns<T>;
  readonly scrolling: Scrolling;
  readonly header: Header<T>;
  readonly body: Body<T>;
  readonly list: HTMLElement;
  private readonly message = element('p', 'm-tree-message');
  private readonly notice: FailureNotice | undefined;

  constructor(
    private readonly host: Composite,
    private readonly content: TableContent<T>,
    private readonly options: CommonTableOptions<T>,
    private readonly owner: GridOwner,
  ) {
    const { checks, fetcher } = content;
    this.columns = new Columns(options.columns, checks !== undefined);
    this.scrolling = new Scrolling(host.element, () => this.paint());
    this.body = new Body(content, this.columns, this.scrolling, options);
    this.header = new Header(this.columns, {
      sort: (column) => owner.sort(column),
      resize: (column, width) => this.resize(column, width),
      fit: (column) => this.resize(column, this.body.contentWidthOf(column)),
      toggleChecks: () => checks?.setShown(checks.overall() !== 'checked'),
    });
    this.list = element(
      'div',
      {
        class: 'm-tree-list',
        role: 'treegrid',
        tabindex: 0,
        'aria-multiselectable': true,
        'aria-label': options.label,
      },
      this.header.element,
      this.body.element,
    );
    this.notice = fetcher && new FailureNotice(this.list, this.scrolling, () => fetcher.retry());
    host.element.classList.add('m-tree', 'm-table', 'm-with-columns');
    host.element.dataset.selects = options.selects ?? 'rows';
    host.element.append(this.message, this.list);
    // A scroll bar that comes or goes changes the room, and not the host's size.
    const ruler = new Composite(host);
    ruler.element.classList.add('m-table-ruler');
    ruler.onResize(() => this.scrolling.follow());
    host.onDispose(() => this.body.dispose());
  }

  setColumns(all: readonly TableColumn<T>[]): void {
    this.columns.replace(all);
    this.header.build();
    this.body.clear();
    this.paint();
  }

  resize(column: number, width: number): void {
    this.columns.resize(column, width);
    this.showWidths();
    this.paint();
  }

  /** Scrolls to a row, and to a column if one is given. */
  reveal(row: number, column?: number): void {
    const { columns, scrolling } = this;
    if (column === undefined) return scrolling.reveal(row);
    // The check boxes stay in place, and cover the columns that scroll under them.
    scrolling.reveal(row, columns.startOf(column) - columns.gutter, columns.startOf(column + 1));
  }

  /** It may look at every row, so `paint` does not call it. */
  showOverallCheck(): void {
    const { checks } = this.content;
    if (checks) this.header.showCheck(checks.overall());
  }

  paint(): void {
    if (this.host.isDisposed()) return;
    const { columns, scrolling, list } = this;
    const { rows, fetcher } = this.content;
    if (columns.fit(scrolling.width)) this.showWidths();
    list.style.width = `${columns.width}px`;
    list.style.height = `${scrolling.extent + ROW_HEIGHT}px`;
    scrolling.alignScrollBar();
    setAttributes(list, {
      'aria-rowcount': rows.isLengthKnown ? rows.length + 1 : -1,
      'aria-colcount': columns.ariaIndexOf(columns.all.length - 1),
      'aria-activedescendant': this.body.paint(this.owner.across()),
    });
    const emptyText = rows.hasLoaded && rows.length === 0 ? this.options.emptyText : undefined;
    setText(this.message, rows.error ?? emptyText ?? '');
    this.owner.painted();
    const inSight = scrolling.rowsInSight();
    this.notice?.show(fetcher?.failureBetween(...inSight), rows, columns.width);
    fetcher?.show(...inSight);
  }

  private showWidths(): void {
    this.header.showWidths();
    this.body.showWidths();
  }
}
