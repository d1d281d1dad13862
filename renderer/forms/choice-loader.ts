import { Debouncer } from '../../shared/base/debouncer';
import type { Disposable } from '../../shared/base/disposable';
import { messageOf } from '../../shared/base/unexpected-error';
import type { FormChoice } from '../../shared/forms/field-shape';
import { copyJson, pathOf, type ValuePath } from '../../shared/forms/json-values';
import type { LoadedChoices } from './controls/control';
import type { FormChoices } from '../contracts/forms';
import { PAUSE_MS, WatchedFields } from './watched-fields';

/** Loads one list of choices when its field first shows, and again when the fields that it depends on have changed. */
export class ChoiceLoader implements LoadedChoices, Disposable {
  entries: readonly FormChoice[] | undefined;
  failure: string | undefined;
  /** Settles when the latest request has been answered. */
  settled: Promise<void> = Promise.resolve();
  private readonly pattern: string[];
  private readonly watched: WatchedFields;
  private readonly loading = new Debouncer(() => (this.settled = this.load()), PAUSE_MS);
  private request = new AbortController();
  private isWanted = false;
  private value: unknown;

  constructor(
    private readonly source: FormChoices<unknown>,
    private readonly onLoaded: () => void,
  ) {
    this.pattern = pathOf(source.path);
    this.watched = new WatchedFields(source.dependsOn ?? []);
  }

  /** Whether these are the field's choices. The first field to ask starts the loading. */
  serves(path: ValuePath): boolean {
    const { pattern } = this;
    const fits = (key: string, index: number): boolean =>
      key === '*' || key === String(path[index]);
    if (pattern.length !== path.length || !pattern.every(fits)) return false;
    if (!this.isWanted) this.loading.debounce(0);
    this.isWanted = true;
    return true;
  }

  /** Returns whether the entries are outdated by the new value. */
  follow(value: unknown): boolean {
    this.value = value;
    if (!this.watched.haveChanged(value) || !this.isWanted) return false;
    this.forget();
    this.loading.debounce();
    return true;
  }

  /** Does not wait for the pause. */
  flush(): void {
    this.loading.flush();
  }

  retry(): void {
    this.forget();
    this.loading.debounce(0);
    this.onLoaded();
  }

  dispose(): void {
    this.loading.dispose();
    this.request.abort();
  }

  private forget(): void {
    this.request.abort();
    this.entries = undefined;
    this.failure = undefined;
  }

  private async load(): Promise<void> {
    this.request = new AbortController();
    const { signal } = this.request;
    try {
      const loaded = await this.source.load(copyJson(this.value), signal);
      if (signal.aborted) return;
      this.entries = loaded.map((each) =>
        typeof each === 'string'
          ? { value: each, label: each }
          : { value: copyJson(each.value), label: String(each.label) },
      );
    } catch (error) {
      if (signal.aborted) return;
      this.failure = messageOf(error);
    }
    this.onLoaded();
  }
}
