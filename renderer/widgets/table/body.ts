import { asElement, element, setAttributes, setChildren, uniqueId } from '../../platform/dom';
import { ROW_HEIGHT } from '../tree-row';
import { RowImages } from '../viewer';
import type { Columns } from './columns';
import type { TableOptions } from './options';
import type { Scrolling } from './scrolling';
import { TableRow } from './table-row';
import type { TableRows } from './table-rows';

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
    private readonly rows: TableRows<T>,
    private readonly columns: Columns<T>,
    private readonly scrolling: Scrolling,
    private readonly options: TableOptions<T>,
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
    const { rows, scrolling, options, shown: before } = this;
    const first = Math.max(0, Math.floor(scrolling.top / ROW_HEIGHT) - SPARE_ROWS);
    const end = Math.min(
      rows.length,
      Math.ceil((scrolling.top + scrolling.height) / ROW_HEIGHT) + SPARE_ROWS,
    );
    const range = this.columns.shownAt(scrolling.left);
    const free = [...before].flatMap(([index, row]) => (index < first || index >= end ? row : []));
    // They go to the other end. Left where they are, all the others would be moved instead.
    if (free.length < before.size) for (const row of free) row.element.remove();
    this.shown = new Map();
    for (let index = first; index < end; index++) {
      const row = before.get(index) ?? free.shift() ?? new TableRow(this.columns, options);
      this.shown.set(index, row);
      this.images.keep(row.show(rows.itemAt(index), this.edition, ...range)?.image);
      setAttributes(row.element, {
        draggable: options.onDragStart && true,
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

  cellAt({ target }: Event): Cell | undefined {
    const inside = asElement(target) ?? null;
    const [row, shown] = [...this.shown].find(([, each]) => each.element.contains(inside)) ?? [];
    if (row === undefined) return undefined;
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

  private mark({ column, anchor }: ColumnCursor): string | undefined {
    const [low, high] = [Math.min(column, anchor), Math.max(column, anchor)];
    const isInBlock = (each: number): boolean => each >= low && each <= high;
    const block = [...this.shown].flatMap(([index, { cells }]) =>
      this.options.selects === 'cells' && this.rows.isSelected(index)
        ? [...cells].flatMap(([each, cell]) => (isInBlock(each) ? cell : []))
        : [],
    );
    const focused = this.shown.get(this.rows.cursor)?.cells.get(column);
    const now = new Set(block);
    // A screen reader speaks when the id is another, so each cell has its own.
    const id = focused && `${this.id}-${this.rows.cursor}-${column}`;
    const all = focused ? [...block, focused] : block;
    for (const cell of [...this.marked, ...all])
      setAttributes(cell, {
        'aria-selected': now.has(cell) || undefined,
        'data-cursor': cell === focused || undefined,
        id: cell === focused ? id : undefined,
      });
    this.marked = all;
    return id;
  }
}
