import type { IMemento } from '../../shared/base/memento';
import type { Composite } from '../components/composite';
import type { TableColumn, TableOptions, TableSort } from './table/options';
import { Table } from './table/table';
import type { TreeOptions } from './tree';
import { Filling, TreeViewer } from './tree-viewer';

/**
 * A flat list with columns that resize and sort, a focused cell, editing in place and copying. Only the cells
 * that show are in the DOM. `refresh` asks for the items again.
 */
export class TableViewer<T> extends TreeViewer<T> {
  readonly #table: Table<T>;

  constructor(parent: Composite, options: TableOptions<T>) {
    let table: Table<T> | undefined;
    const filling = new Filling((host) => (table = new Table(host, options)));
    super(parent, filling as unknown as TreeOptions<T>);
    this.#table = table as Table<T>;
  }

  /** A column that keeps its place and label keeps its width and its sorting. */
  setColumns(columns: readonly TableColumn<T>[]): void {
    this.#table.setColumns(columns);
  }

  getSort(): TableSort | undefined {
    return this.#table.sorting && { ...this.#table.sorting };
  }

  /** Undefined shows the items in their own order. A long list is sorted between frames. */
  setSort(sort: TableSort | undefined): Promise<void> {
    return this.#table.sortBy(sort && { ...sort });
  }

  getFocusedCell(): { item: T; column: number } | undefined {
    return this.#table.focusedCell();
  }

  /** What Copy gives: the selected cells with tabs between them. Undefined if there are none. */
  getSelectedText(): string | undefined {
    return this.#table.selectedText();
  }

  /** Hands over what is being typed in a cell, as before a save. False if the column refuses it. */
  commitEdit(): Promise<boolean> {
    return this.#table.commitEdit();
  }

  /** The user's widths and sorting. */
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

  /** Passes over a column that has another place or label by now. */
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
