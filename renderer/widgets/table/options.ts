import type { TreeOptions } from '../tree';
import type { TreeColumn, TreeLabel } from '../tree-row';

export interface TableColumn<T> extends TreeColumn {
  align?: 'start' | 'center' | 'end';
  /** What a cell shows, and is copied, sorted and edited as. Without it, the text comes from `getLabel`. */
  getText?(item: T): string;
  /** Shows in place of the text. It is asked for whenever the cell scrolls into view. */
  getContent?(item: T): Node;
  /** Without it, numbers sort by value, and other texts by their letters and the numbers in them. */
  getSortKey?(item: T): string | number;
  /** False keeps the user from sorting by it. */
  sortable?: boolean;
  /** Lets its cells be edited in place. If it throws or rejects, the user sees why, and goes on editing. */
  setText?(item: T, text: string): unknown;
}

export interface TableOptions<T> extends Omit<
  TreeOptions<T>,
  'getChildren' | 'hasChildren' | 'getLabel' | 'getActions'
> {
  columns: readonly TableColumn<T>[];
  getItems(): readonly T[] | Promise<readonly T[]>;
  /** The first cell, with its image, and the texts of the others. Columns with `getText` do without it. */
  getLabel?(item: T, expanded: boolean): TreeLabel;
  /** What the user selects and copies: whole rows, which is the default, or a block of cells. */
  selects?: 'rows' | 'cells';
}

export interface TableSort {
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
