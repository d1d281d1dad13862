import type { TreeOptions } from '../tree';
import type { TreeColumn, TreeLabel } from '../tree-row';

/** One column of a {@link TableViewer}. */
export interface TableColumn<T> extends TreeColumn {
  /** The alignment of the text within the cells. */
  align?: 'start' | 'center' | 'end';
  /**
   * Returns a cell's text, which is also used for copying, sorting and editing. Without this
   * method, the text comes from the table's `getLabel`.
   */
  getText?(item: T): string;
  /**
   * Returns a node to show in place of the text. It is called whenever the cell scrolls into view.
   */
  getContent?(item: T): Node;
  /**
   * Returns the value by which to sort. Without this method, numbers sort by value, and other texts
   * sort alphabetically with the numbers in them in numeric order.
   */
  getSortKey?(item: T): string | number;
  /** Whether the user can sort by this column. The default is true. */
  sortable?: boolean;
  /**
   * Receives the text that the user has entered in a cell. Having this method makes the column
   * editable. If it throws or rejects, the user sees the message and goes on editing.
   */
  setText?(item: T, text: string): unknown;
}

/** The content and the behaviour of a {@link TableViewer}. */
export interface TableOptions<T> extends Omit<
  TreeOptions<T>,
  'getChildren' | 'hasChildren' | 'getLabel' | 'getActions'
> {
  columns: readonly TableColumn<T>[];
  /** Returns the rows. It is called again on each `refresh`. */
  getItems(): readonly T[] | Promise<readonly T[]>;
  /**
   * Returns the label and image of the first cell, and in `cells` the texts of the others. A column
   * that has `getText` does not need it.
   */
  getLabel?(item: T, expanded: boolean): TreeLabel;
  /** Whether the user selects and copies whole rows, which is the default, or a block of cells. */
  selects?: 'rows' | 'cells';
}

/** The options that a table has wherever its rows come from. */
export type CommonTableOptions<T> = Omit<TableOptions<T>, 'getItems'>;

/** The column by which a {@link TableViewer} is sorted, and the direction. */
export interface TableSort {
  /** The column's index, counting from 0. */
  column: number;
  descending: boolean;
}

/** Gives the texts of an item's cells, and asks for its label at most once. */
export function textsOf<T>(
  item: T,
  columns: readonly TableColumn<T>[],
  options: Pick<TableOptions<T>, 'getLabel'>,
  known?: TreeLabel,
): (column: number) => string {
  let label = known;
  return (index) => {
    const column = columns[index];
    if (column?.getText) return String(column.getText(item) ?? '');
    label ??= options.getLabel?.(item, false);
    return String((index === 0 ? label?.text : label?.cells?.[index - 1]) ?? '');
  };
}
