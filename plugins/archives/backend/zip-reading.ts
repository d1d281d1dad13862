// Reads an archive's directory and its entries. An error's message follows "Cannot read a.zip:".
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { t } from 'mullion';
import { Entry, fromRandomAccessReaderPromise, type ZipFile } from 'yauzl';
import { fault } from '../protocol';
import type { ByteSource } from './byte-source';
import {
  ANY_RATIO_BYTES,
  MAX_ENTRIES,
  MAX_ENTRY_BYTES,
  MAX_NAMES_BYTES,
  MAX_RATIO,
  MEGABYTE,
} from './limits';
import { ReadAhead } from './read-ahead';
import { withoutSurroundings } from './zip-bounds';
import { ZipEntry } from './zip-entry';

const STORED = 0;
const DEFLATED = 8;
// Not translated: these are the names of formats.
const OTHER_METHODS: Readonly<Record<number, string>> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
  95: 'XZ',
  98: 'PPMd',
};

const damaged = (detail: string): Error =>
  fault('DAMAGED', t('the archive is damaged: {detail}', { detail }));

export async function readDirectory(whole: ByteSource): Promise<ZipEntry[]> {
  const source = await withoutSurroundings(whole);
  const entries: ZipEntry[] = [];
  let namesBytes = 0;
  let packedBytes = 0;
  await withZip(source, MEGABYTE, async (zip) => {
    for await (const found of zip.eachEntry()) {
      const entry = new ZipEntry(found);
      entries.push(entry);
      namesBytes += found.fileNameLength;
      if (entry.offset + entry.packedSize <= source.size) packedBytes += entry.packedSize;
      if (entries.length > MAX_ENTRIES || namesBytes > MAX_NAMES_BYTES)
        throw fault('TOO_LARGE', t('the archive’s list of entries is too long'));
    }
  });
  // Entries that share their data get round the limit on the ratio.
  if (packedBytes > source.size) throw damaged(t('its entries overlap'));
  return entries;
}

export async function readEntry(whole: ByteSource, entry: ZipEntry): Promise<Uint8Array> {
  requireReadable(entry);
  const source = await withoutSurroundings(whole);
  const place = { relativeOffsetOfLocalHeader: entry.offset, compressedSize: entry.packedSize };
  const { fileDataStart } = await withZip(source, 0, (zip) =>
    zip.readLocalFileHeaderPromise(Object.assign(new Entry(), place), { minimal: true }),
  );
  const packed = await source.read(fileDataStart, entry.packedSize);
  const bytes = entry.method === STORED ? packed : await inflate(packed, entry.size);
  if (bytes.length !== entry.size)
    throw damaged(t('the entry does not have the size that it states'));
  if (crcOf(bytes) !== entry.crc) throw damaged(t('the entry’s checksum (CRC) is wrong'));
  // A view would take the whole of its buffer along to the window.
  return bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
}

function requireReadable({ isEncrypted, method, size, packedSize }: ZipEntry): void {
  if (isEncrypted) throw fault('ENCRYPTED', t('it is encrypted, and passwords are not supported'));
  if (method !== STORED && method !== DEFLATED) {
    const name = OTHER_METHODS[method];
    throw fault(
      'ENOTSUP',
      name === undefined
        ? t('its compression method, number {method}, is not supported', { method })
        : t('its compression method, {name}, is not supported', { name }),
    );
  }
  if (Math.max(size, packedSize) > MAX_ENTRY_BYTES)
    throw fault(
      'TOO_LARGE',
      t('it is larger than {size, number} MB', { size: MAX_ENTRY_BYTES / MEGABYTE }),
    );
  if (size > ANY_RATIO_BYTES && size > MAX_RATIO * packedSize)
    throw fault(
      'TOO_LARGE',
      t(
        'it is too large for its packed size: its compression ratio is over the limit of {ratio, number} to 1',
        { ratio: MAX_RATIO },
      ),
    );
}

/** It stops as soon as there is more than the stated size. */
async function inflate(packed: Buffer, size: number): Promise<Buffer> {
  if (packed.length === 0) return packed;
  try {
    return await promisify(zlib.inflateRaw)(packed, { maxOutputLength: Math.max(1, size) });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw damaged(
      code === 'ERR_BUFFER_TOO_LARGE'
        ? t('the entry is larger than the size that it states')
        : t('the entry cannot be unpacked ({message})', { message }),
    );
  }
}

/** Node 18 has no `crc32`, but ends each gzip stream with the checksum and the length. */
function crcOf(bytes: Buffer): number {
  if (typeof zlib.crc32 === 'function') return zlib.crc32(bytes);
  const stream = zlib.gzipSync(bytes, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}

async function withZip<T>(
  source: ByteSource,
  blockSize: number,
  work: (zip: ZipFile) => Promise<T>,
): Promise<T> {
  // yauzl's own checks of names and sizes would refuse the whole archive for one entry.
  const options = { decodeStrings: false, validateEntrySizes: false, autoClose: false };
  const reader = new ReadAhead(source, blockSize);
  try {
    return await work(await fromRandomAccessReaderPromise(reader, source.size, options));
  } catch (error) {
    throw explained(error as NodeJS.ErrnoException);
  }
}

/** Only yauzl's errors have no code. */
function explained(error: NodeJS.ErrnoException): Error {
  const { code, message } = error;
  if (code !== undefined) return error;
  if (message.includes('encryption'))
    return fault('ENCRYPTED', t('the archive is encrypted, and passwords are not supported'));
  if (message.startsWith('multi-disk'))
    return fault('ENOTSUP', t('an archive that is split into several files is not supported'));
  if (message.startsWith('End of central directory'))
    return fault('DAMAGED', t('it is not a zip archive, or it is damaged or cut short'));
  return damaged(message);
}
