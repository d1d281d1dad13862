import {
  IKeyBindings,
  injectable,
  IPreferenceStore,
  IProduct,
  IWorkbenchPage,
  type Composite,
  type IKeyBinding,
  type PreferenceScope,
} from 'mullion';
import { KeyRow } from './key-row';
import { LanguageNames } from './language-names';
import type { Entry } from './page-tree';
import { PasswordRow } from './password-row';
import { PreferenceRow } from './preference-row';
import type { Row } from './row-status';
import type { SourceNames } from './value-source';

/** Makes the rows that are shown, and keeps them up to date. */
@injectable()
export class Rows {
  /** By what each was made from, so that a row which stays on screen is not made again. */
  private rows = new Map<string, { id: string; row: Row }>();
  private bindings = new Map<string, IKeyBinding>();
  private readonly names: SourceNames;

  constructor(
    private readonly store: IPreferenceStore,
    private readonly keys: IKeyBindings,
    languages: LanguageNames,
    product: IProduct,
    page: IWorkbenchPage,
  ) {
    this.names = {
      product: product.name,
      ofFolder: (path) => page.getFolderName(path),
      ofLanguage: (id) => languages.nameOf(id),
    };
    this.readBindings();
    store.onDidChange((id) => this.paint((each) => each === id));
    languages.changed.add(() => this.paint(() => true));
    keys.onDidChange(() => {
      this.readBindings();
      this.paint((id) => this.bindings.has(id));
    });
  }

  /** Returns the element of each entry's row. The rows of all other entries end. */
  show(parent: Composite, entries: Entry[], target: PreferenceScope): Map<Entry, HTMLElement> {
    const unused = this.rows;
    const elements = new Map<Entry, HTMLElement>();
    this.rows = new Map();
    for (const entry of entries) {
      const key = JSON.stringify([identityOf(entry), target]);
      const row = unused.get(key)?.row ?? this.create(parent, entry, target);
      if ('preference' in entry) row.control.element.dataset.help = entry.id;
      unused.delete(key);
      this.rows.set(key, { id: entry.id, row });
      elements.set(entry, row.control.element);
    }
    for (const { row } of unused.values()) row.control.dispose();
    return elements;
  }

  private create(parent: Composite, entry: Entry, target: PreferenceScope): Row {
    const { store } = this;
    if ('binding' in entry) {
      const binding = (): IKeyBinding => this.bindings.get(entry.id) ?? entry.binding;
      return new KeyRow(parent, binding, this.keys, store);
    }
    if (store.inspect(entry.id).isPassword) return new PasswordRow(parent, entry.preference, store);
    return new PreferenceRow(parent, entry.preference, target, store, this.names);
  }

  private paint(isAffected: (id: string) => boolean): void {
    for (const { id, row } of this.rows.values()) if (isAffected(id)) row.paint();
  }

  private readBindings(): void {
    this.bindings = new Map(this.keys.getBindings().map((each) => [each.preference, each]));
  }
}

/** Returns all that a row is made from, apart from its value. */
export const identityOf = (entry: Entry): unknown =>
  'binding' in entry ? [entry.id, entry.binding.label] : entry.preference;
