// The installed plugins, and what their manifests contribute.
import type { PluginInfo, PluginData } from '../../shared/ipc';
import { Emitter } from '../../shared/listeners';
import type { Contributions, Problem } from '../../shared/manifest';
import { suggestion } from '../../shared/suggestion';
import { failure } from '../platform/status';
import { Plugin } from './plugin';

type Key = keyof Contributions;
export type Contribution<K extends Key> = Contributions[K][number] & { plugin: Plugin };

let plugins = new Map<string, Plugin>();
const lists = new Map<Key, unknown[]>();
const indexes = new Map<Key, Map<unknown, unknown>>();
/** An entry stays the same object for as long as its plugin runs. */
const entries = new WeakMap<object, unknown>();

export const pluginAttempted = new Emitter<[plugin: Plugin, problems: readonly Problem[]]>();
/** Plugins have come, gone or been replaced, or the faults of their manifests are others. */
export const catalogueChanged = new Emitter<[PluginData]>();

/** Those that are turned off, and those that require one of them. */
export let disabledPlugins: readonly PluginInfo[] = [];

export const isDisabled = (id: string): boolean =>
  disabledPlugins.some(({ manifest }) => manifest.id === id);

export function installPlugins({ plugins: found, disabled }: PluginData): void {
  disabledPlugins = disabled;
  const surroundings = { find: findPlugin, attempted: pluginAttempted.fire.bind(pluginAttempted) };
  plugins = new Map(found.map((info) => [info.manifest.id, new Plugin(info, surroundings)]));
}

export function replacePlugins(next: readonly Plugin[], data: PluginData): void {
  const [before, after] = [new Set(plugins.values()), new Set(next)];
  for (const plugin of [...before].reverse()) if (!after.has(plugin)) plugin.dispose();
  plugins = new Map(next.map((plugin) => [plugin.id, plugin]));
  disabledPlugins = data.disabled;
  lists.clear();
  indexes.clear();
  for (const plugin of next) if (!before.has(plugin)) plugin.activate();
  catalogueChanged.fire(data);
}

export const allPlugins = (): Plugin[] => [...plugins.values()];

export function findPlugin(id: string): Plugin | undefined {
  return plugins.get(id);
}

/** In the order of the plugins: the bundled ones first, and each after those that it requires. */
export function contributions<K extends Key>(key: K): readonly Contribution<K>[] {
  if (!lists.has(key)) {
    const entriesOf = (plugin: Plugin) =>
      (plugin.manifest[key] ?? []).map((entry) => {
        if (!entries.has(entry)) entries.set(entry, { ...entry, plugin });
        return entries.get(entry);
      });
    lists.set(key, [...plugins.values()].flatMap(entriesOf));
  }
  return lists.get(key) as Contribution<K>[];
}

export function findContribution<K extends Key>(
  key: K,
  id: string | undefined,
): Contribution<K> | undefined {
  const index =
    indexes.get(key) ??
    new Map(contributions(key).map((entry) => ['id' in entry && entry.id, entry]));
  indexes.set(key, index);
  return index.get(id) as Contribution<K> | undefined;
}

/** @param noun what the entry is called in the error, such as "view" */
export function requireContribution<K extends Key>(
  key: K,
  id: string,
  noun: string,
): Contribution<K> {
  const found = findContribution(key, id);
  if (found) return found;
  const ids = contributions(key).flatMap((entry) => ('id' in entry ? entry.id : []));
  throw failure(`There is no ${noun} with the id "${id}".${suggestion(String(id), ids)}`);
}
