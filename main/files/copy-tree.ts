import fs from 'node:fs/promises';
import path from 'node:path';
import { t } from '../../shared/l10n/translate';
import { entriesOf, onDisk, targetOfLink } from './disk';
import { FileError } from './file-error';

/** Copies links as links, and keeps modes and times where the target's file system has them. */
export async function copyTree(from: string, to: string): Promise<void> {
  const stats = await fs.lstat(onDisk(from));
  const target = onDisk(to);
  if (stats.isSymbolicLink()) return fs.symlink(onDisk(await targetOfLink(from)), target);
  if (stats.isDirectory()) {
    // Until it is whole, it must be writable, and no more open than the original.
    await fs.mkdir(target, { mode: stats.mode | 0o700 });
    for (const { name } of await entriesOf(from))
      await copyTree(path.join(from, name), path.join(to, name));
  } else if (stats.isFile()) {
    await copyFile(from, to, stats.mode);
  } else {
    throw new FileError('NOT_A_FILE', t('{path} is not a regular file', { path: from }));
  }
  await fs.utimes(target, stats.atime, stats.mtime).catch(() => undefined);
  await fs.chmod(target, stats.mode).catch(() => undefined);
}

async function copyFile(from: string, to: string, mode: number): Promise<void> {
  try {
    await fs.copyFile(onDisk(from), onDisk(to), fs.constants.COPYFILE_EXCL);
  } catch {
    // The system's copy sets the mode, and so fails on mounts that have none. Any other fault recurs here.
    const source = await fs.open(onDisk(from));
    try {
      await fs.writeFile(onDisk(to), source.createReadStream(), { flag: 'wx', mode });
    } finally {
      await source.close();
    }
  }
}
