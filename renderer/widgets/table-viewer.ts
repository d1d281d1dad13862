import type { IMemento } from '../../shared/base/memento';
import { Locale } from '../../shared/l10n/locale';
import type { Composite } from '../components/composite';
import type { TableColumn, TableOptions, TableSort } from './table/options';
import type { CheckedKeys } from './table/rows';
import type { FetchedTableOptions, TableRowRange } from './table/source';
import { Table } from './table/table';
import type { TreeOptions } from './tree';
import { checksOf, Filling, TreeViewer } from './tree-viewer';

/**
 * A widget that shows your objects as the rows of a table. The user can resize and sort its
 * columns, copy cells, and edit them in place. Only the visible cells are in the DOM. Call
 * `refresh` when the items change.
 *
 * The rows come either from `getItems`, or a page at a time from a {@link TableRowSource}.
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

  constructor(parent: Composite, options: TableOptions<T> | FetchedTableOptions<T>) {
    let table: Table<T> | undefined;
    const filling = new Filling((host) => {
      table = new Table(host, options);
      return table;
    });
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
   * Selects the row with this index and scrolls to it. In a table with a `source`, it resolves when
   * the row has arrived or failed, and it also finds a row beyond those that are known so far. The
   * result is false if there is no such row.
   */
  revealRow(index: number): Promise<boolean> {
    return this.#table.revealRow(index);
  }

  /**
   * Returns the selected rows as ranges of indexes, in ascending order. In a table with a `source`
   * this is the whole selection, while `getSelection` returns only the selected rows that are in
   * memory.
   */
  getSelectedRanges(): TableRowRange[] {
    return this.#table.rows.selectedRanges();
  }

  /**
   * Returns the keys of the checked rows. After all rows of a table with a `source` have been
   * checked, most of their keys are unknown, so the result lists the exceptions instead. It throws
   * without the option `checkboxes`.
   */
  getCheckedKeys(): CheckedKeys {
    return checksOf(this.#table).keys();
  }

  /**
   * Returns the text that Copy would give: the selected cells, with tabs between them. It returns
   * `undefined` if nothing is selected.
   * In a table with a `source`, it throws if some of the selected rows are not in memory.
   */
  getSelectedText(): string | undefined {
    return this.#table.text.ofLoadedRows();
  }

  /**
   * Passes the text of the cell that is being edited to its column's `setText`. Call it before you
   * save. It resolves to false if the column refuses the text.
   */
  commitEdit(): Promise<boolean> {
    return this.#table.editing.commit();
  }

  /** Writes the user's column widths and sorting into a memento. */
  saveState(memento: IMemento): void {
    const { sorting } = this.#table;
    const { columns } = this.#table.grid;
    columns.all.forEach(({ label }, column) => {
      const [width, isSorted] = [columns.chosen.get(column), sorting?.column === column];
      if (width === undefined && !isSorted) return;
      const child = memento.createChild('column');
      child.putString('label', label);
      child.putString('locale', Locale.tag);
      child.putNumber('index', column);
      child.putNumber('count', columns.all.length);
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
      const { all } = this.#table.grid.columns;
      // A label in another language says nothing, so the number of columns must do.
      const isTranslated =
        child.getString('locale') !== Locale.tag && child.getNumber('count') === all.length;
      if (!all[column] || (!isTranslated && all[column].label !== child.getString('label')))
        continue;
      if (width !== undefined) this.#table.grid.resize(column, width);
      if (descending !== undefined) void this.#table.sortBy({ column, descending });
    }
  }
}
