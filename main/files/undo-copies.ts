import { rmSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { copyTree } from './copy-tree';
import { entriesOf, onDisk } from './disk';
import { newId } from './digest';

const LIMITS = { bytes: 50_000_000, entries: 2000 };
/** Of all copies together. The oldest go first. */
const MAX_TOTAL_BYTES = 500_000_000;

/** Copies of what is about to be deleted, for Undo. No system offers a way back out of its trash. */
export class UndoCopies {
  private readonly folder: string;
  private readonly kept: { copy: string; bytes: number }[] = [];

  constructor(userData: string) {
    this.folder = path.join(userData, 'undo');
  }

  /** Undefined for what is too large, or cannot be read whole. */
  async keep(file: string): Promise<string | undefined> {
    const copy = path.join(this.folder, newId());
    const size = { bytes: 0, entries: 0 };
    try {
      if (!(await fits(file, size))) return undefined;
      await fs.mkdir(this.folder, { recursive: true, mode: 0o700 });
      await copyTree(file, copy);
    } catch {
      return undefined;
    }
    this.kept.push({ copy, bytes: size.bytes });
    while (this.kept.reduce((sum, { bytes }) => sum + bytes, 0) > MAX_TOTAL_BYTES)
      await discard(this.kept.shift()?.copy ?? copy);
    return copy;
  }

  /** Those of an earlier run, which has crashed. */
  async clearStale(): Promise<void> {
    if (this.kept.length === 0) await discard(this.folder);
  }

  clear(): void {
    try {
      if (this.kept.length > 0) rmSync(this.folder, { recursive: true, force: true });
    } catch {
      // The next start tries again.
    }
  }
}

const discard = (file: string): Promise<void> =>
  fs.rm(file, { recursive: true, force: true }).catch(() => undefined);

/** Adds the file or folder to `size`. Returns false as soon as `size` exceeds the limits. */
async function fits(file: string, size: typeof LIMITS): Promise<boolean> {
  const stats = await fs.lstat(onDisk(file));
  size.bytes += stats.size;
  size.entries++;
  if (size.entries > LIMITS.entries || size.bytes > LIMITS.bytes) return false;
  for (const { name } of stats.isDirectory() ? await entriesOf(file) : [])
    if (!(await fits(path.join(file, name), size))) return false;
  return true;
}
