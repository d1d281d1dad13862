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
  type WriteOptions,
} from '../../shared/ipc';
import { Turns } from '../../shared/turns';
import { codeOf, explained, FileError, unlessMissing } from './file-error';
import { realPath, safeWrite } from './safe-write';
import { decodeText, encodeText } from './text-codec';
import { Paths } from '../../shared/paths';
import { type Encoding, PLAIN_UTF8, type TextFormat } from '../../shared/encodings';
import { digestOf } from '../digest';

const MEGABYTE = 1024 * 1024;
export const MAX_FILE_BYTES = 128 * MEGABYTE;

const writes = new Turns();

const kindOf = (entry: Dirent | Stats): FileKind =>
  entry.isDirectory() ? 'folder' : entry.isFile() ? 'file' : 'other';

export function listFolder(folder: string): Promise<FolderEntry[]> {
  return explained('list', folder, async () => {
    const entries = await fs.readdir(folder, { withFileTypes: true });
    return Promise.all(
      entries.map(async (entry) => {
        const { name } = entry;
        if (!entry.isSymbolicLink()) return { name, kind: kindOf(entry), link: false };
        return { name, link: true, ...(await targetOf(folder, name)) };
      }),
    );
  });
}

/** A link to a folder above it could be followed for ever, so it counts as no folder. */
async function targetOf(
  folder: string,
  name: string,
): Promise<Pick<FolderEntry, 'kind' | 'fault'>> {
  try {
    const target = await fs.realpath(path.join(folder, name));
    const kind = kindOf(await fs.stat(target));
    for (let above = folder; kind === 'folder'; above = path.dirname(above)) {
      if (Paths.contains(target, await fs.realpath(above))) return { kind: 'other', fault: 'loop' };
      if (above === path.dirname(above)) break;
    }
    return { kind };
  } catch (error) {
    return { kind: 'other', fault: codeOf(error) === 'ELOOP' ? 'loop' : 'broken' };
  }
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

export function readText(file: string, encoding?: Encoding): Promise<TextFile> {
  return explained('read', file, async () => {
    const bytes = await readRegularFile(file);
    return { ...(await decodeText(bytes, encoding)), stamp: digestOf(bytes) };
  });
}

export function fileStamp(file: string): Promise<FileStamp> {
  return explained('read', file, async () => {
    const bytes = await unlessMissing(readRegularFile(file));
    return bytes ? digestOf(bytes) : NO_FILE;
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
    const stamp = old ? digestOf(old) : NO_FILE;
    if (old && expectedStamp !== undefined && stamp !== expectedStamp) {
      throw new FileError('CHANGED', 'it has changed on disk');
    }
    const bytes = await encodeText(text, format ?? (await formatOf(old)));
    await safeWrite(file, bytes);
    return digestOf(bytes);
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

async function formatOf(bytes: Buffer | undefined): Promise<TextFormat> {
  try {
    return bytes ? (await decodeText(bytes)).format : PLAIN_UTF8;
  } catch (error) {
    if (codeOf(error) === 'BINARY') return PLAIN_UTF8;
    throw error;
  }
}
