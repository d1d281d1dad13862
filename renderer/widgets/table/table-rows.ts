import { messageOf } from '../../../shared/base/unexpected-error';
import { filtered, inSlices, sorted } from './sorting';

export interface RowSource<T> {
  getItems(): readonly T[] | Promise<readonly T[]>;
  getKey(item: T): string;
}

export interface Ordering<T> {
  keyOf(item: T): string | number;
  descending: boolean;
}

const NONE = -1;

/** A table's items, their order and which are selected, with no object for a row. A row is a place in that order. */
export class TableRows<T> {
  filter: ((item: T) => boolean) | undefined;
  ordering: Ordering<T> | undefined;
  error: string | undefined;
  hasLoaded = false;
  /** The rows of the focus and of the start of a range. */
  cursor = NONE;
  anchor = NONE;
  private items: readonly T[] = [];
  private order: Uint32Array = new Uint32Array();
  /** By the index of the item. */
  private selected = new Uint8Array();
  /** Selected keys that no item has now. */
  private absent = new Set<string>();
  private wanted: Promise<readonly T[]> = Promise.resolve([]);
  private latest: Promise<void> | undefined;

  constructor(
    private readonly source: RowSource<T>,
    private readonly changed: () => void,
  ) {}

  get length(): number {
    return this.order.length;
  }

  itemAt(row: number): T {
    return this.items[this.order[row] ?? NONE] as T;
  }

  isSelected(row: number): boolean {
    return this.selected[this.order[row] ?? NONE] === 1;
  }

  selection(): T[] {
    const { order, selected, items } = this;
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

  rowOf(key: string): number {
    return this.order.findIndex((index) => this.source.getKey(this.items[index] as T) === key);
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
    for (let awaited; awaited !== this.latest;) await (awaited = this.latest);
  }

  /** Ends what is under way. */
  stop(): void {
    this.latest = undefined;
  }

  moveTo(row: number, selects: 'only' | 'toggle' | 'range'): void {
    const { order, selected } = this;
    const from = selects === 'range' && this.anchor !== NONE ? this.anchor : row;
    const mark = selects === 'toggle' && this.isSelected(row) ? 0 : 1;
    if (selects !== 'toggle') selected.fill(0);
    for (const index of order.subarray(Math.min(from, row), Math.max(from, row) + 1))
      selected[index] = mark;
    this.absent.clear();
    [this.anchor, this.cursor] = [from, row];
  }

  selectAll(): void {
    for (const index of this.order) this.selected[index] = 1;
  }

  select(keys: readonly string[]): void {
    this.selected.fill(0);
    this.absent = new Set(keys);
    this.findAbsent();
    this.anchor = this.cursor = this.order.findIndex((index) => this.selected[index] === 1);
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

  /** The selection follows the keys. Most items stay where they were, which spares a search. */
  private adopt(items: readonly T[], order: Uint32Array): void {
    const keyOf = (item: T | undefined): string => this.source.getKey(item as T);
    const before = this.items;
    const stays = (index: number): boolean =>
      index < items.length &&
      (items[index] === before[index] || keyOf(items[index]) === keyOf(before[index]));
    const follow = (row: number): number => {
      const index = this.order[row];
      if (index === undefined) return NONE;
      const key = keyOf(before[index]);
      const now = order.indexOf(
        stays(index) ? index : items.findIndex((item) => keyOf(item) === key),
      );
      // Where its item has gone, the keys go on from the same place.
      return now === NONE ? Math.min(row, order.length - 1) : now;
    };
    const cursor = follow(this.cursor);
    const anchor = this.anchor === this.cursor ? cursor : follow(this.anchor);
    const selected = new Uint8Array(items.length);
    for (
      let index = this.selected.indexOf(1);
      index !== NONE;
      index = this.selected.indexOf(1, index + 1)
    ) {
      if (stays(index)) selected[index] = 1;
      else this.absent.add(keyOf(before[index]));
    }
    Object.assign(this, { items, order, selected, cursor, anchor });
    this.findAbsent();
  }

  private findAbsent(): void {
    const { items, absent } = this;
    for (let index = 0; index < items.length && absent.size > 0; index++)
      if (absent.delete(this.source.getKey(items[index] as T))) this.selected[index] = 1;
  }
}
