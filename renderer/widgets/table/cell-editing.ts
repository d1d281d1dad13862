import { hasFocusWithin } from '../../platform/dom';
import { ROW_HEIGHT } from '../tree-row';
import type { Cell } from './body';
import { CellEditor } from './cell-editor';
import type { Grid } from './grid';
import { textsOf, type CommonTableOptions } from './options';
import { NONE, type Rows } from './rows';

interface EditedTable {
  setFocus(): void;
  updateLabels(): void;
  moveTo(cell: Cell): void;
}

/** Opens an editor over a table's focused cell, and keeps it with that cell as the rows change. */
export class CellEditing<T> {
  private current: { editor: CellEditor; column: number; key: string } | undefined;

  constructor(
    private readonly grid: Grid<T>,
    private readonly rows: Rows<T>,
    private readonly options: CommonTableOptions<T>,
    private readonly table: EditedTable,
  ) {}

  get isActive(): boolean {
    return this.current !== undefined;
  }

  /** False if the cell's column cannot be edited. */
  begin({ row, column }: Cell, typed?: string): boolean {
    const { grid, rows, table } = this;
    const definition = grid.columns.all[column];
    if (row < 0 || !definition?.setText || this.current) return this.isActive;
    const item = rows.itemAt(row);
    // The key was meant for a cell that has not arrived, and must not start a search instead.
    if (item === undefined) return true;
    grid.reveal(row, column);
    const editor = new CellEditor({
      label: definition.label,
      text: textsOf(item, grid.columns.all, this.options)(column),
      typed,
      // A refresh may have brought another object for the row.
      commit: (text) => grid.columns.all[column]?.setText?.(rows.itemAt(rows.cursor) ?? item, text),
      ended: (step) => {
        this.current = undefined;
        if (hasFocusWithin(editor.element)) table.setFocus();
        table.updateLabels();
        if (step?.rows || step?.columns)
          table.moveTo({ row: rows.cursor + step.rows, column: column + step.columns });
      },
    });
    this.current = { editor, column, key: this.options.getKey(item) };
    grid.list.parentElement?.append(editor.element);
    grid.paint();
    editor.focus();
    return true;
  }

  focus(): void {
    this.current?.editor.element.querySelector('textarea')?.focus();
  }

  /** Says whether no cell is being edited any more. */
  async commit(): Promise<boolean> {
    await this.current?.editor.commit({ rows: 0, columns: 0 });
    return !this.current;
  }

  endUnless(stays: (column: number) => boolean): void {
    if (this.current && !stays(this.current.column)) this.current.editor.end();
  }

  /** A refresh of fetched rows may move the edited item to another row. The editing ends only if the item has gone. */
  followRows(): void {
    const { current, rows } = this;
    if (!current) return;
    const item = rows.itemAt(rows.cursor);
    if (item !== undefined && this.options.getKey(item) === current.key) return;
    const row = rows.rowOf(current.key);
    if (row === NONE) current.editor.end();
    else rows.moveTo(row, 'only');
  }

  /** Puts the cursor back on the edited row, after code has changed the selection. */
  keepCursor(): void {
    if (this.current) this.rows.cursor = this.rows.rowOf(this.current.key);
  }

  place(): void {
    const { columns, scrolling } = this.grid;
    this.current?.editor.setBounds({
      x: columns.startOf(this.current.column),
      y: Math.min(scrolling.placeOf(this.rows.cursor), scrolling.extent),
      width: columns.widthOf(this.current.column),
      height: ROW_HEIGHT,
    });
  }
}
