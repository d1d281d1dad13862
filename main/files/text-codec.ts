import { isUtf8 } from 'node:buffer';
import { type Encoding, type TextFormat, ENCODINGS } from '../../shared/encodings';
import { encodeWithEscapes, decodeWithEscapes } from './byte-escapes';
import { FileError } from './file-error';

const MARK = '\ufeff';
const PROBE_BYTES = 8192;

const codePages = () => import('./code-pages');

/** Whatever the bytes and the encoding, `encodeText` gives the same bytes back. */
export async function decodeText(
  bytes: Buffer,
  wanted?: Encoding,
): Promise<{ text: string; format: TextFormat }> {
  const encoding = wanted ?? unicodeOf(bytes) ?? (await codePages()).guess(bytes);
  if (!encoding.startsWith('utf-')) {
    return {
      text: (await codePages()).decode(bytes, encoding),
      format: { encoding, byteOrderMark: false },
    };
  }
  const decoded = encoding === 'utf-8' ? decodeUtf8(bytes) : decodeUtf16(bytes, encoding);
  const byteOrderMark = decoded.startsWith(MARK);
  return { text: byteOrderMark ? decoded.slice(1) : decoded, format: { encoding, byteOrderMark } };
}

export async function encodeText(
  text: string,
  { encoding, byteOrderMark }: TextFormat,
): Promise<Buffer> {
  const marked = byteOrderMark ? MARK + text : text;
  if (encoding === 'utf-8') return encodeWithEscapes(marked, (piece) => Buffer.from(piece));
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const bytes = (await codePages()).encode(text, encoding);
  if ('lacks' in bytes)
    throw new FileError(
      'UNENCODABLE',
      `its encoding, ${ENCODINGS[encoding]}, has no "${bytes.lacks}"`,
    );
  return bytes;
}

function decodeUtf8(bytes: Buffer): string {
  return decodeWithEscapes(bytes, (piece) => (isUtf8(piece) ? piece.toString() : undefined));
}

function decodeUtf16(bytes: Buffer, encoding: Encoding): string {
  if (bytes.length % 2 === 1)
    throw new FileError('BINARY', 'it has an odd number of bytes, so it is not UTF-16');
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

/** Undefined for text in a code page. */
function unicodeOf(bytes: Buffer): Encoding | undefined {
  const probe = bytes.subarray(0, PROBE_BYTES);
  if (bytes.length >= 2 && bytes.length % 2 === 0 && !probe.includes(Buffer.alloc(4))) {
    if (bytes.readUInt16LE() === 0xfeff) return 'utf-16le';
    if (bytes.readUInt16BE() === 0xfeff) return 'utf-16be';
    const unmarked =
      probe.includes(0) &&
      (['utf-16le', 'utf-16be'] as const).find((each) => isMostlyAscii(decodeUtf16(probe, each)));
    if (unmarked) return unmarked;
  }
  if (probe.includes(0)) throw new FileError('BINARY', 'it is a binary file, not text');
  if (isUtf8(bytes) || probe.toString('utf8', 0, 3) === MARK) return 'utf-8';
  // UTF-8 with a few stray bytes: text in a code page hardly ever forms more good characters than bad.
  const text = bytes.toString();
  let balance = 0;
  for (const [character] of text.matchAll(/[\u0080-\uffff]/g))
    balance += character === '\ufffd' ? -1 : 1;
  return balance >= 0 ? 'utf-8' : undefined;
}

function isMostlyAscii(text: string): boolean {
  return !/[^\t\n\f\r -\uffff]/.test(text) && text.replace(/[\t-~]/g, '').length * 4 < text.length;
}
