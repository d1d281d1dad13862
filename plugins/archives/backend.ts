import { t } from 'mullion';
import { ArchiveCache } from './backend/archive-cache';
import { inRoughOrder } from './backend/rough-order';
import { readEntry } from './backend/zip-reading';
import { fault, type Listing, type Request } from './protocol';

const archives = new ArchiveCache();

export async function stat({ archive, names }: Request) {
  const { tree, modified } = await archives.get(archive);
  const found = tree.find(names);
  if (!found) return undefined;
  return found instanceof Map
    ? { isFolder: true, size: 0, modified }
    : { isFolder: false, size: found.size, modified: found.modified };
}

export async function list({ archive, names }: Request): Promise<Listing> {
  const found = (await archives.get(archive)).tree.find(names);
  if (!found) throw fault('ENOENT', t('it does not exist'));
  if (!(found instanceof Map)) throw fault('ENOTDIR', t('it is not a folder'));
  const folders: string[] = [];
  const files: string[] = [];
  for (const [name, child] of found) (child instanceof Map ? folders : files).push(name);
  return { folders: inRoughOrder(folders).join('/'), files: inRoughOrder(files).join('/') };
}

export async function read({ archive, names }: Request): Promise<Uint8Array> {
  const { tree, open } = await archives.get(archive);
  const found = tree.find(names);
  if (!found) throw fault('ENOENT', t('it does not exist'));
  if (found instanceof Map) throw fault('EISDIR', t('it is a folder'));
  return open((bytes) => readEntry(bytes, found));
}
