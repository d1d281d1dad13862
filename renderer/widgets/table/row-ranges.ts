import type { TableRowRange } from './source';

/** The first row, and the row after the last. */
type Span = readonly [start: number, end: number];

/**
 * A set of rows whose size in memory depends on the number of its runs, and not on the number of
 * rows.
 */
export class RowRanges {
  /** In order, with a gap between any two. */
  private spans: Span[] = [];

  get size(): number {
    return this.spans.reduce((sum, [start, end]) => sum + end - start, 0);
  }

  has(row: number): boolean {
    return this.overlaps(row, row + 1);
  }

  overlaps(from: number, to: number): boolean {
    return this.spans.some(([start, end]) => start < to && end > from);
  }

  add(from: number, to: number): void {
    if (from >= to) return;
    const before = this.spans.filter(([, end]) => end < from);
    const after = this.spans.filter(([start]) => start > to);
    const joined = this.spans.slice(before.length, this.spans.length - after.length);
    const start = Math.min(from, joined[0]?.[0] ?? from);
    const end = Math.max(to, joined.at(-1)?.[1] ?? to);
    this.spans = [...before, [start, end], ...after];
  }

  delete(from: number, to: number): void {
    if (from >= to) return;
    this.spans = this.spans
      .flatMap(([start, end]): Span[] => [
        [start, Math.min(end, from)],
        [Math.max(start, to), end],
      ])
      .filter(([start, end]) => start < end);
  }

  clear(): void {
    this.spans = [];
  }

  toArray(): TableRowRange[] {
    return this.spans.map(([start, end]) => ({ start, count: end - start }));
  }
}
