import fs from 'node:fs/promises';
import path from 'node:path';
import { t } from '../../shared/l10n/translate';
import { entriesOf, onDisk, targetOfLink } from './disk';
import { FileError } from './file-error';

/** What a copy has created. Only a folder has a mode here, which lets it be emptied. */
interface Created {
  target: string | Buffer;
  folderMode?: number;
}

/**
 * Copies links as links, and keeps modes and times where the target's file system has them.
 * After a failure it removes what it has created, and nothing else.
 */
export async function copyTree(from: string, to: string): Promise<void> {
  const created: Created[] = [];
  try {
    await copyEntry(from, to, created);
  } catch (error) {
    await removeAll(created);
    throw error;
  }
}

async function copyEntry(from: string, to: string, created: Created[]): Promise<void> {
  const stats = await fs.lstat(onDisk(from));
  const target = onDisk(to);
  if (stats.isSymbolicLink()) {
    await fs.symlink(onDisk(await targetOfLink(from)), target);
    created.push({ target });
    return;
  }
  if (stats.isDirectory()) {
    // Until it is whole, it must be writable, and no more open than the original.
    const folderMode = stats.mode | 0o700;
    await fs.mkdir(target, { mode: folderMode });
    created.push({ target, folderMode });
    for (const { name } of await entriesOf(from))
      await copyEntry(path.join(from, name), path.join(to, name), created);
  } else if (stats.isFile()) {
    await copyFile(from, to, stats.mode, created);
  } else {
    throw new FileError('NOT_A_FILE', t('{path} is not a regular file', { path: from }));
  }
  await fs.utimes(target, stats.atime, stats.mtime).catch(() => undefined);
  await fs.chmod(target, stats.mode).catch(() => undefined);
}

async function copyFile(from: string, to: string, mode: number, created: Created[]): Promise<void> {
  const target = onDisk(to);
  try {
    // If this fails, Node itself removes what it has written.
    await fs.copyFile(onDisk(from), target, fs.constants.COPYFILE_EXCL);
    created.push({ target });
  } catch {
    // The system's copy sets the mode, and so fails on mounts that have none. Any other fault recurs here.
    const source = await fs.open(onDisk(from));
    try {
      const copy = await fs.open(target, 'wx', mode);
      created.push({ target });
      await fs.writeFile(copy, source.createReadStream()).finally(() => copy.close());
    } finally {
      await source.close();
    }
  }
}

/** A folder stays if another program has put something into it. Never rejects. */
async function removeAll(created: readonly Created[]): Promise<void> {
  for (const { target, folderMode } of created)
    if (folderMode) await fs.chmod(target, folderMode).catch(() => undefined);
  for (const { target, folderMode } of [...created].reverse())
    await (folderMode ? fs.rmdir(target) : fs.unlink(target)).catch(() => undefined);
}
