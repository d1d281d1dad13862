import { FetchedChecks } from './fetched-checks';
import { FetchedRows } from './fetched-rows';
import { ListChecks } from './list-checks';
import type { TableOptions } from './options';
import type { RowFetcher } from './row-fetcher';
import type { RowChecks, Rows } from './rows';
import type { FetchedTableOptions } from './source';
import { TableRows } from './table-rows';

/** The models behind a table. */
export interface TableContent<T> {
  rows: Rows<T>;
  /** Undefined if the table has no check boxes. */
  checks: RowChecks<T> | undefined;
  /** Undefined if the table has all its items in a list. */
  fetcher: RowFetcher<T> | undefined;
}

/** @param changed is told whether rows may have changed without being other objects */
export function createContent<T>(
  options: TableOptions<T> | FetchedTableOptions<T>,
  changed: (isReplacement: boolean) => void,
): TableContent<T> {
  const keyOf = (item: T): string => options.getKey(item);
  if (!('getItems' in options) && 'source' in options) {
    const rows = new FetchedRows(options, changed);
    const checks = options.checkboxes ? new FetchedChecks(rows, keyOf) : undefined;
    return { rows, checks, fetcher: rows.fetcher };
  }
  const rows: TableRows<T> = new TableRows(options, () => {
    const hasOtherChecks = checks?.followItems();
    changed(true);
    if (hasOtherChecks) checks?.changed.fire();
  });
  const checks = options.checkboxes ? new ListChecks(rows, keyOf) : undefined;
  return { rows, checks, fetcher: undefined };
}
