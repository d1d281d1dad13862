// Creating, moving, copying and deleting. None of them ever replaces what is there.
import { shell } from 'electron';
import fs from 'node:fs/promises';
import path from 'node:path';
import { explained, codeOf, FileError, unlessMissing } from './file-error';
import { writesDone } from './workspace-files';
import { Paths } from '../../shared/paths';
import { realPath } from './safe-write';

export function createFile(file: string): Promise<void> {
  return explained('create', file, async () => {
    await fs.mkdir(path.dirname(file), { recursive: true });
    await fs.writeFile(file, '', { flag: 'wx' });
  });
}

export function createFolder(folder: string): Promise<void> {
  return explained('create', folder, async () => {
    await fs.mkdir(path.dirname(folder), { recursive: true });
    await fs.mkdir(folder);
  });
}

export function move(from: string, to: string): Promise<void> {
  return explained('move', from, async () => {
    await writesDone();
    await checkTarget(from, to, true);
    try {
      await fs.rename(from, to);
    } catch (error) {
      if (codeOf(error) !== 'EXDEV') throw error;
      await copyTree(from, to);
      await fs.rm(from, { recursive: true });
    }
  });
}

export function copy(from: string, to: string): Promise<void> {
  return explained('copy', from, async () => {
    await checkTarget(from, to, false);
    await copyTree(from, to);
  });
}

export function remove(file: string, permanently: boolean): Promise<void> {
  return explained('delete', file, async () => {
    await fs.lstat(file);
    if (permanently) return fs.rm(file, { recursive: true });
    await shell.trashItem(file).catch(() => {
      throw new FileError('NO_TRASH', 'it cannot be moved to the trash');
    });
  });
}

export function copyTree(from: string, to: string): Promise<void> {
  return fs.cp(from, to, {
    recursive: true,
    force: false,
    errorOnExist: true,
    verbatimSymlinks: true,
    preserveTimestamps: true,
  });
}

async function checkTarget(from: string, to: string, mayChangeCase: boolean): Promise<void> {
  const [source, target] = await Promise.all([fs.lstat(from), unlessMissing(fs.lstat(to))]);
  const onlyCase =
    mayChangeCase && from.toLowerCase() === to.toLowerCase() && source.ino === target?.ino;
  if (target && !onlyCase) throw new FileError('EEXIST', `${to} exists already`);
  if (
    source.isDirectory() &&
    Paths.contains(await realPath(from), await realPath(path.dirname(to)))
  )
    throw new FileError('EINVAL', 'a folder cannot go inside itself');
  await fs.mkdir(path.dirname(to), { recursive: true });
}
