import type { JsonValue } from '../../shared/base/json-value';
import { copyJson } from '../../shared/forms/json-values';
import { translateGroup } from '../../shared/l10n/translate';
import type { PreferenceContribution } from '../../shared/manifests/manifest';
import { dataOf } from '../../shared/manifests/points';
import { faultOfValue, isPassword } from '../../shared/preferences/preference-faults';
import { DEFAULT_PERSPECTIVE } from '../../shared/preferences/preference-ids';
import { declaredPreferences, type Declaration } from '../../shared/preferences/preference-rules';
import type { Product } from '../../shared/manifests/product';
import type { IPreferenceCategory, PreferenceManager } from '../contracts/preferences';
import type { IPerspectiveDescriptor } from '../contracts/registries';
import type { Catalogue } from '../plugins/catalogue';

/** A preference as its plugin declares it, and the product's default for it if that suits. */
export interface KnownPreference {
  declaration: Declaration;
  productDefault: JsonValue | undefined;
}

interface Snapshot {
  /** The perspectives and the entries that the snapshot was made from. */
  perspectives: string;
  entries: unknown;
  all: KnownPreference[];
  byId: Map<string, KnownPreference>;
}

/** The preferences that the workbench and the running plugins declare. */
export class Declarations implements PreferenceManager {
  readonly #perspectives: () => readonly IPerspectiveDescriptor[];
  readonly #catalogue: Catalogue;
  readonly #productDefaults: Map<string, JsonValue>;
  readonly #product: Pick<Product, 'agents' | 'updates'>;
  #snapshot: Snapshot | undefined;

  constructor(
    catalogue: Catalogue,
    product: Pick<Product, 'preferences' | 'agents' | 'updates'>,
    perspectives: () => readonly IPerspectiveDescriptor[],
  ) {
    this.#productDefaults = new Map(Object.entries(product.preferences));
    this.#product = product;
    this.#catalogue = catalogue;
    this.#perspectives = perspectives;
  }

  getCategories<Value extends JsonValue>(): readonly IPreferenceCategory<Value>[] {
    const { all } = this.#current();
    const paths = new Map(all.map(({ declaration }) => [declaration.category, declaration.path]));
    return [...paths].map(([label, path]) => ({
      label,
      path: [...path],
      preferences: all
        .filter(({ declaration }) => declaration.category === label)
        .map((known) => publicCopyOf<Value>(known)),
    }));
  }

  getCategoryName(name: string): string {
    return translateGroup(name, 'category');
  }

  find<Value extends JsonValue>(id: string): PreferenceContribution<Value> | undefined {
    const known = this.lookUp(id);
    return known && publicCopyOf(known);
  }

  /** Unlike `find`, this returns the registry's own objects. */
  lookUp(id: string): KnownPreference | undefined {
    const snapshot = this.#snapshot;
    // Only one preference depends on the perspectives, and looking at them costs more than all the rest.
    const isGood =
      id !== DEFAULT_PERSPECTIVE && snapshot?.entries === this.#catalogue.all('preferences');
    return (isGood ? snapshot : this.#current()).byId.get(id);
  }

  /** Returns the id of the plugin that declares the preference as a password, also if it is turned off. */
  passwordOwner(id: string): string | undefined {
    const running = this.#catalogue.find('preferences', id);
    if (running) return isPassword(running) ? running.plugin.id : undefined;
    return this.#catalogue.disabled.find(({ manifest }) =>
      dataOf(manifest, 'preferences').some((entry) => entry.id === id && isPassword(entry)),
    )?.manifest.id;
  }

  /** Every reading of a preference comes here, so the list is made anew only when plugins or perspectives change. */
  #current(): Snapshot {
    const choices = this.#perspectives().map((each) => ({
      id: each.getId(),
      name: each.getLabel(),
    }));
    const perspectives = JSON.stringify(choices);
    const entries = this.#catalogue.all('preferences');
    if (this.#snapshot?.perspectives === perspectives && this.#snapshot.entries === entries)
      return this.#snapshot;

    const all = declaredPreferences(
      (kind) => this.#catalogue.all(kind),
      choices,
      this.#product,
      this.#catalogue.locales,
    ).map((declaration) => ({ declaration, productDefault: this.#productDefaultOf(declaration) }));
    const byId = new Map(all.toReversed().map((known) => [known.declaration.id, known]));
    this.#snapshot = { perspectives, entries, all, byId };
    return this.#snapshot;
  }

  #productDefaultOf(declaration: Declaration): JsonValue | undefined {
    const value = this.#productDefaults.get(declaration.id);
    if (value === undefined || isPassword(declaration)) return undefined;
    // The plugin of the product's perspective or theme may be turned off.
    return faultOfValue(declaration, value) ? undefined : value;
  }
}

function publicCopyOf<Value extends JsonValue>({
  declaration,
  productDefault = declaration.default,
}: KnownPreference): PreferenceContribution<Value> {
  return copyJson({
    ...declaration,
    path: undefined,
    english: undefined,
    default: productDefault as Value,
  });
}
