import { guarded } from '../../../shared/base/unexpected-error';
import { clamp } from '../../../shared/layout/size-provider';
import type { Composite } from '../../components/composite';
import { setAttributes } from '../../platform/dom';
import { runForUser } from '../notifications';
import { followDrags } from '../tree-dragging';
import { ROW_HEIGHT } from '../tree-row';
import { SelectionNotifier, type Selecting, type Viewer } from '../viewer';
import type { Cell, ColumnCursor } from './body';
import { CellEditing } from './cell-editing';
import { createContent, type TableContent } from './content';
import { copyFrom } from './copying';
import { Grid } from './grid';
import { followInput, type Controls } from './input';
import { textsOf, type TableColumn, type TableOptions, type TableSort } from './options';
import type { RowChecks, Rows } from './rows';
import { SelectionReader } from './selection-reader';
import { SelectionText } from './selection-text';
import { nextSort, sortKeyOf } from './sorting';
import type { FetchedTableOptions } from './source';

/** Typing a row's first letters looks no further than this. */
const MOST_SEARCHED = 50_000;

/** Puts a table's pieces together. */
export class Table<T> implements Viewer<T>, Controls {
  readonly rows: Rows<T>;
  readonly checks: RowChecks<T> | undefined;
  readonly grid: Grid<T>;
  readonly editing: CellEditing<T>;
  readonly text: SelectionText<T>;
  readonly selectsCells: boolean;
  sorting: TableSort | undefined;
  private readonly content: TableContent<T>;
  private readonly reader: SelectionReader<T>;
  private readonly news: SelectionNotifier<T>;
  private across: ColumnCursor = { column: 0, anchor: 0 };
  /** The refresh that is under way was asked for by the selection's listener. */
  private isEcho = false;
  private hasAsked = false;

  constructor(
    private readonly host: Composite,
    private readonly options: TableOptions<T> | FetchedTableOptions<T>,
  ) {
    this.selectsCells = options.selects === 'cells';
    this.news = new SelectionNotifier(options.onSelectionChange?.bind(options));
    this.content = createContent(options, (isReplacement) => this.followRows(isReplacement));
    this.rows = this.content.rows;
    this.checks = this.content.checks;
    this.grid = new Grid(host, this.content, options, {
      across: () => this.across,
      sort: (column) => void this.sortBy(nextSort(this.sorting, column)),
      painted: () => this.editing.place(),
    });
    this.editing = new CellEditing(this.grid, this.rows, options, this);
    this.reader = new SelectionReader(this.content, this.grid.list);
    this.text = new SelectionText(this.reader, this.grid.columns, options, () => this.across);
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
    this.rows.setFilter(filter);
    void this.arrange();
  }

  async reveal([key = '']: readonly string[]): Promise<boolean> {
    if (this.rows.rowOf(key) < 0) await this.refresh();
    const row = this.host.isDisposed() ? -1 : this.rows.rowOf(key);
    if (row >= 0) this.moveTo({ row, column: this.across.column });
    return row >= 0;
  }

  async revealRow(row: number): Promise<boolean> {
    const { rows, content } = this;
    if (!Number.isSafeInteger(row) || row < 0) return false;
    if (!rows.hasLoaded) await this.refresh();
    if (row >= rows.length) await content.fetcher?.seek(row);
    if (row >= rows.length || this.host.isDisposed()) return false;
    this.moveTo({ row, column: this.across.column });
    await content.fetcher?.whenSettled();
    return row < rows.length;
  }

  setSelection(keys: readonly string[]): void {
    this.rows.select(keys);
    this.selectionChanged();
  }

  updateLabels(): void {
    this.grid.body.invalidate();
    this.grid.paint();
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
    if (this.editing.isActive) this.editing.focus();
    else this.grid.list.focus({ preventScroll: true });
  }

  setColumns(all: readonly TableColumn<T>[]): void {
    const { sorting, grid } = this;
    const stays = (column: number): boolean =>
      all[column]?.label === grid.columns.all[column]?.label;
    const keepsSort = sorting !== undefined && stays(sorting.column);
    this.editing.endUnless(stays);
    const column = clamp(this.across.column, 0, Math.max(0, all.length - 1));
    this.across = { column, anchor: column };
    grid.setColumns(all);
    if (sorting) void this.sortBy(keepsSort ? sorting : undefined);
  }

  sortBy(sorting: TableSort | undefined): Promise<void> {
    const { grid, sorting: before } = this;
    const column = sorting?.column ?? -1;
    const definition = grid.columns.all[column];
    const keyOf = (item: T): string | number =>
      sortKeyOf(definition?.getSortKey?.(item) ?? this.textsOf(item)(column));
    const now = definition && sorting;
    const isOther = now?.column !== before?.column || now?.descending !== before?.descending;
    this.sorting = now;
    grid.header.showSort(now);
    this.rows.setOrdering(now && { ...now, keyOf });
    // The start of a new order is what the user is after, and the cheapest part for a source to
    // give.
    if (this.content.fetcher && isOther) grid.reveal(0);
    return this.arrange();
  }

  focusedCell(): { item: T; column: number } | undefined {
    const { row, column } = this.cursor();
    const item = this.rows.itemAt(row);
    return item === undefined ? undefined : { item, column };
  }

  cursor(): Cell {
    return { row: this.rows.cursor, column: this.across.column };
  }

  size(): ReturnType<Controls['size']> {
    const page = Math.max(1, Math.floor(this.grid.scrolling.height / ROW_HEIGHT) - 1);
    return { rows: this.rows.length, columns: this.grid.columns.all.length, page };
  }

  cellAt(event: Event): Cell | undefined {
    return this.grid.body.cellAt(event);
  }

  /**
   * @param staysSideways leaves the columns where they are, also if the focused one is out of sight
   */
  moveTo(cell: Cell, selects: Selecting = 'only', staysSideways = false): void {
    const { rows, grid, across } = this;
    if (rows.length === 0) return;
    // What was typed has been refused, and must not be left behind unseen.
    if (this.editing.isActive) return this.setFocus();
    const row = clamp(cell.row, 0, rows.length - 1);
    const column = clamp(cell.column, 0, Math.max(0, grid.columns.all.length - 1));
    rows.moveTo(row, selects);
    this.across = { column, anchor: selects === 'range' ? across.anchor : column };
    const isSideways = !staysSideways && (this.selectsCells || column !== across.column);
    grid.reveal(row, isSideways ? column : undefined);
    if (this.options.onSelectionChange) this.news.notify(this.getSelection());
  }

  selectAll(): void {
    this.rows.selectAll();
    if (this.selectsCells) this.across = { column: 0, anchor: this.grid.columns.all.length - 1 };
    this.selectionChanged();
  }

  edit(typed?: string): boolean {
    return this.editing.begin(this.cursor(), typed);
  }

  open(): void {
    const cell = this.focusedCell();
    if (cell) this.runForUser(() => this.options.onOpen?.(cell.item, { preview: false }));
  }

  clickCheckBox(row: number, selects: Selecting): void {
    const { rows, checks } = this;
    const isLoaded = rows.itemAt(row) !== undefined;
    const checked = isLoaded && !checks?.isChecked(row);
    this.moveTo({ row, column: this.across.column }, selects, true);
    if (!isLoaded || rows.cursor !== row) return;
    if (selects === 'range') this.setSelectedChecks(checked);
    else checks?.setRow(row, checked);
  }

  toggleSelectedChecks(): boolean {
    const { rows, checks } = this;
    if (!checks) return false;
    const isApart = this.focusedCell() !== undefined && !rows.isSelected(rows.cursor);
    if (isApart) checks.setRow(rows.cursor, !checks.isChecked(rows.cursor));
    else this.setSelectedChecks(undefined);
    return true;
  }

  retry(): boolean {
    const { fetcher } = this.content;
    if (!fetcher?.hasFailed(this.rows.cursor)) return false;
    fetcher.retry();
    return true;
  }

  goToStart(text: string): void {
    const { row, column } = this.cursor();
    const { length } = this.rows;
    const start = Math.max(0, text.length > 1 ? row : row + 1);
    for (let step = 0; step < Math.min(length, MOST_SEARCHED); step++) {
      const next = (start + step) % length;
      const item = this.rows.itemAt(next);
      if (item === undefined) continue;
      const cell = this.textsOf(item)(this.selectsCells ? column : 0);
      if (cell.toLowerCase().startsWith(text)) return this.moveTo({ row: next, column });
    }
  }

  sort(column: number, descending: boolean): void {
    const isSame = this.sorting?.column === column && this.sorting.descending === descending;
    if (this.grid.columns.all[column]?.sortable !== false)
      void this.sortBy(isSame ? undefined : { column, descending });
  }

  widen(column: number, pixels: number): void {
    this.grid.resize(column, this.grid.columns.widthOf(column) + pixels);
  }

  private listen(): void {
    const { host, grid, options } = this;
    const { list } = grid;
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
    const copying = copyFrom(list, () => this.text.toCopy());
    this.checks?.changed.add(() => {
      grid.showOverallCheck();
      grid.paint();
    });
    host.onDispose(() => {
      this.rows.stop();
      this.checks?.changed.clear();
      copying.dispose();
    });
  }

  private runForUser(action: () => unknown): void {
    void runForUser(this.grid.list.ownerDocument, action);
  }

  private setSelectedChecks(checked: boolean | undefined): void {
    this.runForUser(() => this.checks?.setSelected(checked, () => this.reader.read('check')));
  }

  private textsOf(item: T): (column: number) => string {
    return textsOf(item, this.grid.columns.all, this.options);
  }

  private async arrange(): Promise<void> {
    if (this.hasAsked) await this.busyWith(this.rows.arrange());
  }

  private async busyWith(arranging: Promise<void>): Promise<void> {
    setAttributes(this.grid.list, { 'aria-busy': true });
    await arranging;
    setAttributes(this.grid.list, { 'aria-busy': undefined });
  }

  private followRows(isReplacement: boolean): void {
    const { rows, grid, options } = this;
    this.editing.followRows();
    grid.scrolling.setRows(rows.length);
    if (isReplacement) grid.body.invalidate();
    grid.showOverallCheck();
    grid.paint();
    if (options.onSelectionChange)
      this.news.notifyIfChanged(
        this.getSelection(),
        this.isEcho ? (item) => options.getKey(item) : undefined,
      );
  }

  private selectionChanged(): void {
    this.editing.keepCursor();
    this.grid.paint();
    if (this.options.onSelectionChange) this.news.notify(this.getSelection());
  }
}
