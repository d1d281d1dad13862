import { clamp } from '../../../shared/layout/size-provider';
import { guarded } from '../../../shared/base/unexpected-error';
import { Composite } from '../../components/composite';
import { element, hasFocusWithin, setAttributes, setText } from '../../platform/dom';
import { runForUser } from '../notifications';
import { followDrags } from '../tree-dragging';
import { ROW_HEIGHT } from '../tree-row';
import { SelectionNotifier, type Viewer } from '../viewer';
import { Body, type Cell, type ColumnCursor } from './body';
import { CellEditor } from './cell-editor';
import { Columns } from './columns';
import { copyFrom, tabSeparated } from './copying';
import { Header } from './header';
import { followInput, type Controls, type Selecting } from './input';
import { textsOf, type TableColumn, type TableOptions, type TableSort } from './options';
import { Scrolling } from './scrolling';
import { naturalKey } from './sorting';
import { TableRows } from './table-rows';

/** Typing a row's first letters looks no further than this. */
const MOST_SEARCHED = 50_000;

/** Puts a table's pieces together. */
export class Table<T> implements Viewer<T>, Controls {
  readonly columns: Columns<T>;
  readonly selectsCells: boolean;
  sorting: TableSort | undefined;
  private readonly rows: TableRows<T>;
  private readonly scrolling: Scrolling;
  private readonly header: Header<T>;
  private readonly body: Body<T>;
  private readonly news: SelectionNotifier<T>;
  private readonly list: HTMLElement;
  private readonly message = element('p', 'm-tree-message');
  private across: ColumnCursor = { column: 0, anchor: 0 };
  private editing: { editor: CellEditor; column: number; key: string } | undefined;
  /** The refresh that is under way was asked for by the selection's listener. */
  private isEcho = false;
  private hasAsked = false;

  constructor(
    private readonly host: Composite,
    private readonly options: TableOptions<T>,
  ) {
    this.selectsCells = options.selects === 'cells';
    this.columns = new Columns(options.columns);
    this.news = new SelectionNotifier(options.onSelectionChange?.bind(options));
    this.rows = new TableRows(options, () => this.followRows());
    this.scrolling = new Scrolling(host.element, () => this.paint());
    this.body = new Body(this.rows, this.columns, this.scrolling, options);
    this.header = new Header(this.columns, {
      sort: (column) => void this.sortBy(nextSort(this.sorting, column)),
      resize: (column, width) => this.resize(column, width),
      fit: (column) => this.resize(column, this.body.contentWidthOf(column)),
    });
    const attributes = {
      class: 'm-tree-list',
      role: 'treegrid',
      tabindex: 0,
      'aria-multiselectable': true,
    };
    this.list = element(
      'div',
      { ...attributes, 'aria-label': options.label },
      this.header.element,
      this.body.element,
    );
    host.element.classList.add('m-tree', 'm-table', 'm-with-columns');
    host.element.dataset.selects = options.selects ?? 'rows';
    host.element.append(this.message, this.list);
    this.listen();
    // Later, so that the owner's constructor can finish before it is asked for items.
    queueMicrotask(() => this.hasAsked || void guarded(() => this.refresh()));
  }

  async refresh(): Promise<void> {
    this.hasAsked = true;
    this.isEcho = this.news.isNotifying;
    await this.busyWith(this.rows.load());
  }

  setFilter(filter: ((item: T) => boolean) | undefined): void {
    this.rows.filter = filter;
    void this.arrange();
  }

  async reveal([key = '']: readonly string[]): Promise<boolean> {
    if (this.rows.rowOf(key) < 0) await this.refresh();
    const row = this.host.isDisposed() ? -1 : this.rows.rowOf(key);
    if (row >= 0) this.moveTo({ row, column: this.across.column });
    return row >= 0;
  }

  setSelection(keys: readonly string[]): void {
    this.rows.select(keys);
    this.selectionChanged();
  }

  updateLabels(): void {
    this.body.invalidate();
    this.paint();
  }

  getSelection(): T[] {
    return this.rows.selection();
  }

  getExpandedKeys(): string[] {
    return [];
  }

  setExpandedKeys(): Promise<void> {
    return this.refresh();
  }

  setFocus(): void {
    if (this.editing) this.editing.editor.element.querySelector('textarea')?.focus();
    else this.list.focus({ preventScroll: true });
  }

  setColumns(all: readonly TableColumn<T>[]): void {
    const { sorting, editing, columns } = this;
    const stays = (column: number): boolean => all[column]?.label === columns.all[column]?.label;
    const keepsSort = sorting !== undefined && stays(sorting.column);
    if (editing && !stays(editing.column)) editing.editor.end();
    columns.replace(all);
    const column = clamp(this.across.column, 0, Math.max(0, all.length - 1));
    this.across = { column, anchor: column };
    this.header.build();
    this.body.clear();
    this.paint();
    if (sorting) void this.sortBy(keepsSort ? sorting : undefined);
  }

  sortBy(sorting: TableSort | undefined): Promise<void> {
    const definition = this.columns.all[sorting?.column ?? -1];
    this.sorting = definition && sorting;
    this.header.showSort(this.sorting);
    const keyOf = (item: T): string | number => {
      const key = definition?.getSortKey?.(item) ?? this.textsOf(item)(sorting?.column ?? 0);
      return typeof key === 'string' ? naturalKey(key) : Number.isNaN(key) ? '' : key;
    };
    this.rows.ordering = this.sorting && { keyOf, descending: this.sorting.descending };
    return this.arrange();
  }

  resize(column: number, width: number): void {
    this.columns.resize(column, width);
    this.showWidths();
    this.paint();
  }

  /** Undefined if nothing is selected. */
  selectedText(): string | undefined {
    const { column, anchor } = this.across;
    const isInBlock = (each: number): boolean =>
      each >= Math.min(column, anchor) && each <= Math.max(column, anchor);
    const columns = [...this.columns.all.keys()].filter(
      (each) => !this.selectsCells || isInBlock(each),
    );
    const items = this.getSelection();
    return items.length === 0
      ? undefined
      : tabSeparated(items, columns, (item) => this.textsOf(item));
  }

  focusedCell(): { item: T; column: number } | undefined {
    const { row, column } = this.cursor();
    return row < 0 ? undefined : { item: this.rows.itemAt(row), column };
  }

  /** Says whether no cell is being edited any more. */
  async commitEdit(): Promise<boolean> {
    await this.editing?.editor.commit({ rows: 0, columns: 0 });
    return !this.editing;
  }

  cursor(): Cell {
    return { row: this.rows.cursor, column: this.across.column };
  }

  size(): ReturnType<Controls['size']> {
    const page = Math.max(1, Math.floor(this.scrolling.height / ROW_HEIGHT) - 1);
    return { rows: this.rows.length, columns: this.columns.all.length, page };
  }

  cellAt(event: Event): Cell | undefined {
    return this.body.cellAt(event);
  }

  moveTo(cell: Cell, selects: Selecting = 'only'): void {
    const { rows, columns, across } = this;
    if (rows.length === 0) return;
    // What was typed has been refused, and must not be left behind unseen.
    if (this.editing) return this.setFocus();
    const row = clamp(cell.row, 0, rows.length - 1);
    const column = clamp(cell.column, 0, Math.max(0, columns.all.length - 1));
    rows.moveTo(row, selects);
    this.across = { column, anchor: selects === 'range' ? across.anchor : column };
    const isSideways = this.selectsCells || column !== across.column;
    this.scrolling.reveal(
      row,
      isSideways ? columns.startOf(column) : undefined,
      columns.startOf(column + 1),
    );
    if (this.options.onSelectionChange) this.news.notify(this.getSelection());
  }

  selectAll(): void {
    this.rows.selectAll();
    if (this.selectsCells) this.across = { column: 0, anchor: this.columns.all.length - 1 };
    this.selectionChanged();
  }

  edit(typed?: string): boolean {
    const { row, column } = this.cursor();
    const definition = this.columns.all[column];
    if (row < 0 || !definition?.setText || this.editing) return this.editing !== undefined;
    this.scrolling.reveal(row, this.columns.startOf(column), this.columns.startOf(column + 1));
    const editor = new CellEditor({
      label: definition.label,
      text: this.textsOf(this.rows.itemAt(row))(column),
      typed,
      // A refresh may have brought another object for the row.
      commit: (text) =>
        this.columns.all[column]?.setText?.(this.rows.itemAt(this.rows.cursor), text),
      ended: (step) => {
        this.editing = undefined;
        if (hasFocusWithin(editor.element)) this.setFocus();
        this.updateLabels();
        if (step?.rows || step?.columns)
          this.moveTo({ row: this.rows.cursor + step.rows, column: column + step.columns });
      },
    });
    this.editing = { editor, column, key: this.options.getKey(this.rows.itemAt(row)) };
    this.host.element.append(editor.element);
    this.paint();
    editor.focus();
    return true;
  }

  open(): void {
    const cell = this.focusedCell();
    if (cell)
      void runForUser(this.list.ownerDocument, () =>
        this.options.onOpen?.(cell.item, { preview: false }),
      );
  }

  goToStart(text: string): void {
    const { row, column } = this.cursor();
    const { length } = this.rows;
    const start = Math.max(0, text.length > 1 ? row : row + 1);
    for (let step = 0; step < Math.min(length, MOST_SEARCHED); step++) {
      const next = (start + step) % length;
      const cell = this.textsOf(this.rows.itemAt(next))(this.selectsCells ? column : 0);
      if (cell.toLowerCase().startsWith(text)) return this.moveTo({ row: next, column });
    }
  }

  sort(column: number, descending: boolean): void {
    const isSame = this.sorting?.column === column && this.sorting.descending === descending;
    if (this.columns.all[column]?.sortable !== false)
      void this.sortBy(isSame ? undefined : { column, descending });
  }

  widen(column: number, pixels: number): void {
    this.resize(column, this.columns.widthOf(column) + pixels);
  }

  private listen(): void {
    const { host, list, options } = this;
    const selectionAt = (event: Event): T[] => {
      const cell = this.cellAt(event);
      if (cell && !this.rows.isSelected(cell.row)) this.moveTo(cell);
      return this.getSelection();
    };
    const itemAt = (event: Event): T | undefined => {
      const cell = this.cellAt(event);
      return cell && this.rows.itemAt(cell.row);
    };
    list.addEventListener('contextmenu', selectionAt);
    followDrags(
      { element: host.element, selectionAt, itemAt, nameOf: (item) => this.textsOf(item)(0) },
      options,
    );
    followInput(list, this);
    const copying = copyFrom(list, () => this.selectedText());
    // A scroll bar that comes or goes changes the room, and not the host's size.
    const ruler = new Composite(host);
    ruler.element.classList.add('m-table-ruler');
    ruler.onResize(() => this.scrolling.follow());
    host.onDispose(() => {
      this.rows.stop();
      for (const each of [copying, this.body]) each.dispose();
    });
  }

  private textsOf(item: T): (column: number) => string {
    return textsOf(item, this.columns.all, this.options);
  }

  private async arrange(): Promise<void> {
    if (this.hasAsked) await this.busyWith(this.rows.arrange());
  }

  private async busyWith(arranging: Promise<void>): Promise<void> {
    setAttributes(this.list, { 'aria-busy': true });
    await arranging;
    setAttributes(this.list, { 'aria-busy': undefined });
  }

  private followRows(): void {
    const { rows, editing, options } = this;
    if (editing && (rows.cursor < 0 || options.getKey(rows.itemAt(rows.cursor)) !== editing.key))
      editing.editor.end();
    this.scrolling.setRows(rows.length);
    this.updateLabels();
    if (options.onSelectionChange)
      this.news.notifyIfChanged(
        this.getSelection(),
        this.isEcho ? (item) => options.getKey(item) : undefined,
      );
  }

  private selectionChanged(): void {
    const { rows, editing } = this;
    if (editing) rows.cursor = rows.rowOf(editing.key);
    this.paint();
    if (this.options.onSelectionChange) this.news.notify(this.getSelection());
  }

  private showWidths(): void {
    this.header.showWidths();
    this.body.showWidths();
  }

  private paint(): void {
    if (this.host.isDisposed()) return;
    const { rows, columns, scrolling, list, editing } = this;
    if (columns.fit(scrolling.width)) this.showWidths();
    Object.assign(list.style, {
      width: `${columns.width}px`,
      height: `${scrolling.extent + ROW_HEIGHT}px`,
    });
    setAttributes(list, {
      'aria-rowcount': rows.length + 1,
      'aria-colcount': columns.all.length,
      'aria-activedescendant': this.body.paint(this.across),
    });
    setText(
      this.message,
      rows.error ?? (rows.hasLoaded && rows.length === 0 ? (this.options.emptyText ?? '') : ''),
    );
    editing?.editor.setBounds({
      x: columns.startOf(editing.column),
      y: Math.min(scrolling.placeOf(rows.cursor), scrolling.extent),
      width: columns.widthOf(editing.column),
      height: ROW_HEIGHT,
    });
  }
}

/** Up, down, and back to the owner's order. */
function nextSort(now: TableSort | undefined, column: number): TableSort | undefined {
  if (now?.column !== column) return { column, descending: false };
  return now.descending ? undefined : { column, descending: true };
}
