// Copies of files whose changes are discarded. Their format is in docs/stored-data.md.
import { Paths, t } from 'mullion';
import { constants } from 'node:fs';
import fs from 'node:fs/promises';
import type { BackupLocation, Backup } from './protocol';

const VERSION = 1;
const RETENTION_MS = 30 * 24 * 3600 * 1000;
const RECORD = 'discarded.json';

const onDisk = (...pieces: [string, ...string[]]): Buffer =>
  Buffer.from(Paths.toBytes(Paths.join(...pieces)));
const storeOf = (gitDir: string): string => Paths.join(gitDir, 'mullion-discarded');

const writeRecord = (folder: string, time: number, paths: readonly string[]): Promise<void> =>
  fs.writeFile(
    onDisk(folder, RECORD),
    JSON.stringify({ version: VERSION, time, paths }, undefined, 2),
  );

async function lstatIfPresent(path: string) {
  return fs.lstat(onDisk(path)).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return undefined;
    throw error;
  });
}

/** Copies a link as a link. Where nothing is, it makes nothing. */
async function copy(from: string, to: string): Promise<void> {
  const found = await lstatIfPresent(from);
  if (found?.isSymbolicLink())
    await fs.symlink(await fs.readlink(onDisk(from), 'buffer'), onDisk(to));
  if (found?.isFile()) await fs.copyFile(onDisk(from), onDisk(to), constants.COPYFILE_FICLONE);
  if (!found?.isDirectory()) return;
  await fs.mkdir(onDisk(to));
  for (const bytes of await fs.readdir(onDisk(from), 'buffer')) {
    const name = Paths.fromBytes(bytes);
    await copy(Paths.join(from, name), Paths.join(to, name));
  }
}

/** What has to go for the path to be written: itself, or a file or link that stands where one of its folders belongs. */
async function blockingPathOf(root: string, path: string): Promise<string> {
  const names = path.split('/');
  for (let depth = 1; depth < names.length; depth++) {
    const folder = names.slice(0, depth).join('/');
    const found = await lstatIfPresent(Paths.join(root, folder));
    if (!found) break;
    if (!found.isDirectory()) return folder;
  }
  return path;
}

/** The newest first. Those of a later release, and those that were cut short, are passed over. */
export async function listBackups({ gitDir }: BackupLocation): Promise<Backup[]> {
  const ids = await fs.readdir(onDisk(storeOf(gitDir))).catch(() => []);
  const all = ids.map(async (id): Promise<Backup[]> => {
    const text = await fs.readFile(onDisk(storeOf(gitDir), id, RECORD), 'utf8');
    const { version, time, paths } = JSON.parse(text) as Backup & { version: number };
    const isInside = (path: string): boolean => !path.split(/[\\/]/).includes('..');
    return version === VERSION && paths.every(isInside) ? [{ id, time, paths }] : [];
  });
  return (await Promise.all(all.map((each) => each.catch(() => []))))
    .flat()
    .sort((a, b) => b.time - a.time);
}

/** Gives the id of the copies. */
export async function keep({
  root,
  gitDir,
  paths: wanted,
}: BackupLocation & { paths: readonly string[] }): Promise<string> {
  const time = Date.now();
  const id = `${new Date(time).toISOString().replaceAll(':', '-')}-${process.hrtime.bigint() % 1_000_000n}`;
  const folder = Paths.join(storeOf(gitDir), id);
  const paths = [...new Set(await Promise.all(wanted.map((path) => blockingPathOf(root, path))))];
  await fs.mkdir(onDisk(folder), { recursive: true });
  try {
    for (const [index, path] of paths.entries())
      await copy(Paths.join(root, path), Paths.join(folder, String(index)));
    await writeRecord(folder, time, paths);
  } catch (error) {
    await fs.rm(onDisk(folder), { recursive: true, force: true });
    throw new Error(
      t('Nothing was changed, since no copy could be kept: {cause}', {
        cause: (error as Error).message,
      }),
      { cause: error },
    );
  }
  for (const old of await listBackups({ root, gitDir }))
    if (old.time < time - RETENTION_MS)
      await fs.rm(onDisk(storeOf(gitDir), old.id), { recursive: true, force: true });
  return id;
}

export async function remove({
  root,
  paths,
}: {
  root: string;
  paths: readonly string[];
}): Promise<void> {
  for (const path of paths)
    await fs.rm(onDisk(root, await blockingPathOf(root, path)), { recursive: true, force: true });
}

/** What is there now is kept first, so that this can be taken back too. */
export async function restore({
  root,
  gitDir,
  id,
}: BackupLocation & { id: string }): Promise<void> {
  const kept = (await listBackups({ root, gitDir })).find((each) => each.id === id);
  if (!kept)
    throw new Error(
      t('The discarded changes are no longer in {folder}.', { folder: storeOf(gitDir) }),
    );
  const folder = Paths.join(storeOf(gitDir), id);
  // Dated anew, or keeping the present files might clear these away as too old.
  await writeRecord(folder, Date.now(), kept.paths);
  await keep({ root, gitDir, paths: kept.paths });
  await remove({ root, paths: kept.paths });
  for (const [index, path] of kept.paths.entries()) {
    await fs.mkdir(onDisk(root, path, '..'), { recursive: true });
    await copy(Paths.join(folder, String(index)), Paths.join(root, path));
  }
}
