import { NONE } from './rows';

/**
 * Marks some items of a list with a byte each, and keeps the marks with their keys when the list is
 * replaced.
 */
export class ItemMarks<T> {
  /** By the index of the item: 1 if it is marked, and otherwise 0. */
  flags = new Uint8Array();
  /** The marked keys that no item has now. */
  readonly absent = new Set<string>();

  constructor(private readonly keyOf: (item: T) => string) {}

  clear(): void {
    this.flags.fill(0);
    this.absent.clear();
  }

  /**
   * Returns whether a marked item has gone or come back. Most items stay where they were, which
   * spares a search.
   */
  follow(before: readonly T[], items: readonly T[]): boolean {
    const { flags } = this;
    const moved: string[] = [];
    this.flags = new Uint8Array(items.length);
    for (let index = flags.indexOf(1); index !== NONE; index = flags.indexOf(1, index + 1)) {
      if (staysAt(index, before, items, this.keyOf)) this.flags[index] = 1;
      else moved.push(this.keyOf(before[index] as T));
    }
    const absentBefore = this.absent.size;
    for (const key of moved) this.absent.add(key);
    this.findAbsent(items);
    return this.absent.size !== absentBefore || moved.some((key) => this.absent.has(key));
  }

  findAbsent(items: readonly T[]): void {
    const { absent, flags } = this;
    for (let index = 0; index < items.length && absent.size > 0; index++)
      if (absent.delete(this.keyOf(items[index] as T))) flags[index] = 1;
  }
}

/** Whether both lists have an item with the same key at this index. */
export function staysAt<T>(
  index: number,
  before: readonly T[],
  items: readonly T[],
  keyOf: (item: T) => string,
): boolean {
  if (index >= items.length) return false;
  return items[index] === before[index] || keyOf(items[index] as T) === keyOf(before[index] as T);
}
