import { guarded } from '../../../shared/base/unexpected-error';
import { t } from '../../../shared/l10n/translate';
import { asElement, element, setAttributes, setChildren, uniqueId } from '../../platform/dom';
import { checkDescriptionOf, checkStateOf, isOnCheckBox, type CheckState } from '../checks';
import { RowImages } from '../viewer';
import type { Columns } from './columns';
import type { TableContent } from './content';
import type { CommonTableOptions } from './options';
import type { Scrolling } from './scrolling';
import { TableRow } from './table-row';

const SPARE_ROWS = 4;

export interface Cell {
  row: number;
  column: number;
}

/** The column of the focus, and the one where the block of selected cells begins. */
export interface ColumnCursor {
  column: number;
  anchor: number;
}

/** The rows of a table that show. */
export class Body<T> {
  readonly element = element('div', { class: 'm-table-rows', role: 'rowgroup' });
  private shown = new Map<number, TableRow<T>>();
  private readonly images = new RowImages();
  private marked: HTMLElement[] = [];
  private edition = 0;
  private readonly id = uniqueId();

  constructor(
    private readonly content: TableContent<T>,
    private readonly columns: Columns<T>,
    private readonly scrolling: Scrolling,
    private readonly options: CommonTableOptions<T>,
  ) {}

  /** The next `paint` asks for every cell's content again. */
  invalidate(): void {
    this.edition++;
  }

  /** For other columns. */
  clear(): void {
    for (const row of this.shown.values()) row.dispose();
    this.shown.clear();
  }

  showWidths(): void {
    for (const row of this.shown.values()) row.showWidths();
  }

  /** Gives the id of the focused cell, if that shows. */
  paint(cursor: ColumnCursor): string | undefined {
    const { scrolling, options, shown: before } = this;
    const { rows, fetcher } = this.content;
    const [firstInSight, endInSight] = scrolling.rowsInSight();
    const first = Math.max(0, firstInSight - SPARE_ROWS);
    const end = Math.min(rows.length, endInSight + SPARE_ROWS);
    const range = this.columns.shownAt(scrolling.left);
    const free = [...before].flatMap(([index, row]) => (index < first || index >= end ? row : []));
    // They go to the other end. Left where they are, all the others would be moved instead.
    if (free.length < before.size) for (const row of free) row.element.remove();
    this.shown = new Map();
    for (let index = first; index < end; index++) {
      const row = before.get(index) ?? free.shift() ?? new TableRow(this.columns, options);
      this.shown.set(index, row);
      const item = rows.itemAt(index);
      const hasFailed = fetcher?.hasFailed(index) ?? false;
      this.images.keep(row.show(item, this.edition, ...range)?.image);
      row.showCheck(this.checkStateAt(index), index);
      setAttributes(row.element, {
        draggable: options.onDragStart && item !== undefined,
        'aria-busy': (item === undefined && !hasFailed) || undefined,
        'aria-rowindex': index + 2,
        'aria-selected': rows.isSelected(index),
      });
    }
    for (const row of free) row.dispose();
    setChildren(
      this.element,
      [...this.shown.values()].map((row) => row.element),
    );
    this.element.style.top = `${scrolling.placeOf(first)}px`;
    return this.mark(cursor);
  }

  cellAt(event: Event): Cell | undefined {
    const inside = asElement(event.target) ?? null;
    const [row, shown] = [...this.shown].find(([, each]) => each.element.contains(inside)) ?? [];
    if (row === undefined) return undefined;
    if (isOnCheckBox(event)) return { row, column: 0 };
    const [column] = [...(shown?.cells ?? [])].find(([, cell]) => cell.contains(inside)) ?? [];
    return { row, column: column ?? this.columns.all.length - 1 };
  }

  /** The width that the column's cells need, of those that show. */
  contentWidthOf(column: number): number {
    const cells = [...this.shown.values()].flatMap((row) => row.cells.get(column) ?? []);
    for (const { style } of cells) Object.assign(style, { width: 'max-content', contain: 'none' });
    const width = Math.max(0, ...cells.map(({ offsetWidth }) => offsetWidth + 1));
    for (const { style } of cells) style.contain = '';
    this.showWidths();
    return width;
  }

  dispose(): void {
    this.clear();
    this.images.dispose();
  }

  private checkStateAt(row: number): CheckState | undefined {
    const { rows, checks } = this.content;
    if (!checks || rows.itemAt(row) === undefined) return undefined;
    return checkStateOf(guarded(() => checks.isChecked(row)) ?? false);
  }

  /** What a screen reader says about the focused row, beside the text of its focused cell. */
  private descriptionOf(row: number): string | undefined {
    const { rows, fetcher } = this.content;
    if (rows.itemAt(row) === undefined)
      return fetcher?.hasFailed(row)
        ? t('not loaded, Enter retries')
        : t('loading', {}, 'state of a row');
    const state = this.checkStateAt(row);
    return state && checkDescriptionOf(state);
  }

  private mark({ column, anchor }: ColumnCursor): string | undefined {
    const { rows } = this.content;
    const [low, high] = [Math.min(column, anchor), Math.max(column, anchor)];
    const selectedRows =
      this.options.selects === 'cells'
        ? [...this.shown].filter(([index]) => rows.isSelected(index))
        : [];
    const block = selectedRows
      .flatMap(([, { cells }]) => [...cells])
      .flatMap(([each, cell]) => (each >= low && each <= high ? cell : []));
    const focused = this.shown.get(rows.cursor)?.cells.get(column);
    const now = new Set(block);
    // A screen reader speaks when the id is another, so each cell has its own, and another once it
    // is loaded.
    const suffix = rows.itemAt(rows.cursor) === undefined ? '-empty' : '';
    const id = focused && `${this.id}-${rows.cursor}-${column}${suffix}`;
    const all = focused ? [...block, focused] : block;
    for (const cell of [...this.marked, ...all])
      setAttributes(cell, {
        'aria-selected': now.has(cell) || undefined,
        'data-cursor': cell === focused || undefined,
        'aria-description': cell === focused ? this.descriptionOf(rows.cursor) : undefined,
        id: cell === focused ? id : undefined,
      });
    this.marked = all;
    return id;
  }
}
