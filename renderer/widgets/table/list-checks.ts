import { Emitter } from '../../../shared/base/listeners';
import { checkStateOf, type CheckState } from '../checks';
import { ItemMarks, staysAt } from './item-marks';
import { NONE, type CheckedKeys, type RowChecks } from './rows';
import type { TableRows } from './table-rows';

/** The check states of a table that has all its items in a list. */
export class ListChecks<T> implements RowChecks<T> {
  readonly changed = new Emitter();
  /** The state of the items that have no mark, and so of those that a refresh adds. */
  private areChecked = false;
  private readonly exceptions: ItemMarks<T>;
  private items: readonly T[] = [];
  /** It is made when the owner first names a key. The user's own actions do without it. */
  private indexes: Map<string, number> | undefined;

  constructor(
    private readonly rows: TableRows<T>,
    private readonly keyOf: (item: T) => string,
  ) {
    this.exceptions = new ItemMarks(keyOf);
  }

  /**
   * Carries the states over to the rows' present items. It returns whether other items are checked
   * now.
   */
  followItems(): boolean {
    const { items: before } = this;
    const { items } = this.rows;
    if (items === before) return false;
    this.items = items;
    this.indexes = undefined;
    const hasOtherExceptions = this.exceptions.follow(before, items);
    if (hasOtherExceptions || !this.areChecked) return hasOtherExceptions;
    return (
      items.length !== before.length ||
      items.some((_item, index) => !staysAt(index, before, items, this.keyOf))
    );
  }

  stateOf(key: string): CheckState {
    const index = this.indexOf(key);
    if (index !== NONE) return checkStateOf(this.has(index));
    return checkStateOf(this.exceptions.absent.has(key) !== this.areChecked);
  }

  isChecked(row: number): boolean {
    return this.has(this.rows.order[row] ?? NONE);
  }

  checkedItems(): T[] {
    return this.items.filter((_item, index) => this.has(index));
  }

  keys(): CheckedKeys {
    return { only: this.checkedItems().map((item) => this.keyOf(item)) };
  }

  overall(): CheckState {
    const { order } = this.rows;
    if (order.length === 0) return 'unchecked';
    const first = this.isChecked(0);
    return this.areAll(order, first) ? checkStateOf(first) : 'mixed';
  }

  set(keys: readonly string[], checked: boolean): void {
    const indexes: number[] = [];
    for (const key of keys) {
      const index = this.indexOf(key);
      if (index !== NONE) indexes.push(index);
      else if (checked === this.areChecked) this.exceptions.absent.delete(key);
      else this.exceptions.absent.add(key);
    }
    this.setIndexes(Uint32Array.from(indexes), checked);
  }

  setAll(checked: boolean): void {
    const isChange = this.exceptions.flags.includes(checked === this.areChecked ? 1 : 0);
    this.areChecked = checked;
    this.exceptions.clear();
    if (isChange) this.changed.fire();
  }

  setRow(row: number, checked: boolean): void {
    this.setIndexes(this.rows.order.subarray(row, row + 1), checked);
  }

  setShown(checked: boolean): void {
    this.setIndexes(this.rows.order, checked);
  }

  setSelected(checked: boolean | undefined): void {
    const indexes = this.rows.order.filter((_index, row) => this.rows.isSelected(row));
    this.setIndexes(indexes, checked ?? !this.areAll(indexes, true));
  }

  private has(index: number): boolean {
    return (this.exceptions.flags[index] === 1) !== this.areChecked;
  }

  private areAll(indexes: Uint32Array, checked: boolean): boolean {
    for (const index of indexes) if (this.has(index) !== checked) return false;
    return true;
  }

  private setIndexes(indexes: Uint32Array, checked: boolean): void {
    if (this.areAll(indexes, checked)) return;
    const { flags } = this.exceptions;
    const flag = checked === this.areChecked ? 0 : 1;
    for (const index of indexes) flags[index] = flag;
    // Once nothing is checked, the rows that a refresh adds are not checked either.
    if (this.areChecked && !flags.includes(0)) {
      this.areChecked = false;
      this.exceptions.clear();
    }
    this.changed.fire();
  }

  private indexOf(key: string): number {
    this.indexes ??= new Map(this.items.map((item, index) => [this.keyOf(item), index]));
    return this.indexes.get(key) ?? NONE;
  }
}
