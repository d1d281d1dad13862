import { jsonEqual, pathOf, valueAt } from '../../shared/forms/json-values';

/** Notices when some fields of a form's value have changed. */
export class WatchedFields {
  private seen: unknown[] | undefined;

  constructor(private readonly pointers: readonly string[]) {}

  /** True also the first time. */
  haveChanged(value: unknown): boolean {
    const before = this.seen;
    this.seen = this.pointers.map((pointer) => valueAt(value, pathOf(pointer)));
    return !before || this.seen.some((each, index) => !jsonEqual(each, before[index]));
  }
}

/** How long the user must pause before slow work begins. */
export const PAUSE_MS = 300;
