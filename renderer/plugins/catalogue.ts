import type { EditorRole } from '../../shared/manifests/manifest';
import { editorFor } from '../../shared/manifests/roles';
import type { PluginData, PluginInfo } from '../../shared/ipc/plugins';
import { Emitter } from '../../shared/base/listeners';
import type { Entry, Manifest } from '../../shared/manifests/manifest';
import {
  dataOf,
  entriesAt,
  kindOf,
  pointOf,
  type DataOf,
  type Kind,
} from '../../shared/manifests/points';
import { suggestion } from '../../shared/base/suggestion';
import { setWording, WORKBENCH } from '../../shared/l10n/language';
import { failure } from '../platform/status';
import { Plugin } from './plugin';
import type { PluginRuntime } from './plugin-runtime';

export type Contribution<K extends Kind> = DataOf<K> & Pick<Entry, 'english'> & { plugin: Plugin };

/** An entry of any point. It stays the same object for as long as its plugin runs. */
export interface PluginEntry extends Entry {
  plugin: Plugin;
}

/** The installed plugins, and their entries for every point. */
export class Catalogue {
  /** Plugins have come, gone or been replaced, or the faults of their manifests are others. */
  readonly changed = new Emitter<[PluginData]>();
  /** Those that are turned off, and those that require one of them. */
  disabled: readonly PluginInfo[];
  /** The tags of the languages that the workbench has texts in. */
  locales: readonly string[] | undefined;
  private plugins: Map<string, Plugin>;
  private readonly byPoint = new Map<string, readonly PluginEntry[]>();
  private readonly lists = new Map<Kind, unknown[]>();
  private readonly indexes = new Map<Kind, Map<unknown, unknown>>();
  private readonly entries = new WeakMap<Entry, PluginEntry>();
  private readonly contributions = new WeakMap<PluginEntry, unknown>();

  constructor({ plugins, disabled, locales }: PluginData, runtime: PluginRuntime) {
    const find = (id: string): Plugin | undefined => this.plugin(id);
    this.disabled = disabled;
    this.locales = locales;
    this.plugins = new Map(
      plugins.map((info) => [info.manifest.id, new Plugin(info, runtime, find)]),
    );
  }

  replace(next: readonly Plugin[], data: PluginData): void {
    const before = new Set(this.plugins.values());
    const after = new Set(next);
    for (const plugin of [...before].reverse()) if (!after.has(plugin)) plugin.dispose();
    this.plugins = new Map(next.map((plugin) => [plugin.id, plugin]));
    this.disabled = data.disabled;
    this.locales = data.locales;
    setWording(WORKBENCH, data.wording);
    this.byPoint.clear();
    this.lists.clear();
    this.indexes.clear();
    for (const plugin of next) if (!before.has(plugin)) plugin.activate();
    this.changed.fire(data);
  }

  allPlugins(): Plugin[] {
    return [...this.plugins.values()];
  }

  manifests(): Manifest[] {
    return this.allPlugins().map(({ manifest }) => manifest);
  }

  /** The id of the editor that has this role, if any has. */
  editorFor(role: EditorRole): string | undefined {
    return editorFor(this.manifests(), role)?.id;
  }

  plugin(id: string): Plugin | undefined {
    return this.plugins.get(id);
  }

  /** Also if its plugin is turned off. */
  declares(key: 'views', id: string): boolean {
    const isIn = ({ manifest }: PluginInfo): boolean =>
      dataOf(manifest, key).some((each) => each.id === id);
    return this.find(key, id) !== undefined || this.disabled.some(isIn);
  }

  isDisabled(id: string): boolean {
    return this.disabled.some(({ manifest }) => manifest.id === id);
  }

  /**
   * In the order of the plugins: the bundled ones first, and each after those that it requires.
   * The entries for a point that no plugin declares lie idle.
   */
  at(pointId: string): readonly PluginEntry[] {
    const known = this.byPoint.get(pointId);
    if (known) return known;
    const list: PluginEntry[] = [];
    if (kindOf(pointId) ?? this.find('extensionPoints', pointId))
      this.plugins.forEach((plugin) =>
        entriesAt(plugin.manifest, pointId).forEach((entry) => list.push(this.own(entry, plugin))),
      );
    this.byPoint.set(pointId, list);
    return list;
  }

  /** The entries of one of the workbench's own points, each with its plugin among its fields. */
  all<K extends Kind>(key: K): readonly Contribution<K>[] {
    const { lists, contributions } = this;
    const flat = (entry: PluginEntry): unknown => {
      if (!contributions.has(entry))
        contributions.set(entry, { ...entry.data, english: entry.english, plugin: entry.plugin });
      return contributions.get(entry);
    };
    if (!lists.has(key)) lists.set(key, this.at(pointOf(key)).map(flat));
    return lists.get(key) as Contribution<K>[];
  }

  find<K extends Kind>(key: K, id: string | undefined): Contribution<K> | undefined {
    const index =
      this.indexes.get(key) ??
      new Map(this.all(key).map((entry) => ['id' in entry && entry.id, entry]));
    this.indexes.set(key, index);
    return index.get(id) as Contribution<K> | undefined;
  }

  /** @param noun what the entry is called in the error, such as "view" */
  require<K extends Kind>(key: K, id: string, noun: string): Contribution<K> {
    const found = this.find(key, id);
    if (found) return found;
    const ids = this.all(key).flatMap((entry) => ('id' in entry ? entry.id : []));
    // Not translated: it is for whoever has written the id.
    throw failure(`There is no ${noun} with the id "${id}".${suggestion(String(id), ids)}`);
  }

  private own(entry: Entry, plugin: Plugin): PluginEntry {
    const owned = this.entries.get(entry) ?? { ...entry, plugin };
    this.entries.set(entry, owned);
    return owned;
  }
}
