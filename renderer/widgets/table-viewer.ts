import type { IMemento } from '../../shared/base/memento';
import type { Composite } from '../components/composite';
import type { TableColumn, TableOptions, TableSort } from './table/options';
import { Table } from './table/table';
import type { TreeOptions } from './tree';
import { Filling, TreeViewer } from './tree-viewer';

/**
 * A widget that shows your objects as the rows of a table. The user can resize and sort its
 * columns, copy cells, and edit them in place. Only the visible cells are in the DOM. Call
 * `refresh` when the items change.
 * @example
 * ```ts
 * const table = new TableViewer<{ name: string; count: number }>(parent, {
 *   label: 'Articles',
 *   getItems: () => [{ name: 'Flour', count: 12 }],
 *   getKey: ({ name }) => name,
 *   columns: [
 *     { label: 'Name', getText: ({ name }) => name },
 *     { label: 'Count', align: 'end', getText: ({ count }) => String(count) },
 *   ],
 * });
 * ```
 */
export class TableViewer<T> extends TreeViewer<T> {
  readonly #table: Table<T>;

  constructor(parent: Composite, options: TableOptions<T>) {
    let table: Table<T> | undefined;
    const filling = new Filling((host) => (table = new Table(host, options)));
    super(parent, filling as unknown as TreeOptions<T>);
    this.#table = table as Table<T>;
  }

  /**
   * Replaces the columns. A column with the same index and label as before keeps its width and
   * sorting.
   */
  setColumns(columns: readonly TableColumn<T>[]): void {
    this.#table.setColumns(columns);
  }

  /** Returns the current sorting, or `undefined` if the rows are in the order of `getItems`. */
  getSort(): TableSort | undefined {
    return this.#table.sorting && { ...this.#table.sorting };
  }

  /**
   * Sorts the rows, or restores the order of `getItems` for `undefined`. A long list is sorted over
   * several frames, and the promise resolves when that is done.
   */
  setSort(sort: TableSort | undefined): Promise<void> {
    return this.#table.sortBy(sort && { ...sort });
  }

  /** Returns the item and the column index of the cell that has the keyboard cursor, if one has. */
  getFocusedCell(): { item: T; column: number } | undefined {
    return this.#table.focusedCell();
  }

  /**
   * Returns the text that Copy would give: the selected cells, with tabs between them. It returns
   * `undefined` if nothing is selected.
   */
  getSelectedText(): string | undefined {
    return this.#table.selectedText();
  }

  /**
   * Passes the text of the cell that is being edited to its column's `setText`. Call it before you
   * save. It resolves to false if the column refuses the text.
   */
  commitEdit(): Promise<boolean> {
    return this.#table.commitEdit();
  }

  /** Writes the user's column widths and sorting into a memento. */
  saveState(memento: IMemento): void {
    const { columns, sorting } = this.#table;
    columns.all.forEach(({ label }, column) => {
      const [width, isSorted] = [columns.chosen.get(column), sorting?.column === column];
      if (width === undefined && !isSorted) return;
      const child = memento.createChild('column');
      child.putString('label', label);
      child.putNumber('index', column);
      if (width !== undefined) child.putNumber('width', width);
      if (sorting && isSorted) child.putBoolean('descending', sorting.descending);
    });
  }

  /**
   * Applies the state that `saveState` wrote, except to columns whose index or label has changed.
   */
  restoreState(memento: IMemento): void {
    for (const child of memento.getChildren('column')) {
      const [column = -1, width] = [child.getNumber('index'), child.getNumber('width')];
      const descending = child.getBoolean('descending');
      if (this.#table.columns.all[column]?.label !== child.getString('label')) continue;
      if (width !== undefined) this.#table.resize(column, width);
      if (descending !== undefined) void this.#table.sortBy({ column, descending });
    }
  }
}
