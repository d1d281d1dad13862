import { isUtf8 } from 'node:buffer';
import type { TextFormat } from '../../shared/ipc';
import { FileError } from './file-error';

export const PLAIN_UTF8: TextFormat = { encoding: 'utf-8', byteOrderMark: false };
const MARK = '\ufeff';
const BINARY_PROBE_BYTES = 8192;

/**
 * Bytes that are not Unicode are read as ISO 8859-1, which gives every byte a character of its own,
 * so that whatever is not edited is written back as it was.
 */
export function decodeText(bytes: Buffer): { text: string; format: TextFormat } {
  const encoding = encodingOf(bytes);
  const decoded = (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString(
    nodeEncoding(encoding),
  );
  const byteOrderMark = decoded.startsWith(MARK);
  return { text: byteOrderMark ? decoded.slice(1) : decoded, format: { encoding, byteOrderMark } };
}

export function encodeText(text: string, { encoding, byteOrderMark }: TextFormat): Buffer {
  const foreign = encoding === 'iso-8859-1' && /[\u0100-\u{10ffff}]/u.exec(text);
  if (foreign)
    throw new FileError('UNENCODABLE', `its encoding, ISO 8859-1, has no "${foreign[0]}"`);
  const bytes = Buffer.from(byteOrderMark ? MARK + text : text, nodeEncoding(encoding));
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

function encodingOf(bytes: Buffer): TextFormat['encoding'] {
  if (bytes.length >= 2 && bytes.length % 2 === 0) {
    if (bytes.readUInt16LE() === 0xfeff) return 'utf-16le';
    if (bytes.readUInt16BE() === 0xfeff) return 'utf-16be';
  }
  if (bytes.subarray(0, BINARY_PROBE_BYTES).includes(0)) {
    throw new FileError('BINARY', 'it is a binary file, not text');
  }
  return isUtf8(bytes) ? 'utf-8' : 'iso-8859-1';
}

function nodeEncoding(encoding: TextFormat['encoding']): BufferEncoding {
  if (encoding === 'iso-8859-1') return 'latin1';
  return encoding === 'utf-8' ? 'utf8' : 'utf16le';
}
