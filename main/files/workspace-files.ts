import { createHash } from 'node:crypto';
import type { Dirent, Stats } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import {
  NO_FILE,
  type FileInfo,
  type FileKind,
  type FileStamp,
  type FolderEntry,
  type TextFile,
  type TextFormat,
  type WriteOptions,
} from '../../shared/ipc';
import { Turns } from '../../shared/turns';
import { codeOf, explained, FileError, unlessMissing } from './file-error';
import { realPath, safeWrite } from './safe-write';
import { decodeText, encodeText, PLAIN_UTF8 } from './text-codec';

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 128 * MEGABYTE;

const writes = new Turns();

const kindOf = (entry: Dirent | Stats): FileKind =>
  entry.isDirectory() ? 'folder' : entry.isFile() ? 'file' : 'other';

const stampOf = (bytes: Uint8Array): FileStamp => createHash('sha1').update(bytes).digest('hex');

export function listFolder(folder: string): Promise<FolderEntry[]> {
  return explained('list', folder, async () => {
    const entries = await fs.readdir(folder, { withFileTypes: true });
    return Promise.all(
      entries.map(async (entry) => {
        const { name } = entry;
        if (!entry.isSymbolicLink()) return { name, kind: kindOf(entry), link: false };
        const kind = await fs.stat(path.join(folder, name)).then(kindOf, (): FileKind => 'other');
        return { name, kind, link: true };
      }),
    );
  });
}

export function fileInfo(file: string): Promise<FileInfo | undefined> {
  return explained('look at', file, async () => {
    const stats = await unlessMissing(fs.stat(file));
    return stats && { kind: kindOf(stats), size: stats.size, modified: stats.mtimeMs };
  });
}

/** Refuses a FIFO or a device, which could block for ever, and a file over the limit. */
export async function readRegularFile(file: string, limit = MAX_FILE_BYTES): Promise<Buffer> {
  const stats = await fs.stat(file);
  if (stats.isDirectory()) throw new FileError('EISDIR', 'it is a folder');
  if (!stats.isFile()) throw new FileError('NOT_A_FILE', 'it is not a regular file');
  if (stats.size > limit)
    throw new FileError('TOO_LARGE', `it is larger than ${limit / MEGABYTE} MB`);
  return fs.readFile(file);
}

export function readBytes(file: string): Promise<Uint8Array> {
  return explained('read', file, () => readRegularFile(file));
}

export function readText(file: string): Promise<TextFile> {
  return explained('read', file, async () => {
    const bytes = await readRegularFile(file);
    return { ...decodeText(bytes), stamp: stampOf(bytes) };
  });
}

export function writeBytes(file: string, bytes: Uint8Array): Promise<void> {
  return inTurn(file, () => safeWrite(file, bytes));
}

export function writeText(file: string, text: string, options: WriteOptions): Promise<FileStamp> {
  return inTurn(file, async () => {
    const { format, expectedStamp } = options;
    const needsOld = !format || expectedStamp !== undefined;
    const old = needsOld ? await unlessMissing(readRegularFile(file)) : undefined;
    const stamp = old ? stampOf(old) : NO_FILE;
    if (old && expectedStamp !== undefined && stamp !== expectedStamp) {
      throw new FileError('CHANGED', 'it has changed on disk');
    }
    const bytes = encodeText(text, format ?? formatOf(old));
    await safeWrite(file, bytes);
    return stampOf(bytes);
  });
}

/** Settles when every write that has been asked for is over. */
export function writesDone(): Promise<void> {
  return writes.take(() => Promise.resolve());
}

export function canonicalPath(file: string): Promise<string> {
  return realPath(file).catch(() => file);
}

/** Writes happen in the order of asking, so that the last one to a file is the one that stays. */
function inTurn<T>(file: string, write: () => Promise<T>): Promise<T> {
  return writes.take(() => explained('save', file, write));
}

function formatOf(bytes: Buffer | undefined): TextFormat {
  try {
    return bytes ? decodeText(bytes).format : PLAIN_UTF8;
  } catch (error) {
    if (codeOf(error) === 'BINARY') return PLAIN_UTF8;
    throw error;
  }
}
