import { Emitter } from '../../../shared/base/listeners';
import { checkStateOf, type CheckState } from '../checks';
import type { FetchedRows } from './fetched-rows';
import type { CheckedKeys, ReadSelection, RowChecks } from './rows';

/** The check states of fetched rows: one state for all of them, and the keys of the exceptions. */
export class FetchedChecks<T> implements RowChecks<T> {
  readonly changed = new Emitter();
  private areChecked = false;
  private readonly exceptions = new Set<string>();

  constructor(
    private readonly rows: FetchedRows<T>,
    private readonly keyOf: (item: T) => string,
  ) {}

  stateOf(key: string): CheckState {
    return checkStateOf(this.hasKey(key));
  }

  isChecked(row: number): boolean {
    return this.hasItem(this.rows.itemAt(row) as T);
  }

  checkedItems(): T[] {
    return this.loadedItems().filter((item) => this.hasItem(item));
  }

  keys(): CheckedKeys {
    const keys = [...this.exceptions];
    return this.areChecked ? { allExcept: keys } : { only: keys };
  }

  overall(): CheckState {
    const { rows } = this;
    if (this.exceptions.size === 0) return checkStateOf(this.areChecked);
    if (!rows.isLengthKnown || this.exceptions.size < rows.length) return 'mixed';
    const exceptional = this.loadedItems().filter((item) => this.exceptions.has(this.keyOf(item)));
    const isEveryRow = rows.length > 0 && exceptional.length === rows.length;
    return isEveryRow ? checkStateOf(!this.areChecked) : 'mixed';
  }

  set(keys: readonly string[], checked: boolean): void {
    const { size } = this.exceptions;
    for (const key of keys) {
      if (checked === this.areChecked) this.exceptions.delete(key);
      else this.exceptions.add(key);
    }
    if (this.exceptions.size !== size) this.changed.fire();
  }

  setAll(checked: boolean): void {
    if (checked === this.areChecked && this.exceptions.size === 0) return;
    this.areChecked = checked;
    this.exceptions.clear();
    this.changed.fire();
  }

  setRow(row: number, checked: boolean): void {
    this.set([this.keyOf(this.rows.itemAt(row) as T)], checked);
  }

  setShown(checked: boolean): void {
    this.setAll(checked);
  }

  async setSelected(checked: boolean | undefined, read: ReadSelection<T>): Promise<void> {
    const { rows } = this;
    if (rows.isAllSelected) return this.setAll(checked ?? this.overall() !== 'checked');
    const loaded = rows.selection();
    const items = loaded.length === rows.selected.size ? loaded : await read();
    const keys = items.map((item) => this.keyOf(item));
    this.set(keys, checked ?? !keys.every((key) => this.hasKey(key)));
  }

  private hasKey(key: string): boolean {
    return this.exceptions.has(key) !== this.areChecked;
  }

  private hasItem(item: T): boolean {
    return this.hasKey(this.keyOf(item));
  }

  private loadedItems(): T[] {
    return this.rows.fetcher.loadedIn({ start: 0, count: this.rows.length });
  }
}
