import type { Checks, CheckState } from '../checks';
import type { Selecting } from '../viewer';
import type { TableSort } from './options';
import type { TableRowRange } from './source';

/** The index that stands for no row. */
export const NONE = -1;

export interface Ordering<T> extends TableSort {
  keyOf(item: T): string | number;
}

/**
 * The checked rows of a table: either `only` those with the listed keys, or all rows except those.
 */
export type CheckedKeys = { only: string[] } | { allExcept: string[] };

/** The check states of a table's rows. */
export interface RowChecks<T> extends Checks<T> {
  keys(): CheckedKeys;
  /** The row must be loaded, here and in `setRow`. */
  isChecked(row: number): boolean;
  setRow(row: number, checked: boolean): void;
  /** The state of the box in the header. It may look at every row. */
  overall(): CheckState;
  /** Answers the box in the header. */
  setShown(checked: boolean): void;
  /** Without a state, it checks the selected rows, or unchecks them if all are checked. */
  setSelected(checked: boolean | undefined, read: ReadSelection<T>): void | Promise<void>;
}

/** Gives all the selected items, also if some must be fetched first. */
export type ReadSelection<T> = () => Promise<T[]>;

/** A table's rows and their selection, with no DOM. A row is an index in the order that shows. */
export interface Rows<T> {
  readonly length: number;
  /** False while there may be more rows than `length`. */
  readonly isLengthKnown: boolean;
  readonly hasLoaded: boolean;
  /** Why the table has no rows at all. */
  readonly error?: string | undefined;
  /** The row that has the focus. */
  cursor: number;
  /** Undefined if the row is not loaded. */
  itemAt(row: number): T | undefined;
  rowOf(key: string): number;
  isSelected(row: number): boolean;
  /** The selected items that are loaded. */
  selection(): T[];
  selectedRanges(): TableRowRange[];
  moveTo(row: number, selects: Selecting): void;
  selectAll(): void;
  select(keys: readonly string[]): void;
  /** Takes effect with the next `arrange` or `load`, as `setOrdering` does. */
  setFilter(filter: ((item: T) => boolean) | undefined): void;
  setOrdering(ordering: Ordering<T> | undefined): void;
  /** Asks for the items again. */
  load(): Promise<void>;
  arrange(): Promise<void>;
  /** Ends the work that is under way. */
  stop(): void;
}
