import { Paths, type IWorkspace } from 'mullion';
import { rootOf, servesTextsOffDisk, type Source } from './entry';
import type { ServerFolders } from './launcher';
import { isOnDisk } from './uris';

/** What decides which of an entry's servers a text gets. */
export interface Place {
  path: string;
  source: Source;
  /** The page's folder that holds the root. */
  inside: string | undefined;
  folders: ServerFolders;
}

/**
 * Undefined if the entry cannot serve the text: it is not on the disk, or its folder is missing.
 * @param folder the page's folder that holds the text, if any
 * @param pluginFolder where a server runs whose texts have no folder on the disk
 */
export async function placeOf(
  path: string,
  folder: string | undefined,
  source: Source,
  pluginFolder: string | undefined,
  workspace: Pick<IWorkspace, 'stat'>,
): Promise<Place | undefined> {
  if (isOnDisk(path)) {
    const inside = folder !== undefined && Paths.contains(folder, path) ? folder : undefined;
    const { rootFiles = [] } = source.data;
    // Above a lone file, the nearest repository may be the whole home.
    const markers =
      inside !== undefined && rootFiles.length > 0 ? [...rootFiles, '.git'] : rootFiles;
    const found = await rootOf(path, inside, markers, workspace);
    const root = found ?? Paths.dirname(path);
    const folders = { root, trusted: inside ?? root, isProject: found !== undefined };
    const info = await workspace.stat(root).catch(() => undefined);
    if (info?.kind === 'folder') return { path, source, inside, folders };
  }
  if (pluginFolder === undefined || !servesTextsOffDisk(source)) return undefined;
  const folders = { root: pluginFolder, trusted: pluginFolder, isProject: false, isDetached: true };
  return { path, source, inside: undefined, folders };
}
