import fs from 'node:fs/promises';
import { Paths, t } from 'mullion';
import { fault, NEEDS_BYTES, type ArchiveSource } from '../protocol';
import { inMemory, onDisk, type OpenSource } from './byte-source';
import { EntryTree } from './entry-tree';
import { MEGABYTE } from './limits';
import type { ZipEntry } from './zip-entry';
import { readDirectory } from './zip-reading';

const MAX_ARCHIVES = 32;
const MAX_BYTES = 256 * MEGABYTE;
/** Roughly what a file or folder takes in the tree. */
const BYTES_PER_ENTRY = 300;

export interface Archive {
  tree: EntryTree<ZipEntry>;
  open: OpenSource;
  /** The file's time of change, or 0 if it is not on the disk. */
  modified: number;
}

interface Kept {
  version: string;
  archive: Promise<Archive>;
  bytes: number;
}

/** The directories of the archives that were used last, and the bytes of those that are not on the disk. */
export class ArchiveCache {
  /** The one that was used last comes last. */
  private readonly kept = new Map<string, Kept>();

  async get({ path, version, bytes }: ArchiveSource): Promise<Archive> {
    if (version === undefined) return this.getFromDisk(path);
    const known = this.recall(path, version);
    if (known) return known;
    // Not translated: the window answers it by sending the archive.
    if (!bytes) throw fault(NEEDS_BYTES, 'the archive has not been sent');
    return this.load(path, version, { open: inMemory(bytes), modified: 0 }, bytes.length);
  }

  private async getFromDisk(path: string): Promise<Archive> {
    const file = Buffer.from(Paths.toBytes(path));
    const info = await fs.stat(file);
    if (!info.isFile()) throw fault('NOT_A_FILE', t('the archive is not a regular file'));
    const version = [info.ino, info.size, info.mtimeMs, info.ctimeMs].join();
    return (
      this.recall(path, version) ??
      this.load(path, version, { open: onDisk(file), modified: info.mtimeMs }, 0)
    );
  }

  private recall(path: string, version: string): Promise<Archive> | undefined {
    const kept = this.kept.get(path);
    this.kept.delete(path);
    if (kept?.version !== version) return undefined;
    this.kept.set(path, kept);
    return kept.archive;
  }

  private async load(
    path: string,
    version: string,
    file: Omit<Archive, 'tree'>,
    bytes: number,
  ): Promise<Archive> {
    const archive = file
      .open(readDirectory)
      .then((entries) => ({ ...file, tree: new EntryTree(entries) }));
    const kept = { version, archive, bytes };
    this.kept.set(path, kept);
    try {
      kept.bytes += (await archive).tree.size * BYTES_PER_ENTRY;
    } catch (error) {
      if (this.kept.get(path) === kept) this.kept.delete(path);
      throw error;
    }
    this.trim();
    return archive;
  }

  /** The newest stays, however large it is. */
  private trim(): void {
    let total = [...this.kept.values()].reduce((sum, { bytes }) => sum + bytes, 0);
    for (const [path, { bytes }] of this.kept) {
      const { size } = this.kept;
      if (size === 1 || (size <= MAX_ARCHIVES && total <= MAX_BYTES)) return;
      this.kept.delete(path);
      total -= bytes;
    }
  }
}
