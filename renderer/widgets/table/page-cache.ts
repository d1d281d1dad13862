import { messageOf } from '../../../shared/base/unexpected-error';

/** A slow source has no more requests than this to answer at once. */
const MOST_REQUESTS = 4;

export interface PageSupplier<T> {
  fetch(page: number, signal: AbortSignal): Promise<readonly T[]>;
  /** A page that the owner would rather keep is dropped only when no other is left to drop. */
  isPrecious(page: number): boolean;
  /** @param isReplacement whether the rows take the place of outdated ones */
  arrived(page: number, items: readonly T[], isReplacement: boolean): void;
  failed(page: number): void;
}

interface Page<T> {
  items: readonly T[];
  isOutdated: boolean;
}

/**
 * Fetches the pages that are wanted, and keeps a bounded number of the pages that were wanted last.
 */
export class PageCache<T> {
  /** The page that has gone unwanted for longest is first. */
  private readonly pages = new Map<number, Page<T>>();
  private readonly requests = new Map<number, AbortController>();
  /** Only of wanted pages, so a page that failed is tried again when the user comes back to it. */
  private readonly errors = new Map<number, string>();
  private wanted = new Set<number>();

  /** @param capacity how many pages it keeps, unless more than that are wanted at once */
  constructor(
    private readonly supplier: PageSupplier<T>,
    private readonly capacity: number,
  ) {}

  /** Whether every wanted page has arrived or failed. */
  get isSettled(): boolean {
    return ![...this.wanted].some((page) => this.lacks(page));
  }

  /** The rows may be outdated. */
  itemsOf(page: number): readonly T[] | undefined {
    return this.pages.get(page)?.items;
  }

  isCurrent(page: number): boolean {
    return this.pages.get(page)?.isOutdated === false;
  }

  errorOf(page: number): string | undefined {
    return this.errors.get(page);
  }

  /** The numbers of the pages in memory, in ascending order. */
  loaded(): number[] {
    return [...this.pages.keys()].sort((a, b) => a - b);
  }

  /**
   * Names the pages that are needed, the most urgent first, and aborts the requests for all others.
   */
  want(pages: readonly number[]): void {
    this.wanted = new Set(pages);
    for (const page of this.requests.keys()) if (!this.wanted.has(page)) this.abort(page);
    for (const page of this.errors.keys()) if (!this.wanted.has(page)) this.errors.delete(page);
    for (const [number, page] of [...this.pages]) {
      const isWanted = this.wanted.has(number);
      if (isWanted || page.isOutdated) this.pages.delete(number);
      if (isWanted) this.pages.set(number, page);
    }
    this.trim();
  }

  /** Starts requests for the wanted pages that are missing, as far as there is room. */
  request(): void {
    for (const page of this.wanted) {
      if (this.requests.size >= MOST_REQUESTS) return;
      if (this.lacks(page) && !this.requests.has(page)) void this.load(page);
    }
  }

  /** Lets `request` try the failed pages again. */
  forgetErrors(): void {
    this.errors.clear();
  }

  /**
   * Has every page fetched again. A page keeps its old rows until then, for as long as it is
   * wanted.
   */
  outdate(): void {
    for (const page of this.requests.keys()) this.abort(page);
    this.errors.clear();
    for (const page of this.pages.values()) page.isOutdated = true;
  }

  clear(): void {
    this.outdate();
    this.pages.clear();
  }

  private lacks(page: number): boolean {
    return !this.isCurrent(page) && !this.errors.has(page);
  }

  private abort(page: number): void {
    const request = this.requests.get(page);
    this.requests.delete(page);
    request?.abort();
  }

  private async load(page: number): Promise<void> {
    const request = new AbortController();
    this.requests.set(page, request);
    const outcome = await this.supplier.fetch(page, request.signal).then(
      (items) => ({ items }),
      (error: unknown) => ({ error: messageOf(error) }),
    );
    if (request.signal.aborted) return;
    this.requests.delete(page);
    const isReplacement = this.pages.delete(page);
    if ('error' in outcome) {
      this.errors.set(page, outcome.error);
      this.supplier.failed(page);
      return;
    }
    this.pages.set(page, { items: outcome.items, isOutdated: false });
    this.trim();
    this.supplier.arrived(page, outcome.items, isReplacement);
  }

  private trim(): void {
    const excess = this.pages.size - this.capacity;
    if (excess <= 0) return;
    const spare = [...this.pages.keys()].filter((page) => !this.wanted.has(page));
    const ordinary = spare.filter((page) => !this.supplier.isPrecious(page));
    const precious = spare.filter((page) => this.supplier.isPrecious(page));
    for (const page of [...ordinary, ...precious].slice(0, excess)) this.pages.delete(page);
  }
}
