import type { PluginData, PluginInfo } from '../../shared/ipc';
import { Emitter } from '../../shared/listeners';
import type { Contributions } from '../../shared/manifest';
import { suggestion } from '../../shared/suggestion';
import { failure } from '../platform/status';
import { Plugin } from './plugin';
import type { PluginRuntime } from './plugin-runtime';

type Key = keyof Contributions;
export type Contribution<K extends Key> = Contributions[K][number] & { plugin: Plugin };

/** The installed plugins, and what their manifests contribute. */
export class Catalogue {
  /** Plugins have come, gone or been replaced, or the faults of their manifests are others. */
  readonly changed = new Emitter<[PluginData]>();
  /** Those that are turned off, and those that require one of them. */
  disabled: readonly PluginInfo[];
  private plugins: Map<string, Plugin>;
  private readonly lists = new Map<Key, unknown[]>();
  private readonly indexes = new Map<Key, Map<unknown, unknown>>();
  /** An entry stays the same object for as long as its plugin runs. */
  private readonly entries = new WeakMap<object, unknown>();

  constructor({ plugins, disabled }: PluginData, runtime: PluginRuntime) {
    const find = (id: string): Plugin | undefined => this.plugin(id);
    this.disabled = disabled;
    this.plugins = new Map(
      plugins.map((info) => [info.manifest.id, new Plugin(info, runtime, find)]),
    );
  }

  replace(next: readonly Plugin[], data: PluginData): void {
    const [before, after] = [new Set(this.plugins.values()), new Set(next)];
    for (const plugin of [...before].reverse()) if (!after.has(plugin)) plugin.dispose();
    this.plugins = new Map(next.map((plugin) => [plugin.id, plugin]));
    this.disabled = data.disabled;
    this.lists.clear();
    this.indexes.clear();
    for (const plugin of next) if (!before.has(plugin)) plugin.activate();
    this.changed.fire(data);
  }

  allPlugins(): Plugin[] {
    return [...this.plugins.values()];
  }

  plugin(id: string): Plugin | undefined {
    return this.plugins.get(id);
  }

  isDisabled(id: string): boolean {
    return this.disabled.some(({ manifest }) => manifest.id === id);
  }

  /** In the order of the plugins: the bundled ones first, and each after those that it requires. */
  all<K extends Key>(key: K): readonly Contribution<K>[] {
    const { lists, entries } = this;
    if (!lists.has(key)) {
      const entriesOf = (plugin: Plugin) =>
        (plugin.manifest[key] ?? []).map((entry) => {
          if (!entries.has(entry)) entries.set(entry, { ...entry, plugin });
          return entries.get(entry);
        });
      lists.set(key, this.allPlugins().flatMap(entriesOf));
    }
    return lists.get(key) as Contribution<K>[];
  }

  find<K extends Key>(key: K, id: string | undefined): Contribution<K> | undefined {
    const index =
      this.indexes.get(key) ??
      new Map(this.all(key).map((entry) => ['id' in entry && entry.id, entry]));
    this.indexes.set(key, index);
    return index.get(id) as Contribution<K> | undefined;
  }

  /** @param noun what the entry is called in the error, such as "view" */
  require<K extends Key>(key: K, id: string, noun: string): Contribution<K> {
    const found = this.find(key, id);
    if (found) return found;
    const ids = this.all(key).flatMap((entry) => ('id' in entry ? entry.id : []));
    throw failure(`There is no ${noun} with the id "${id}".${suggestion(String(id), ids)}`);
  }
}
