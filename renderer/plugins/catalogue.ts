// The installed plugins, and what their manifests contribute.
import type { PluginInfo } from '../../shared/ipc';
import { Emitter } from '../../shared/listeners';
import type { Contributions, Problem } from '../../shared/manifest';
import { suggestion } from '../../shared/suggestion';
import { failure } from '../platform/status';
import { Plugin } from './plugin';

type Key = keyof Contributions;
export type Contribution<K extends Key> = Contributions[K][number] & { plugin: Plugin };

const plugins = new Map<string, Plugin>();
const lists = new Map<Key, unknown[]>();

export const pluginCompiled = new Emitter<[plugin: Plugin, problems: readonly Problem[]]>();

export function installPlugins(found: readonly PluginInfo[]): void {
  const surroundings = { find: findPlugin, compiled: pluginCompiled.fire.bind(pluginCompiled) };
  for (const info of found) plugins.set(info.manifest.id, new Plugin(info, surroundings));
  lists.clear();
}

export function findPlugin(id: string): Plugin | undefined {
  return plugins.get(id);
}

/** In the order of the plugins: the bundled ones first, and each after those that it requires. */
export function contributions<K extends Key>(key: K): readonly Contribution<K>[] {
  if (!lists.has(key)) {
    const entriesOf = (plugin: Plugin) =>
      (plugin.manifest[key] ?? []).map((entry) => ({ ...entry, plugin }));
    lists.set(key, [...plugins.values()].flatMap(entriesOf));
  }
  return lists.get(key) as Contribution<K>[];
}

export function findContribution<K extends Key>(
  key: K,
  id: string | undefined,
): Contribution<K> | undefined {
  return contributions(key).find((entry) => 'id' in entry && entry.id === id);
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
