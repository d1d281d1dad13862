import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { Problem } from '../../shared/manifest';
import type { CodeCache } from '../plugins/code-cache';
import { type PluginSource, runnable, findPlugins } from '../plugins/discovery';
import {
  KEYS_WITH_ICONS,
  MANIFEST_FILE,
  readPluginFolder,
  type PluginFolder,
} from '../plugins/plugin-folder';
import { clashingKeys, unknownIds } from '../plugins/references';

/**
 * Everything that is wrong with one plugin.
 * @param sources where the plugins that it requires may be, beside the folders next to it
 */
export async function checkPlugin(
  folder: string,
  sources: readonly PluginSource[],
  cacheIn: (folder: string) => CodeCache,
): Promise<Problem[]> {
  const { plugin, problems } = await readPluginFolder(folder, false);
  if (!plugin) return problems;

  // The neighbours may have what it requires or names, but do not run beside it unless it requires them.
  const own = await findPlugins([...sources, { folder }]);
  const all = await findPlugins([...sources, { folder: path.dirname(folder) }, { folder }]);
  const { plugins, problems: unresolved } = runnable(plugin.manifest.requires ? all : own);
  const others = plugins.filter(({ manifest }) => manifest.id !== plugin.manifest.id);
  const found = [
    ...[...unresolved, ...clashingKeys([...others, plugin])].filter(
      ({ file }) => file === path.join(folder, MANIFEST_FILE),
    ),
    ...unknownIds([plugin], all.plugins),
    ...(await missingIcons(plugin)),
    ...(plugin.manifest.main ? await compileProblems(plugin, cacheIn) : []),
  ];
  return [...new Map(found.map((problem) => [JSON.stringify(problem), problem])).values()];
}

async function compileProblems(plugin: PluginFolder, cacheIn: (folder: string) => CodeCache) {
  const scratch = await fs.mkdtemp(path.join(os.tmpdir(), 'mullion-check-'));
  try {
    return (await cacheIn(scratch).get(plugin)).problems;
  } finally {
    await fs.rm(scratch, { recursive: true, force: true });
  }
}

async function missingIcons(plugin: PluginFolder): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const key of KEYS_WITH_ICONS) {
    for (const [index, { icon }] of (plugin.manifest[key] ?? []).entries()) {
      if (icon === undefined) continue;
      await fs.access(path.join(plugin.folder, icon)).catch(() => {
        problems.push(plugin.problem([key, index, 'icon'], `the file ${icon} does not exist.`));
      });
    }
  }
  return problems;
}
