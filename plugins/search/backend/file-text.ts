// Reads a file's text as an editor has it.
import { Paths } from 'mullion';
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';

const CHUNK_BYTES = 64 * 1024;
const PROBE_BYTES = 8192;
/** Of one piece. A string cannot be much longer. */
const MAX_BYTES = 256 * 1024 * 1024;
/** A larger file in a code page is searched here all the same, as if it were in Latin-1. */
const MAX_DECODED_ELSEWHERE = 16 * 1024 * 1024;
const LF = 0x0a;
const CR = 0x0d;

/** The file is in a code page, and must be decoded as its editor would decode it. */
export class CodePageError extends Error {}

const open = (path: string): number => fs.openSync(Buffer.from(Paths.toBytes(path)), 'r');

/** The byte-order mark, in hexadecimal digits. */
const markOf = (start: Buffer): string =>
  /^(?:fffe|feff|efbbbf)/.exec(start.toString('hex', 0, 3))?.[0] ?? '';

export const withPlainEnds = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;

/** Whether ripgrep's line numbers hold up to one of its offsets. To ripgrep, a CR by itself ends no line. */
export function countsLinesAlike(path: string, offset: number): boolean {
  if (offset === 0) return true;
  // Its offsets leave out a byte-order mark, and are of UTF-8 even if the file is not.
  const end = offset + 3;
  const buffer = Buffer.allocUnsafe(Math.min(end, 16 * CHUNK_BYTES) + 1);
  const descriptor = open(path);
  try {
    // The chunks overlap by a byte, so that each CR is seen with what follows it.
    for (let at = 0; at < end; at += buffer.length - 1) {
      const chunk = buffer.subarray(0, fs.readSync(descriptor, buffer, 0, buffer.length, at));
      if (at === 0 && markOf(chunk).length === 4) return false;
      if (chunk.includes(CR) && /\r[^\n]/.test(chunk.toString('latin1'))) return false;
    }
    return true;
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * In pieces of whole lines, which end in `\n`. A binary file has none. What it throws has a `code`, or is a CodePageError.
 * @param asOne gives one piece
 */
export function* piecesOf(path: string, asOne: boolean): Generator<string> {
  const descriptor = open(path);
  try {
    const read = (): Buffer => {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      return chunk.subarray(0, fs.readSync(descriptor, chunk));
    };
    let chunk = read();
    const mark = markOf(chunk);
    const isWide = mark.length === 4;
    if (!isWide && chunk.subarray(0, PROBE_BYTES).includes(0)) return;
    const held: Buffer[] = [];
    const decodeCodePage = (bytes: Buffer): string => {
      if (fs.fstatSync(descriptor).size <= MAX_DECODED_ELSEWHERE) throw new CodePageError();
      return bytes.toString('latin1');
    };
    const takeHeld = (): string => {
      const bytes = Buffer.concat(held.splice(0));
      return withPlainEnds(decodeUnicode(bytes, mark) ?? decodeCodePage(bytes));
    };
    for (chunk = chunk.subarray(mark.length / 2); chunk.length > 0; chunk = read()) {
      const end = asOne || isWide ? 0 : endOfLines(chunk);
      if (end > 0) {
        held.push(chunk.subarray(0, end));
        yield takeHeld();
      }
      held.push(chunk.subarray(end));
      // Not translated: the searcher only counts the file as unreadable.
      if (held.length * CHUNK_BYTES > MAX_BYTES)
        throw Object.assign(new Error(`${path} is too large.`), { code: 'EFBIG' });
    }
    yield takeHeld();
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A CR at the very end may be the first half of a CR LF. */
const endOfLines = (chunk: Buffer): number =>
  chunk.lastIndexOf(LF) + 1 || chunk.subarray(0, -1).lastIndexOf(CR) + 1;

/** Undefined for a text with more stray bytes than good characters, which is most likely in a code page. */
function decodeUnicode(bytes: Buffer, mark: string): string | undefined {
  if (mark === 'feff') bytes.subarray(0, bytes.length & ~1).swap16();
  if (mark.length === 4) return bytes.toString('utf16le');
  const text = bytes.toString();
  if (isUtf8(bytes)) return text;
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, '').length;
  return mark !== '' || count(/[\x80-\ufffc]/g) >= count(/\ufffd/g)
    ? Paths.fromBytes(bytes)
    : undefined;
}
