import type { Disposable } from '../../shared/disposable';
import type { PreferenceValues } from '../../shared/ipc';
import { normalizeKeys } from '../../shared/keys';
import { Emitter } from '../../shared/listeners';
import type { PreferenceContribution, PreferenceValue } from '../../shared/manifest';
import {
  DECORATOR_PREFIX,
  DEFAULT_PERSPECTIVE,
  KEY_PREFIX,
  PRESENTATION,
  TABS_PRESENTATION,
  THEME,
} from '../../shared/preference-ids';
import { suggestion } from '../../shared/suggestion';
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
import { BUILT_IN_THEMES } from '../../shared/themes';

type Declaration = PreferenceContribution & { category: string };

export class Declarations implements PreferenceManager {
  readonly #perspectives: () => readonly IPerspectiveDescriptor[];
  readonly #catalogue: Catalogue;

  constructor(catalogue: Catalogue, perspectives: () => readonly IPerspectiveDescriptor[]) {
    this.#catalogue = catalogue;
    this.#perspectives = perspectives;
  }

  getCategories(): readonly IPreferenceCategory[] {
    const all = this.#all();
    const labels = [...new Set(all.map(({ category }) => category))];
    return labels.map((label) => ({
      label,
      preferences: all.filter(({ category }) => category === label),
    }));
  }

  find(id: string): PreferenceContribution | undefined {
    return this.#all().find((each) => each.id === id);
  }

  #all(): Declaration[] {
    const themes = [
      ...Object.entries(BUILT_IN_THEMES),
      ...this.#catalogue.all('themes').map(({ id, name }) => [id, name] as const),
    ];
    const presentations = [
      { id: TABS_PRESENTATION, name: 'Tabs' },
      ...this.#catalogue.all('presentations'),
    ];
    const category = 'Workbench';
    return [
      {
        id: THEME,
        label: 'Theme',
        category,
        default: 'system',
        choices: themes.map(([value, label]) => ({ value, label })),
      },
      {
        id: PRESENTATION,
        label: 'Presentation',
        description: 'How stacks of views and editors look, where the perspective does not say.',
        category,
        default: TABS_PRESENTATION,
        choices: presentations.map(({ id, name }) => ({ value: id, label: name })),
      },
      {
        id: DEFAULT_PERSPECTIVE,
        label: 'Perspective of a new window',
        category,
        default: 'mullion.editing',
        choices: this.#perspectives().map((each) => ({
          value: each.getId(),
          label: each.getLabel(),
        })),
      },
      ...this.#catalogue.all('decorators').map(({ id, label }) => ({
        id: DECORATOR_PREFIX + id,
        label,
        category: 'Decorations',
        default: true,
      })),
      ...this.#catalogue.all('preferences').map(({ plugin, ...entry }) => ({
        ...entry,
        category: entry.category ?? plugin.manifest.name,
      })),
    ];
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

  #get(id: string): PreferenceValue | undefined {
    const value = this.#values.get(id);
    return value === undefined || this.#faultOf(id, value)
      ? this.#declarations.find(id)?.default
      : value;
  }

  async #set(id: string, value: PreferenceValue | undefined): Promise<void> {
    if (this.#values.get(id) === value) return;
    if (value === undefined) this.#values.delete(id);
    else this.#values.set(id, value);
    this.#changed.fire(id);
    await this.#main.call('setPreference', id, value);
  }

  /** A preference that nothing declares takes any value: its plugin may be installed later. */
  #faultOf(id: string, value: PreferenceValue): string | undefined {
    if (id.startsWith(KEY_PREFIX)) {
      return value === '' || normalizeKeys(String(value), isMac)
        ? undefined
        : 'must be a key such as "Mod+Alt+Z" or "Mod+K Mod+C", or empty.';
    }
    const {
      default: usual = value,
      choices,
      minimum = -Infinity,
      maximum = Infinity,
    } = this.#declarations.find(id) ?? {};
    if (!['string', 'number', 'boolean'].includes(typeof value))
      return 'must be text, a number, true or false.';
    if (typeof value !== typeof usual) return `must be a ${typeof usual}.`;
    if (typeof value === 'number' && !Number.isFinite(value)) return 'must be a finite number.';
    if (typeof value === 'number' && value < minimum) return `must be at least ${minimum}.`;
    if (typeof value === 'number' && value > maximum) return `must be at most ${maximum}.`;
    const allowed = choices?.map((choice) => choice.value);
    if (allowed && !allowed.includes(String(value)))
      return `has no choice "${value}".${suggestion(String(value), allowed)}`;
    return undefined;
  }
}
