import { Debouncer } from '../../../shared/base/debouncer';
import { reportUnexpectedError } from '../../../shared/base/unexpected-error';
import { t } from '../../../shared/l10n/translate';
import { abortedByAny } from '../../platform/signals';
import { cancellation, failure } from '../../platform/status';
import type { TableSort } from './options';
import { PageCache } from './page-cache';
import { RowCount } from './row-count';
import { NONE } from './rows';
import type { TableRowRange, TableRowSource } from './source';

const DEFAULT_PAGE_SIZE = 200;
const CACHED_ROWS = 10_000;
/**
 * After two jumps in quick succession, nothing is requested until the view has rested for so long.
 */
const RESTING_MS = 100;

export interface FetcherOwner {
  /** The row whose page stays loaded when it is out of sight. */
  cursor(): number;
  isAnySelected(start: number, end: number): boolean;
  /** @param isReplacement whether rows that show may have changed without being other objects */
  changed(isReplacement: boolean): void;
}

export interface FailedRange extends TableRowRange {
  message: string;
}

/** Keeps the rows in sight loaded from a source, and finds out how many rows there are. */
export class RowFetcher<T> {
  readonly count = new RowCount();
  sort: TableSort | undefined;
  private readonly pageSize: number;
  private readonly cache: PageCache<T>;
  private readonly resting = new Debouncer(() => this.update(), RESTING_MS);
  private isHeldBack = false;
  private phase: 'new' | 'running' | 'stopped' = 'new';
  private view = { start: 0, end: 0 };
  /** A row beyond the known rows that is being looked for. */
  private sought = NONE;
  private counting: AbortController | undefined;
  /** Aborted when the rows in memory stop being the source's present rows. */
  private edition = new AbortController();
  private waiting: (() => void)[] = [];

  constructor(
    private readonly source: TableRowSource<T>,
    private readonly owner: FetcherOwner,
  ) {
    this.pageSize = source.pageSize ?? DEFAULT_PAGE_SIZE;
    // Not translated: it is for the plugin's author.
    if (!Number.isSafeInteger(this.pageSize) || this.pageSize < 1)
      throw failure(`A table's pageSize must be a whole number above 0, not ${this.pageSize}.`);
    this.cache = new PageCache(
      {
        fetch: (page, signal) => this.fetch(page, signal),
        isPrecious: (page) => owner.isAnySelected(this.startOf(page), this.startOf(page + 1)),
        arrived: (page, items, isReplacement) => {
          const { start, count } = this.rangeOf(page);
          this.count.addPage(start, count, items.length);
          this.announce(isReplacement);
        },
        failed: () => this.announce(false),
      },
      Math.ceil(CACHED_ROWS / this.pageSize),
    );
  }

  itemAt(row: number): T | undefined {
    if (row < 0 || row >= this.count.length) return undefined;
    return this.cache.itemsOf(this.pageOf(row))?.[row % this.pageSize];
  }

  /** The rows in memory, in order. */
  *loaded(): Generator<[row: number, item: T]> {
    const { length } = this.count;
    for (const page of this.cache.loaded()) {
      const start = this.startOf(page);
      for (const [offset, item] of this.cache.itemsOf(page)?.entries() ?? [])
        if (start + offset < length) yield [start + offset, item];
    }
  }

  /** The items of the range that are in memory. */
  loadedIn({ start, count }: TableRowRange): T[] {
    const end = Math.min(start + count, this.count.length);
    return this.cache.loaded().flatMap((page) => {
      const first = this.startOf(page);
      if (first >= end) return [];
      return this.cache.itemsOf(page)?.slice(Math.max(0, start - first), end - first) ?? [];
    });
  }

  hasFailed(row: number): boolean {
    return this.cache.errorOf(this.pageOf(row)) !== undefined;
  }

  /** The first run of failed rows that reaches in between these two. */
  failureBetween(start: number, end: number): FailedRange | undefined {
    const pages = this.pagesBetween(start, end);
    const first = pages.find((page) => this.cache.errorOf(page) !== undefined);
    if (first === undefined) return undefined;
    let after = first + 1;
    while (pages.includes(after) && this.cache.errorOf(after) !== undefined) after++;
    const count = Math.min(this.startOf(after), this.count.length) - this.startOf(first);
    return { start: this.startOf(first), count, message: this.cache.errorOf(first) ?? '' };
  }

  /**
   * Says which rows are in sight. A single jump is served at once, and a run of jumps when it ends.
   */
  show(start: number, end: number): void {
    const isJump = start > this.view.end || end < this.view.start;
    this.view = { start, end };
    if (isJump) {
      this.isHeldBack = this.resting.isPending;
      this.resting.debounce();
    }
    this.update();
  }

  /** Asks for the count and the rows again. The rows in sight stay until the new ones arrive. */
  reload(): void {
    if (this.phase === 'stopped') return;
    this.phase = 'running';
    this.beginEdition();
    this.cache.outdate();
    this.count.reset();
    void this.askForCount();
    this.announce(false);
  }

  setSort(sort: TableSort | undefined): void {
    this.sort = sort;
    this.beginEdition();
    this.cache.clear();
  }

  retry(): void {
    this.cache.forgetErrors();
    this.announce(false);
  }

  /**
   * Fetches the page of a row that may lie beyond the known rows. If the row exists, the table
   * grows to it.
   */
  async seek(row: number): Promise<void> {
    this.sought = row;
    await this.whenSettled();
    if (this.sought === row) this.sought = NONE;
  }

  /** Resolves when every row that is needed has arrived or failed. */
  whenSettled(): Promise<void> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.update();
    });
  }

  /**
   * Gives all rows of the ranges. It fetches the missing pages one after another, and does not
   * cache them.
   */
  async read(
    ranges: readonly TableRowRange[],
    signal: AbortSignal,
    progressed: (rows: number) => void,
  ): Promise<T[]> {
    const reading = abortedByAny([signal, this.edition.signal]);
    const found: T[] = [];
    let last: { page: number; items: readonly T[] } | undefined;
    try {
      for (const { start, count } of ranges) {
        for (const page of this.pagesBetween(start, start + count)) {
          if (last?.page !== page)
            last = { page, items: await this.readPage(page, reading.signal) };
          const offset = start - this.startOf(page);
          for (const item of last.items.slice(Math.max(0, offset), offset + count))
            found.push(item);
          progressed(found.length);
        }
      }
    } finally {
      reading.dispose();
    }
    return found;
  }

  stop(): void {
    this.phase = 'stopped';
    this.resting.dispose();
    this.counting?.abort();
    this.edition.abort(cancellation(t('The table was closed.')));
    this.cache.clear();
    this.update();
  }

  private pageOf(row: number): number {
    return Math.floor(row / this.pageSize);
  }

  private startOf(page: number): number {
    return page * this.pageSize;
  }

  private rangeOf(page: number): TableRowRange {
    const start = this.startOf(page);
    return { start, count: Math.max(0, Math.min(this.pageSize, this.count.limit - start)) };
  }

  private pagesBetween(start: number, end: number): number[] {
    const from = Math.max(0, start);
    const to = Math.min(end, this.count.length);
    if (from >= to) return [];
    const first = this.pageOf(from);
    return Array.from({ length: this.pageOf(to - 1) - first + 1 }, (_, index) => first + index);
  }

  /** The rows in sight come first. A screenful on either side is fetched ahead. */
  private wantedPages(): number[] {
    const { start } = this.view;
    // A table that is hidden still loads a page, so that `refresh` means something.
    const end = Math.max(this.view.end, start + 1);
    const singles = [this.owner.cursor(), this.sought, this.count.doubtful ?? NONE];
    return [
      ...this.pagesBetween(start, end),
      ...singles.filter((row) => row >= 0 && row < this.count.limit).map((row) => this.pageOf(row)),
      ...this.pagesBetween(start - (end - start), end + (end - start)),
    ];
  }

  private update(): void {
    if (this.phase === 'running') {
      this.cache.want(this.wantedPages());
      if (!this.isHeldBack || !this.resting.isPending) this.cache.request();
      if (!this.cache.isSettled) return;
    }
    for (const resolve of this.waiting.splice(0)) resolve();
  }

  private announce(isReplacement: boolean): void {
    this.owner.changed(isReplacement);
    this.update();
  }

  private beginEdition(): void {
    this.edition.abort(failure(t('The rows changed while they were being fetched. Try again.')));
    this.edition = new AbortController();
  }

  private async fetch(page: number, signal: AbortSignal): Promise<readonly T[]> {
    const { start, count } = this.rangeOf(page);
    if (count === 0) return [];
    const sort = this.sort && { ...this.sort };
    const items: unknown = await this.source.fetch({ start, count, sort }, signal);
    // Not translated: it is for the plugin's author.
    if (!Array.isArray(items)) throw failure("The table's source did not return an array of rows.");
    // It is a copy, since the source may change its array in place.
    return (items as T[]).slice(0, count);
  }

  /** Rejects as soon as the signal is aborted, also if the source takes no notice of it. */
  private async readPage(page: number, signal: AbortSignal): Promise<readonly T[]> {
    signal.throwIfAborted();
    if (this.cache.isCurrent(page)) return this.cache.itemsOf(page) ?? [];
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason as Error);
      signal.addEventListener('abort', abort);
      void this.fetch(page, signal)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', abort));
    });
  }

  /** A count that fails is logged, and the table goes on without it. */
  private async askForCount(): Promise<void> {
    this.counting?.abort();
    this.counting = new AbortController();
    const { signal } = this.counting;
    try {
      const answer = this.source.getCount?.(signal);
      // A plain number is taken at once, so that it already limits the first request.
      const count = typeof answer === 'object' ? await answer : answer;
      if (signal.aborted || count === undefined) return;
      // Not translated: it is for the plugin's author.
      if (!Number.isSafeInteger(count) || count < 0)
        throw failure(
          `A table's getCount must give a whole number, not the ${typeof count} ${count}.`,
        );
      this.count.setStated(count);
    } catch (error) {
      if (!signal.aborted) reportUnexpectedError(error);
      return;
    }
    this.announce(false);
  }
}
