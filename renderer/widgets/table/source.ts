import type { TableOptions, TableSort } from './options';

/** A run of rows in a table's present order. */
export interface TableRowRange {
  /** The index of the first row. The rows of a table are numbered from 0. */
  start: number;
  /** The number of rows. */
  count: number;
}

/** The rows that a table asks its source for. */
export interface TableRowRequest extends TableRowRange {
  /** The order that the user has chosen. It is undefined for the source's own order. */
  sort: TableSort | undefined;
}

/** Supplies a table's rows a page at a time, as a database or a web service does. */
export interface TableRowSource<T> {
  /**
   * Returns the requested rows. Returning fewer than `count` tells the table that the rows end
   * there. If it throws or rejects, the table shows the message in place of the rows and offers
   * Retry.
   * @param signal is aborted when the table no longer needs the rows. The table ignores any answer
   * after that.
   */
  fetch(request: TableRowRequest, signal: AbortSignal): readonly T[] | Promise<readonly T[]>;
  /**
   * Returns the number of rows. The table asks at the start and at each `refresh`, and does not
   * wait for the answer. While the number is unknown, the table grows as the user scrolls, until a
   * short page ends it.
   * @param signal is aborted by the next `refresh`, and when the table is disposed.
   */
  getCount?(signal: AbortSignal): number | undefined | Promise<number | undefined>;
  /** The most rows that one request asks for. The default is 200. */
  readonly pageSize?: number;
}

/**
 * The options of a table that fetches its rows by range, and leaves sorting and filtering to their
 * source.
 */
export interface FetchedTableOptions<T> extends Omit<TableOptions<T>, 'getItems'> {
  /** Supplies the rows, in place of `getItems`. */
  source: TableRowSource<T>;
}
