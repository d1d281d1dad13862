import fs from 'node:fs';
import path from 'node:path';
import { hasCode } from '../../shared/base/error-codes';
import { PLUGIN_PREFIX } from '../../shared/preferences/preference-ids';
import type { PreferenceValues } from '../../shared/preferences/preference-set';
import type { Problem } from '../../shared/manifests/manifest';
import { causeOf } from '../files/file-error';
import { MANIFEST_FILE, readPluginFolder, type PluginFolder } from './plugin-folder';
import { resolvePlugins, type CheckCache } from './resolution';

export interface PluginSource {
  /** A plugin's folder, or a folder of them. */
  folder: string;
  bundled?: boolean;
  /** It is not the product's own, and so is left out in safe mode. */
  isUsers?: boolean;
  /** The user named it, and so is told if it is missing, or holds only other things. */
  named?: boolean;
}

export interface DiscoveredPlugins {
  plugins: PluginFolder[];
  /** Those that are turned off, and those that require one of them. */
  disabled: PluginFolder[];
  problems: Problem[];
  /** For the log. */
  notes: string[];
}

/** Many plugins must not use up the process's file handles. */
const READ_AT_ONCE = 64;

/** Of two plugins with one id, the one from the later source wins. */
export async function findPlugins(
  sources: readonly PluginSource[],
  read = readPluginFolder,
): Promise<DiscoveredPlugins> {
  const byId = new Map<string, PluginFolder>();
  const problems: Problem[] = [];
  const notes: string[] = [];
  for (const source of sources) {
    const folders = pluginFoldersIn(source, problems);
    for (let start = 0; start < folders.length; start += READ_AT_ONCE) {
      const batch = folders.slice(start, start + READ_AT_ONCE);
      const results = await Promise.all(batch.map((each) => read(each, source.bundled ?? false)));
      for (const { plugin, problems: found } of results) {
        // A manifest that has gone since the folder was listed is no fault.
        problems.push(...found.filter(({ file }) => plugin ?? fs.existsSync(file)));
        if (!plugin) continue;
        const { id } = plugin.manifest;
        const earlier = byId.get(id);
        if (earlier)
          notes.push(`The plugin ${id} in ${plugin.folder} replaces the one in ${earlier.folder}.`);
        byId.delete(id);
        byId.set(id, plugin);
      }
    }
  }
  return { plugins: [...byId.values()], disabled: [], problems, notes };
}

/** Keeps the plugins that can run, each after those that it requires. */
export function runnable(
  { plugins, problems, notes }: DiscoveredPlugins,
  turnedOff: ReadonlySet<string> = new Set(),
  checkCache?: CheckCache,
): DiscoveredPlugins {
  const off = new Set(plugins.map(({ manifest }) => manifest.id).filter((id) => turnedOff.has(id)));
  // A set's iterator also visits what is added on the way.
  for (const id of off) {
    for (const { manifest } of plugins)
      if (Object.hasOwn(manifest.requires ?? {}, id)) off.add(manifest.id);
  }
  const resolved = resolvePlugins(
    plugins.filter(({ manifest }) => !off.has(manifest.id)),
    checkCache,
  );
  const disabled = plugins.filter(({ manifest }) => off.has(manifest.id));
  return {
    plugins: resolved.plugins,
    disabled,
    problems: [...problems, ...resolved.problems],
    notes,
  };
}

/** Thousands of small questions to the disk are answered far sooner without a turn of the event loop for each. */
function pluginFoldersIn({ folder, named }: PluginSource, problems: Problem[]): string[] {
  const reportProblem = (message: string): string[] => {
    problems.push({ severity: 'warning', file: folder, line: 1, column: 1, message });
    return [];
  };
  let names: string[];
  try {
    names = fs.readdirSync(folder);
  } catch (error) {
    return !named && hasCode(error, 'ENOENT')
      ? []
      : reportProblem(`cannot be searched for plugins: ${causeOf(error)}.`);
  }
  if (names.includes(MANIFEST_FILE)) return [folder];

  const candidates = names.filter((name) => !name.startsWith('.')).sort();
  const inside = path.join(folder, path.sep);
  const found = candidates
    .map((name) => inside + name)
    .filter((each) => fs.existsSync(`${each}${path.sep}${MANIFEST_FILE}`));
  return named && found.length === 0 && candidates.length > 0
    ? reportProblem(`holds no ${MANIFEST_FILE}, and no folder with one.`)
    : found;
}

/** The ids of the plugins that the user's preferences turn off. */
export function turnedOffIn(preferences: PreferenceValues): Set<string> {
  const off = Object.keys(preferences).filter(
    (id) => id.startsWith(PLUGIN_PREFIX) && preferences[id] === false,
  );
  return new Set(off.map((id) => id.slice(PLUGIN_PREFIX.length)));
}
