// Copying where no one file system can do it by itself.
import { Paths } from '../../shared/base/paths';
import type { FolderEntry } from '../../shared/ipc/files';
import { t } from '../../shared/l10n/translate';
import { refuseTo } from './file-failure';
import type { FileStore } from './file-store';
import { MAX_DEPTH } from './walk';

export interface Place {
  store: FileStore;
  path: string;
}

const refuse = ({ path }: Place, code: string, cause?: string): Promise<never> =>
  refuseTo('copy', path, code, cause);

/** Never replaces anything. After a failure it removes what it has made, if the target can delete. */
export async function copyTree(from: Place, to: Place): Promise<void> {
  const [source, taken, can] = await Promise.all([
    from.store.stat(from.path),
    to.store.stat(to.path),
    to.store.abilities(Paths.dirname(to.path)),
  ]);
  if (!source) return refuse(from, 'ENOENT');
  if (taken)
    return refuse(from, 'EEXIST', t('{path} exists already', { path: Paths.readable(to.path) }));
  if (Paths.contains(from.path, to.path))
    return refuse(from, 'EINVAL', t('a folder cannot go inside itself'));
  let hasBegun = false;

  const copy = async (each: Place, kind: FolderEntry['kind'], target: string, depth: number) => {
    if (kind === 'other') return refuse(each, 'NOT_A_FILE', t('it is not a regular file'));
    if (depth > MAX_DEPTH)
      return refuse(each, 'ELOOP', t('it lies over {depth} folders deep', { depth: MAX_DEPTH }));
    if (kind === 'file') {
      const bytes = await each.store.readBytes(each.path);
      // On the disk, two names may differ only in case, or a broken link may have the name.
      if (Paths.schemeOf(target) === undefined) await to.store.createFile(target);
      else if (depth > 0 && (await to.store.stat(target))) return refuse(each, 'EEXIST');
      hasBegun = true;
      return to.store.writeBytes(target, bytes);
    }
    const entries = await each.store.list(each.path);
    if (can.createFolder || !can.write) await to.store.createFolder(target);
    hasBegun = true;
    for (const entry of entries) {
      const inner = { store: each.store, path: Paths.join(each.path, entry.name) };
      if (!staysInside(target, entry.name))
        return refuse(inner, 'EINVAL', t('its name would lead outside the target'));
      await copy(inner, entry.kind, Paths.join(target, entry.name), depth + 1);
    }
  };

  try {
    await copy(from, source.kind, to.path, 0);
  } catch (error) {
    if (hasBegun) await to.store.remove(to.path, true).catch(() => undefined);
    throw error;
  }
}

/** On Windows, a backslash in a name makes a path of it, and a colon names a stream of another file. */
export function staysInside(folder: string, name: string): boolean {
  const path = Paths.join(folder, name);
  const isWindows = !folder.startsWith('/') && Paths.schemeOf(folder) === undefined;
  return Paths.relative(folder, path) === name && !(isWindows && /[\\:]/.test(name));
}
