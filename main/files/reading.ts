import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, hasCode } from '../../shared/base/error-codes';
import type { Encoding } from '../../shared/base/encodings';
import {
  PIECE_LENGTH,
  type TransferredText,
  type FileStamp,
  type TextFile,
  type TextPiece,
} from '../../shared/ipc/texts';
import type { FileInfo, FileKind, FolderEntry } from '../../shared/ipc/files';
import { MAX_FILE_BYTES, MEGABYTE } from '../../shared/base/file-sizes';
import { Paths } from '../../shared/base/paths';
import { t } from '../../shared/l10n/translate';
import { stampOf } from './digest';
import { entriesOf, onDisk, resolveLinks, type DirectoryEntry } from './disk';
import { causeOf, withFileErrors, FileError, unlessMissing } from './file-error';
import { realPath } from './real-path';
import { clearLeftOvers, isTemporary } from './temporary-files';
import { decodeInPieces, decodeText } from './text-codec';

function kindOf(entry: Omit<DirectoryEntry, 'name'>): FileKind {
  if (entry.isDirectory()) return 'folder';
  return entry.isFile() ? 'file' : 'other';
}

/** Its failure gives only the cause, and the renderer makes the sentence. */
export const listFolder = (folder: string): Promise<FolderEntry[]> =>
  listingOf(folder).catch((error: unknown) => {
    throw new FileError(codeOf(error) ?? 'FAILED', causeOf(error));
  });

async function listingOf(folder: string): Promise<FolderEntry[]> {
  const all = await entriesOf(folder);
  const entries = all.filter(({ name }) => !isTemporary(name));
  if (entries.length < all.length)
    await clearLeftOvers(
      folder,
      all.map(({ name }) => name),
    );
  return Promise.all(
    entries.map(async (entry) => {
      const { name } = entry;
      if (!entry.isSymbolicLink()) return { name, kind: kindOf(entry), link: false };
      return { name, link: true, ...(await targetOf(folder, name)) };
    }),
  );
}

/** A link to a folder above it could be followed for ever, so it counts as no folder. */
async function targetOf(
  folder: string,
  name: string,
): Promise<Pick<FolderEntry, 'kind' | 'fault'>> {
  try {
    const target = await resolveLinks(path.join(folder, name));
    const kind = kindOf(await fs.stat(onDisk(target)));
    for (let above = folder; kind === 'folder'; above = path.dirname(above)) {
      if (Paths.contains(target, await resolveLinks(above)))
        return { kind: 'other', fault: 'loop' };
      if (above === path.dirname(above)) break;
    }
    return { kind };
  } catch (error) {
    return { kind: 'other', fault: hasCode(error, 'ELOOP') ? 'loop' : 'broken' };
  }
}

export function fileInfo(file: string): Promise<FileInfo | undefined> {
  return withFileErrors('stat', file, async () => {
    const stats = await unlessMissing(fs.stat(onDisk(file)));
    return stats && { kind: kindOf(stats), size: stats.size, modified: stats.mtimeMs };
  });
}

/** Refuses a FIFO or a device, which could block for ever, and a file over the limit. */
export async function readRegularFile(file: string, limit = MAX_FILE_BYTES): Promise<Buffer> {
  const stats = await fs.stat(onDisk(file));
  if (stats.isDirectory()) throw new FileError('EISDIR', t('it is a folder'));
  if (!stats.isFile()) throw new FileError('NOT_A_FILE', t('it is not a regular file'));
  if (stats.size > limit)
    throw new FileError(
      'TOO_LARGE',
      t('it is larger than {size, number} MB', { size: limit / MEGABYTE }),
    );
  return fs.readFile(onDisk(file));
}

export function readBytes(file: string): Promise<Uint8Array> {
  return withFileErrors('read', file, () => readRegularFile(file));
}

/** Takes the pieces of a long text, and names their transfer. */
type Offer = (pieces: Iterator<TextPiece>) => TransferredText;

export function readText(
  file: string,
  encoding: Encoding | undefined,
  offer: Offer,
): Promise<TextFile> {
  return withFileErrors('read', file, async () =>
    decodeFile(await readRegularFile(file), encoding, offer),
  );
}

export async function decodeFile(
  bytes: Buffer,
  encoding: Encoding | undefined,
  offer: Offer,
): Promise<TextFile> {
  const stamp = await stampOf(bytes);
  if (bytes.length <= PIECE_LENGTH) return { ...(await decodeText(bytes, encoding)), stamp };
  const { pieces, format } = await decodeInPieces(bytes, encoding);
  return { text: offer(pieces), format, stamp };
}

export function fileStamp(file: string): Promise<FileStamp> {
  return withFileErrors('read', file, async () =>
    stampOf(await unlessMissing(readRegularFile(file))),
  );
}

export function canonicalPath(file: string): Promise<string> {
  return realPath(file).catch(() => file);
}
