import type { Disposable } from '../../shared/base/disposable';
import type { PreferenceValues } from '../../shared/ipc/storage';
import { normalizeKeys } from '../../shared/commands/keys';
import { Emitter } from '../../shared/base/listeners';
import type { PreferenceContribution, PreferenceValue } from '../../shared/manifests/manifest';
import { KEY_PREFIX } from '../../shared/preferences/preference-ids';
import {
  declaredPreferences,
  faultOfValue,
  type Declaration,
} from '../../shared/preferences/preference-rules';
import type {
  IPerspectiveDescriptor,
  IPreferenceCategory,
  IPreferenceStore,
  PreferenceManager,
} from '../contracts/registries';
import type { MainProcess } from '../platform/main-process';
import { failure } from '../platform/status';
import { isMac } from '../platform/system';
import type { Catalogue } from '../plugins/catalogue';

export class Declarations implements PreferenceManager {
  readonly #perspectives: () => readonly IPerspectiveDescriptor[];
  readonly #catalogue: Catalogue;
  readonly #defaults: Map<string, PreferenceValue>;
  #known:
    | { key: string; entries: unknown; byId: Map<string, Declaration>; all: Declaration[] }
    | undefined;

  /** @param defaults the product's, in place of the plugins' own */
  constructor(
    catalogue: Catalogue,
    defaults: PreferenceValues,
    perspectives: () => readonly IPerspectiveDescriptor[],
  ) {
    this.#defaults = new Map(Object.entries(defaults));
    this.#catalogue = catalogue;
    this.#perspectives = perspectives;
  }

  getCategories(): readonly IPreferenceCategory[] {
    const { all } = this.#current();
    const labels = [...new Set(all.map(({ category }) => category))];
    return labels.map((label) => ({
      label,
      preferences: all.filter(({ category }) => category === label),
    }));
  }

  find(id: string): PreferenceContribution | undefined {
    return this.#current().byId.get(id);
  }

  /** Every reading of a preference comes here, so it is worked out only when plugins or perspectives are others. */
  #current() {
    const perspectives = this.#perspectives().map((each) => ({
      id: each.getId(),
      name: each.getLabel(),
    }));
    const [key, entries] = [JSON.stringify(perspectives), this.#catalogue.all('preferences')];
    if (this.#known?.key === key && this.#known.entries === entries) return this.#known;
    const all = declaredPreferences((kind) => this.#catalogue.all(kind), perspectives).map(
      (each) => {
        const own = this.#defaults.get(each.id);
        // The plugin of the product's perspective or theme may be turned off.
        return own === undefined || faultOfValue(each, own) ? each : { ...each, default: own };
      },
    );
    const byId = new Map(all.toReversed().map((each) => [each.id, each]));
    return (this.#known = { key, entries, all, byId });
  }
}

export class PreferenceStore implements IPreferenceStore {
  readonly #values: Map<string, PreferenceValue>;
  readonly #declarations: PreferenceManager;
  readonly #main: MainProcess;
  readonly #changed = new Emitter<[string]>();

  constructor(values: PreferenceValues, declarations: PreferenceManager, main: MainProcess) {
    this.#main = main;
    this.#values = new Map(Object.entries(values));
    this.#declarations = declarations;
  }

  getString(id: string): string {
    return String(this.#get(id) ?? '');
  }

  getNumber(id: string): number {
    return Number(this.#get(id)) || 0;
  }

  getBoolean(id: string): boolean {
    return this.#get(id) === true;
  }

  isDefault(id: string): boolean {
    return this.#get(id) === this.#declarations.find(id)?.default;
  }

  async setValue(id: string, value: PreferenceValue): Promise<void> {
    const fault = this.#faultOf(id, value);
    if (fault) throw failure(`The preference ${id} ${fault}`);
    await this.#set(id, value);
  }

  setToDefault(id: string): Promise<void> {
    return this.#set(id, undefined);
  }

  getChangedValues(): PreferenceValues {
    return Object.fromEntries(this.#values);
  }

  onDidChange(listener: (id: string) => void): Disposable {
    return this.#changed.add(listener);
  }

  /** Takes what the user has changed in the file. Gives a sentence for each value that does not suit. */
  adopt(changes: readonly [id: string, value: PreferenceValue | undefined][]): string[] {
    return changes.flatMap(([id, value]) => {
      this.#hold(id, value);
      const fault = value === undefined ? undefined : this.#faultOf(id, value);
      return fault ? `The preference ${id} ${fault}` : [];
    });
  }

  #get(id: string): PreferenceValue | undefined {
    const value = this.#values.get(id);
    return value === undefined || this.#faultOf(id, value)
      ? this.#declarations.find(id)?.default
      : value;
  }

  async #set(id: string, value: PreferenceValue | undefined): Promise<void> {
    if (this.#hold(id, value)) await this.#main.call('setPreference', id, value);
  }

  /** Says whether the value is another. */
  #hold(id: string, value: PreferenceValue | undefined): boolean {
    if (this.#values.get(id) === value) return false;
    if (value === undefined) this.#values.delete(id);
    else this.#values.set(id, value);
    this.#changed.fire(id);
    return true;
  }

  #faultOf(id: string, value: PreferenceValue): string | undefined {
    if (id.startsWith(KEY_PREFIX)) {
      return value === '' || normalizeKeys(String(value), isMac)
        ? undefined
        : 'must be a key such as "Mod+Alt+Z" or "Mod+K Mod+C", or empty.';
    }
    return faultOfValue(this.#declarations.find(id), value);
  }
}
