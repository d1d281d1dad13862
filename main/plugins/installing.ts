import fs from 'node:fs/promises';
import path from 'node:path';
import { type Manifest, formatProblem } from '../../shared/manifest';
import { readPluginFolder } from './plugin-folder';
import { explained, FileError, unlessMissing } from '../files/file-error';
import { realPath } from '../files/real-path';
import { Paths } from '../../shared/paths';
import { copyTree } from '../files/copy-tree';

/** The manifest of a plugin that the user wants to install. */
export async function inspectPlugin(folder: string): Promise<Manifest> {
  const { plugin, problems } = await readPluginFolder(folder, false);
  if (!plugin || problems.some(({ severity }) => severity === 'error'))
    throw new Error(
      `${folder} is not a plugin that can be installed.\n${problems.map(formatProblem).join('\n')}`,
    );
  return plugin.manifest;
}

/** Copies a plugin into the user's plugins. An earlier one of its name is kept, in a hidden folder. */
export async function installPlugin(folder: string, pluginsFolder: string): Promise<string> {
  const { id } = await inspectPlugin(folder);
  const target = path.join(pluginsFolder, id);
  const hidden = (purpose: string): string =>
    path.join(pluginsFolder, `.${id}-${purpose}-${Date.now()}`);
  await explained('install', folder, async () => {
    const source = await realPath(folder);
    if (Paths.contains(await realPath(pluginsFolder), source))
      throw new FileError('EEXIST', 'it is in the plugins folder already');
    const copy = hidden('new');
    try {
      await copyTree(source, copy);
      await unlessMissing(fs.rename(target, hidden('replaced')));
      await fs.rename(copy, target);
    } finally {
      await fs.rm(copy, { recursive: true, force: true });
    }
  });
  return target;
}
