import type { PluginInfo } from '../../shared/ipc/plugins';
import type { Catalogue } from './catalogue';
import { Plugin } from './plugin';
import type { PluginRuntime } from './plugin-runtime';

export interface ReloadPlan {
  /** All that are to run, in order. */
  plugins: Plugin[];
  /** The ids of those that come, go or are replaced. */
  changed: Set<string>;
  /** Why some go on with their old code. */
  failures: unknown[];
}

/**
 * Works out which plugins give way to new ones, and loads the new code of those that are in use,
 * without touching what runs. One whose new code fails stays as it is.
 */
export async function prepareReload(
  catalogue: Catalogue,
  runtime: PluginRuntime,
  infos: readonly PluginInfo[],
  stale: readonly string[],
): Promise<ReloadPlan> {
  const next = new Map<string, Plugin>();
  const changed = new Set<string>();
  const failures: unknown[] = [];
  const find = (id: string): Plugin | undefined => next.get(id) ?? catalogue.plugin(id);

  const successorOf = async (info: PluginInfo, old: Plugin | undefined): Promise<Plugin> => {
    const baseChanged = Object.keys(info.manifest.requires ?? {}).some((id) => changed.has(id));
    if (
      old &&
      !baseChanged &&
      !stale.includes(old.id) &&
      JSON.stringify(old.info) === JSON.stringify(info)
    )
      return old;
    const fresh = new Plugin(info, runtime, find, false);
    try {
      if (old?.isLoaded) await fresh.load();
    } catch (error) {
      // Old code cannot run on the new types of a plugin that it requires.
      if (!old || baseChanged) return fresh;
      failures.push(error);
      return old;
    }
    return fresh;
  };

  for (const info of infos) {
    const { id } = info.manifest;
    const plugin = await successorOf(info, catalogue.plugin(id));
    if (plugin !== catalogue.plugin(id)) changed.add(id);
    next.set(id, plugin);
  }
  for (const { id } of catalogue.allPlugins()) if (!next.has(id)) changed.add(id);
  const plugins = [...next.values()];
  // From here on they find each other through the catalogue, and keep no old plugin alive.
  next.clear();
  return { plugins, changed, failures };
}
