import { failure } from '../../platform/status';
import type { Selecting } from '../viewer';
import { RowFetcher } from './row-fetcher';
import { RowRanges } from './row-ranges';
import { NONE, type Ordering, type Rows } from './rows';
import type { FetchedTableOptions, TableRowRange } from './source';

/**
 * The rows of a table with a source. Most of their keys are unknown, so the selection is a set of
 * indexes.
 */
export class FetchedRows<T> implements Rows<T> {
  readonly fetcher: RowFetcher<T>;
  readonly selected = new RowRanges();
  /** Whether the selection is still the one that Select All made. */
  isAllSelected = false;
  hasLoaded = false;
  cursor = NONE;
  private anchor = NONE;

  /** @param changed is told whether rows may have changed without being other objects */
  constructor(
    private readonly options: Pick<FetchedTableOptions<T>, 'source' | 'getKey'>,
    private readonly changed: (isReplacement: boolean) => void,
  ) {
    this.fetcher = new RowFetcher(options.source, {
      cursor: () => this.cursor,
      isAnySelected: (start, end) => this.selected.overlaps(start, end),
      changed: (isReplacement) => {
        this.keepWithinLength();
        changed(isReplacement);
      },
    });
  }

  get length(): number {
    return this.fetcher.count.length;
  }

  get isLengthKnown(): boolean {
    return this.fetcher.count.isKnown;
  }

  itemAt(row: number): T | undefined {
    return this.fetcher.itemAt(row);
  }

  rowOf(key: string): number {
    for (const [row, item] of this.fetcher.loaded())
      if (this.options.getKey(item) === key) return row;
    return NONE;
  }

  isSelected(row: number): boolean {
    return this.selected.has(row);
  }

  selection(): T[] {
    return this.selected.toArray().flatMap((range) => this.fetcher.loadedIn(range));
  }

  selectedRanges(): TableRowRange[] {
    return this.selected.toArray();
  }

  moveTo(row: number, selects: Selecting): void {
    const from = selects === 'range' && this.anchor !== NONE ? this.anchor : row;
    if (selects !== 'toggle') this.selected.clear();
    if (this.selected.has(row)) this.selected.delete(row, row + 1);
    else this.selected.add(Math.min(from, row), Math.max(from, row) + 1);
    this.isAllSelected = false;
    this.anchor = from;
    this.cursor = row;
  }

  selectAll(): void {
    this.selected.add(0, this.fetcher.count.expected);
    this.isAllSelected = true;
  }

  select(keys: readonly string[]): void {
    const wanted = new Set(keys);
    this.selected.clear();
    for (const [row, item] of this.fetcher.loaded())
      if (wanted.has(this.options.getKey(item))) this.selected.add(row, row + 1);
    this.isAllSelected = false;
    this.cursor = this.selected.toArray()[0]?.start ?? NONE;
    this.anchor = this.cursor;
  }

  setFilter(filter: ((item: T) => boolean) | undefined): void {
    // Not translated: it is for the plugin's author.
    if (filter)
      throw failure(
        'A table with a source cannot filter its rows. Filter them in the source, and call refresh.',
      );
  }

  /** An index means another row in another order, so the selection is dropped. */
  setOrdering(ordering: Ordering<T> | undefined): void {
    const { sort } = this.fetcher;
    if (sort?.column === ordering?.column && sort?.descending === ordering?.descending) return;
    this.fetcher.setSort(ordering && { column: ordering.column, descending: ordering.descending });
    this.select([]);
  }

  load(): Promise<void> {
    this.hasLoaded = true;
    this.fetcher.reload();
    return this.fetcher.whenSettled();
  }

  arrange(): Promise<void> {
    this.changed(false);
    return this.fetcher.whenSettled();
  }

  stop(): void {
    this.fetcher.stop();
  }

  private keepWithinLength(): void {
    const last = this.length - 1;
    // Ctrl+End may have gone to the row that stood for further rows, of which there were none.
    const followsCursor = this.cursor > last && this.selected.has(this.cursor);
    this.selected.delete(this.length, Infinity);
    if (followsCursor && this.cursor === last + 1 && this.itemAt(last) !== undefined)
      this.selected.add(last, last + 1);
    this.cursor = Math.min(this.cursor, last);
    this.anchor = Math.min(this.anchor, last);
  }
}
