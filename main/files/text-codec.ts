import { isAscii, isUtf8 } from 'node:buffer';
import { setImmediate } from 'node:timers/promises';
import { type Encoding, type TextFormat, ENCODINGS } from '../../shared/base/encodings';
import { PIECE_LENGTH, type TextPiece } from '../../shared/ipc/texts';
import { t } from '../../shared/l10n/translate';
import { encodeWithEscapes, decodeWithEscapes } from './byte-escapes';
import { FileError } from './file-error';

const MARK = '\ufeff';
const PROBE_BYTES = 8192;
/** In each of the code pages, a byte below this is a whole character. */
const LOWEST_TRAILING_BYTE = 0x30;

const codePages = () => import('./code-pages');

/** Whatever the bytes and the encoding, `encodeText` gives the same bytes back. */
export async function decodeText(
  bytes: Buffer,
  wanted?: Encoding,
): Promise<{ text: string; format: TextFormat }> {
  const { pieces, format } = await decodeInPieces(bytes, wanted);
  return { text: Array.from(pieces, ({ text }) => text).join(''), format };
}

/** Each piece is decoded only when it is asked for. */
export async function decodeInPieces(
  bytes: Buffer,
  wanted?: Encoding,
): Promise<{ pieces: Generator<TextPiece>; format: TextFormat }> {
  const encoding = wanted ?? (await encodingOf(bytes));
  if (encoding.startsWith('utf-16') && bytes.length % 2 === 1)
    throw new FileError('BINARY', t('it has an odd number of bytes, so it is not UTF-16'));
  const isUnicode = encoding.startsWith('utf-');
  const decode = isUnicode ? decodeUnicode : (await codePages()).decode;
  const byteOrderMark = isUnicode && decode(bytes.subarray(0, 4), encoding).startsWith(MARK);
  function* pieces(): Generator<TextPiece> {
    let done = 0;
    for (const piece of cut(bytes, encoding)) {
      const text = decode(piece, encoding).slice(byteOrderMark && done === 0 ? 1 : 0);
      done += piece.length;
      yield { text, fraction: done / bytes.length };
    }
  }
  return { pieces: pieces(), format: { encoding, byteOrderMark } };
}

/** @param text whole, or in pieces, between which other work goes on */
export async function encodeText(
  text: string | readonly string[],
  { encoding, byteOrderMark }: TextFormat,
): Promise<Buffer> {
  const encoded = byteOrderMark ? [await encodePiece(MARK, encoding)] : [];
  for (const [index, piece] of [text].flat().entries()) {
    if (index > 0) await setImmediate();
    encoded.push(await encodePiece(piece, encoding));
  }
  return Buffer.concat(encoded);
}

async function encodePiece(text: string, encoding: Encoding): Promise<Buffer> {
  if (encoding === 'utf-8') return encodeWithEscapes(text, (piece) => Buffer.from(piece));
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const bytes = (await codePages()).encode(text, encoding);
  if ('lacks' in bytes)
    throw new FileError(
      'UNENCODABLE',
      t('its encoding, {encoding}, has no "{character}"', {
        encoding: ENCODINGS[encoding],
        character: bytes.lacks,
      }),
    );
  return bytes;
}

/** Into pieces of about PIECE_LENGTH, none of which ends inside a character. */
function* cut(bytes: Buffer, encoding: Encoding): Generator<Buffer> {
  const beginsCharacter = (at: number): boolean => {
    if (encoding === 'utf-8') return (bytes.readUInt8(at) & 0xc0) !== 0x80;
    if (!encoding.startsWith('utf-')) return bytes.readUInt8(at - 1) < LOWEST_TRAILING_BYTE;
    return at % 2 === 0 && (bytes.readUInt8(encoding === 'utf-16le' ? at + 1 : at) & 0xfc) !== 0xdc;
  };
  for (let start = 0; start < bytes.length;) {
    let end = start + PIECE_LENGTH;
    while (end < bytes.length && !beginsCharacter(end)) end++;
    yield bytes.subarray(start, end);
    start = end;
  }
}

function decodeUnicode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8')
    return decodeWithEscapes(bytes, (piece) => (isUtf8(piece) ? piece.toString() : undefined));
  return (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

async function encodingOf(bytes: Buffer): Promise<Encoding> {
  const probe = bytes.subarray(0, PROBE_BYTES);
  if (bytes.length >= 2 && bytes.length % 2 === 0 && !probe.includes(Buffer.alloc(4))) {
    if (bytes.readUInt16LE() === 0xfeff) return 'utf-16le';
    if (bytes.readUInt16BE() === 0xfeff) return 'utf-16be';
    const unmarked =
      probe.includes(0) &&
      (['utf-16le', 'utf-16be'] as const).find((each) => isMostlyAscii(decodeUnicode(probe, each)));
    if (unmarked) return unmarked;
  }
  if (probe.includes(0)) throw new FileError('BINARY', t('it is a binary file, not text'));
  if (isUtf8(bytes) || probe.toString('utf8', 0, 3) === MARK) return 'utf-8';
  // UTF-8 with a few stray bytes: text in a code page hardly ever forms more good characters than bad.
  const telling = [...cut(bytes, 'utf-8')].filter((piece) => !isAscii(piece));
  let balance = 0;
  for (const piece of telling) {
    for (const [character] of piece.toString().matchAll(/[\u0080-\uffff]/g))
      balance += character === '\ufffd' ? -1 : 1;
    await setImmediate();
  }
  return balance >= 0 ? 'utf-8' : (await codePages()).guess(telling[0] ?? bytes);
}

function isMostlyAscii(text: string): boolean {
  return !/[^\t\n\f\r -\uffff]/.test(text) && text.replace(/[\t-~]/g, '').length * 4 < text.length;
}
