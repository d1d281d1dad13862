// The files that hold new content until they take the old one's place. A crash can leave one behind.
import fs from 'node:fs/promises';
import path from 'node:path';
import { onDisk } from './disk';
import { newShortId } from './digest';

/** A younger one may belong to a save that another Mullion is making. */
const LEFT_OVER_AFTER_MS = 10 * 60 * 1000;

export const isTemporary = (name: string): boolean => /^\.mullion-[\da-f]{12}\.tmp$/.test(name);

export const temporaryBeside = (file: string): string =>
  path.join(path.dirname(file), `.mullion-${newShortId()}.tmp`);

/** Removes those among a folder's entries that were last written before that time. Never rejects. */
export async function clearLeftOvers(
  folder: string,
  names: readonly string[],
  before = Date.now() - LEFT_OVER_AFTER_MS,
): Promise<void> {
  for (const name of names.filter(isTemporary)) {
    const file = onDisk(path.join(folder, name));
    const stats = await fs.lstat(file).catch(() => undefined);
    if (stats?.isFile() && stats.mtimeMs < before) await fs.unlink(file).catch(() => undefined);
  }
}
