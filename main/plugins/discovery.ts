import fs from 'node:fs/promises';
import path from 'node:path';
import type { Problem } from '../../shared/manifest';
import { causeOf, codeOf } from '../files/file-error';
import { MANIFEST_FILE, readPluginFolder, type PluginFolder } from './plugin-folder';
import { resolvePlugins } from './resolution';

export interface PluginSource {
  /** A plugin's folder, or a folder of them. */
  folder: string;
  bundled?: boolean;
  /** The user named it, and so is told if it holds no plugin. */
  named?: boolean;
}

export interface Catalogue {
  plugins: PluginFolder[];
  problems: Problem[];
  /** For the log. */
  notes: string[];
}

/** Many plugins must not use up the process's file handles. */
const READ_AT_ONCE = 64;

/** Finds the plugins that can run. Of two with one id, the one from the later source wins. */
export async function discoverPlugins(sources: readonly PluginSource[]): Promise<Catalogue> {
  const byId = new Map<string, PluginFolder>();
  const problems: Problem[] = [];
  const notes: string[] = [];
  for (const source of sources) {
    const folders = await pluginFoldersIn(source, problems);
    for (let start = 0; start < folders.length; start += READ_AT_ONCE) {
      const batch = folders.slice(start, start + READ_AT_ONCE);
      const results = await Promise.all(
        batch.map((each) => readPluginFolder(each, source.bundled ?? false)),
      );
      for (const { plugin, problems: found } of results) {
        problems.push(...found);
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
  const resolved = resolvePlugins([...byId.values()]);
  return { plugins: resolved.plugins, problems: [...problems, ...resolved.problems], notes };
}

async function pluginFoldersIn(
  { folder, named }: PluginSource,
  problems: Problem[],
): Promise<string[]> {
  const complain = (message: string): string[] => {
    problems.push({ severity: 'error', file: folder, line: 1, column: 1, message });
    return [];
  };
  let names: string[];
  try {
    names = await fs.readdir(folder);
  } catch (error) {
    return !named && codeOf(error) === 'ENOENT'
      ? []
      : complain(`cannot be searched for plugins: ${causeOf(error)}.`);
  }
  if (names.includes(MANIFEST_FILE)) return [folder];

  const candidates = names.filter((name) => !name.startsWith('.')).sort();
  const found = await Promise.all(
    candidates.map((name) =>
      fs.lstat(path.join(folder, name, MANIFEST_FILE)).then(
        () => [path.join(folder, name)],
        () => [],
      ),
    ),
  );
  if (named && found.flat().length === 0)
    return complain(`holds no ${MANIFEST_FILE}, and no folder with one.`);
  return found.flat();
}
