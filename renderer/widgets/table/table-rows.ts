import { messageOf } from '../../../shared/base/unexpected-error';
import type { Selecting } from '../viewer';
import { ItemMarks, staysAt } from './item-marks';
import { NONE, type Ordering, type Rows } from './rows';
import { filtered, inSlices, sorted } from './sorting';
import type { TableRowRange } from './source';

export interface ItemList<T> {
  getItems(): readonly T[] | Promise<readonly T[]>;
  getKey(item: T): string;
}

/** A table's items, their order and which are selected, with no object for a row. A row is a place in that order. */
export class TableRows<T> implements Rows<T> {
  readonly isLengthKnown = true;
  filter: ((item: T) => boolean) | undefined;
  ordering: Ordering<T> | undefined;
  error: string | undefined;
  hasLoaded = false;
  /** The rows of the focus and of the start of a range. */
  cursor = NONE;
  anchor = NONE;
  items: readonly T[] = [];
  /** The index of each row's item. */
  order: Uint32Array = new Uint32Array();
  private readonly keyOf = (item: T): string => this.source.getKey(item);
  private readonly selected = new ItemMarks(this.keyOf);
  private wanted: Promise<readonly T[]> = Promise.resolve([]);
  private latest: Promise<void> | undefined;

  constructor(
    private readonly source: ItemList<T>,
    private readonly changed: () => void,
  ) {}

  get length(): number {
    return this.order.length;
  }

  itemAt(row: number): T | undefined {
    return this.items[this.order[row] ?? NONE];
  }

  isSelected(row: number): boolean {
    return this.selected.flags[this.order[row] ?? NONE] === 1;
  }

  selection(): T[] {
    const { order, items } = this;
    const selected = this.selected.flags;
    const first = selected.indexOf(1);
    // The engine's own search is many times as fast as a loop, and most selections have one row.
    if (first === NONE) return [];
    if (!selected.includes(1, first + 1))
      return order[this.cursor] === first || order.includes(first) ? [items[first] as T] : [];
    const found: T[] = [];
    for (let row = 0; row < order.length; row++) {
      const index = order[row] ?? NONE;
      if (selected[index] === 1) found.push(items[index] as T);
    }
    return found;
  }

  selectedRanges(): TableRowRange[] {
    const ranges: TableRowRange[] = [];
    for (let row = 0; row < this.length; row++) {
      if (!this.isSelected(row)) continue;
      const last = ranges.at(-1);
      if (last && last.start + last.count === row) last.count++;
      else ranges.push({ start: row, count: 1 });
    }
    return ranges;
  }

  rowOf(key: string): number {
    return this.order.findIndex((index) => this.source.getKey(this.items[index] as T) === key);
  }

  setFilter(filter: ((item: T) => boolean) | undefined): void {
    this.filter = filter;
  }

  setOrdering(ordering: Ordering<T> | undefined): void {
    this.ordering = ordering;
  }

  /** A copy is kept, since the owner may change its list in place. */
  load(): Promise<void> {
    this.wanted = (async () => (await this.source.getItems()).slice())();
    return this.arrange();
  }

  /** Applies the filter and the ordering. The old rows stay until then. One that is overtaken ends with the later one. */
  async arrange(): Promise<void> {
    const own: Promise<void> = this.prepare(() => this.latest === own);
    this.latest = own;
    let awaited: Promise<void> | undefined;
    while (awaited !== this.latest) {
      awaited = this.latest;
      await awaited;
    }
  }

  /** Ends what is under way. */
  stop(): void {
    this.latest = undefined;
  }

  moveTo(row: number, selects: Selecting): void {
    const { order } = this;
    const selected = this.selected.flags;
    const from = selects === 'range' && this.anchor !== NONE ? this.anchor : row;
    const mark = selects === 'toggle' && this.isSelected(row) ? 0 : 1;
    if (selects !== 'toggle') selected.fill(0);
    for (const index of order.subarray(Math.min(from, row), Math.max(from, row) + 1))
      selected[index] = mark;
    this.selected.absent.clear();
    [this.anchor, this.cursor] = [from, row];
  }

  selectAll(): void {
    for (const index of this.order) this.selected.flags[index] = 1;
  }

  select(keys: readonly string[]): void {
    const { selected } = this;
    selected.clear();
    for (const key of keys) selected.absent.add(key);
    selected.findAbsent(this.items);
    this.cursor = this.order.findIndex((index) => selected.flags[index] === 1);
    this.anchor = this.cursor;
  }

  private async prepare(isLatest: () => boolean): Promise<void> {
    try {
      const items = await this.wanted;
      const order = await inSlices(this.orderOf(items), isLatest);
      if (!order || !isLatest()) return;
      this.adopt(items, order);
      this.error = undefined;
    } catch (error) {
      if (!isLatest()) return;
      this.adopt([], new Uint32Array());
      this.error = messageOf(error);
    }
    this.hasLoaded = true;
    this.changed();
  }

  private *orderOf(items: readonly T[]): Generator<void, Uint32Array> {
    const { filter, ordering } = this;
    const shown = yield* filtered(items.length, filter && ((index) => filter(items[index] as T)));
    if (!ordering) return shown;
    return yield* sorted(shown, (index) => ordering.keyOf(items[index] as T), ordering.descending);
  }

  /** The selection follows the keys. */
  private adopt(items: readonly T[], order: Uint32Array): void {
    const { keyOf, items: before } = this;
    const follow = (row: number): number => {
      const index = this.order[row];
      if (index === undefined) return NONE;
      const key = keyOf(before[index] as T);
      const now = order.indexOf(
        staysAt(index, before, items, keyOf)
          ? index
          : items.findIndex((item) => keyOf(item) === key),
      );
      // Where its item has gone, the keys go on from the same place.
      return now === NONE ? Math.min(row, order.length - 1) : now;
    };
    const cursor = follow(this.cursor);
    const anchor = this.anchor === this.cursor ? cursor : follow(this.anchor);
    this.selected.follow(before, items);
    Object.assign(this, { items, order, cursor, anchor });
  }
}
