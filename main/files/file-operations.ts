// Creating, moving, copying and deleting. None of them ever replaces what is there.
import fs from 'node:fs/promises';
import path from 'node:path';
import { hasCode } from '../../shared/base/error-codes';
import { Paths } from '../../shared/base/paths';
import { t } from '../../shared/l10n/translate';
import { copyTree } from './copy-tree';
import { makeFolders, onDisk } from './disk';
import { withFileErrors, FileError, unlessMissing } from './file-error';
import { realPath } from './real-path';

export function createFile(file: string): Promise<void> {
  return withFileErrors('create', file, async () => {
    await makeFolders(path.dirname(file));
    await fs.writeFile(onDisk(file), '', { flag: 'wx' });
  });
}

export function createFolder(folder: string): Promise<void> {
  return withFileErrors('create', folder, async () => {
    await makeFolders(path.dirname(folder));
    await fs.mkdir(onDisk(folder));
  });
}

export function move(from: string, to: string): Promise<void> {
  return withFileErrors('move', from, async () => {
    await checkTarget(from, to, true);
    try {
      await fs.rename(onDisk(from), onDisk(to));
    } catch (error) {
      if (!hasCode(error, 'EXDEV')) throw error;
      await copyTree(from, to);
      // If this fails halfway, the copy is the only whole one, and must stay.
      await fs.rm(onDisk(from), { recursive: true });
    }
  });
}

export function copy(from: string, to: string): Promise<void> {
  return withFileErrors('copy', from, async () => {
    await checkTarget(from, to, false);
    await copyTree(from, to);
  });
}

/** @param trash moves it to the system's trash. Without it, it is deleted for good. */
export function remove(file: string, trash?: (file: string) => Promise<void>): Promise<void> {
  return withFileErrors('delete', file, async () => {
    await fs.lstat(onDisk(file));
    if (!trash) return fs.rm(onDisk(file), { recursive: true });
    await trash(file).catch(() => {
      throw new FileError('NO_TRASH', t('it cannot be moved to the trash'));
    });
  });
}

async function checkTarget(from: string, to: string, mayRespell: boolean): Promise<void> {
  const [source, target] = await Promise.all([
    fs.lstat(onDisk(from)),
    unlessMissing(fs.lstat(onDisk(to))),
  ]);
  // Many file systems tell neither cases nor normalisations apart.
  const folded = (file: string): string => file.normalize().toLowerCase();
  const isRespelt = mayRespell && folded(from) === folded(to) && source.ino === target?.ino;
  if (target && !isRespelt) throw new FileError('EEXIST', t('{path} exists already', { path: to }));
  if (
    source.isDirectory() &&
    Paths.contains(await realPath(from), await realPath(path.dirname(to)))
  )
    throw new FileError('EINVAL', t('a folder cannot go inside itself'));
  await makeFolders(path.dirname(to));
}
