// The encodings that are not Unicode. Their tables are large, so this file is loaded only when one is needed.
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import type { Encoding } from '../../shared/base/encodings';
import { decodeWithEscapes, encodeWithEscapes } from './byte-escapes';

const SAMPLE_BYTES = 32 * 1024;
const SURE = 50;
const MULTI_BYTE: readonly Encoding[] = ['shift_jis', 'euc-jp', 'gbk', 'big5', 'euc-kr'];
const NOT_LATIN: readonly Encoding[] = [
  'windows-1251',
  'koi8-r',
  'windows-1253',
  'windows-1255',
  'windows-1256',
];
const CENTRAL_EUROPEAN: readonly Encoding[] = ['windows-1250', 'iso-8859-2'];
const ALIASES: Record<string, Encoding> = {
  gb18030: 'gbk',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

/** What everyday text in each is made of, for files that are too short for statistics. */
const EVERYDAY: [Encoding, RegExp][] = [
  ['shift_jis', /^(?:[\0-\x7f]|[\x81-\x83\x88-\x9f\xe0-\xea][\x40-\xfc])+$/],
  // Korean has spaces between its words, and Chinese has none.
  ['euc-kr', /^(?=[^]*[\x80-\xff] [\x80-\xff])(?:[\0-\x7f]|[\xb0-\xc8][\xa1-\xfe])+$/],
  ['gbk', /^(?![^]*[\x80-\xff] [\x80-\xff])(?:[\0-\x7f]|[\xa1\xa3\xb0-\xd7][\xa1-\xfe])+$/],
];

const CYRILLIC_WORDS = /(?:^|[\0-@])[\xc0-\xff][\xe0-\xff]{2,} [\xc0-\xff][\xe0-\xff]{2,}/;

function decodeExactly(bytes: Buffer, encoding: Encoding): string | undefined {
  const text = iconv.decode(bytes, encoding);
  return !text.includes('\ufffd') && iconv.encode(text, encoding).equals(bytes) ? text : undefined;
}

export function decode(bytes: Buffer, encoding: Encoding): string {
  return decodeWithEscapes(bytes, (piece) => decodeExactly(piece, encoding));
}

/** Gives the first character that the encoding lacks, if there is one. */
export function encode(text: string, encoding: Encoding): Buffer | { lacks: string } {
  let lacks: string | undefined;
  const fits = (piece: string, bytes = iconv.encode(piece, encoding)): boolean =>
    !piece.includes('\ufffd') && iconv.decode(bytes, encoding) === piece;
  const encoded = encodeWithEscapes(text, (piece) => {
    const bytes = iconv.encode(piece, encoding);
    if (!fits(piece, bytes)) lacks ??= [...new Set(piece)].find((character) => !fits(character));
    return bytes;
  });
  return lacks === undefined ? encoded : { lacks };
}

/** Statistics alone take short Chinese for EUC-JP. The sample may end in the middle of a character. */
function isPlausible(sample: string, encoding: Encoding): boolean {
  const text = iconv.decode(Buffer.from(sample, 'latin1'), encoding).slice(0, -1);
  const faults = text.split('\ufffd').length - 1;
  return faults * 200 < text.length && (encoding !== 'euc-jp' || /[\u3041-\u30fa]/.test(text));
}

/** The likeliest encoding, from the lines that are not plain ASCII. In doubt, Windows-1252. */
export function guess(bytes: Buffer): Encoding {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Math.max(bytes.lastIndexOf(0x0a, first) + 1, first - 1024);
  const text = bytes
    .toString('latin1', start, start + SAMPLE_BYTES)
    .split('\n')
    .filter((line) => /[\x80-\xff]/.test(line))
    .join('\n');
  const guesses = analyse(Buffer.from(text, 'latin1')).map(({ name, confidence }) => {
    const lower = name.toLowerCase();
    return { encoding: ALIASES[lower] ?? (lower as Encoding), confidence };
  });
  const best = (among: readonly Encoding[], least: number): Encoding | undefined =>
    guesses.find(
      ({ encoding, confidence }) =>
        among.includes(encoding) && confidence >= least && isPlausible(text, encoding),
    )?.encoding;

  // In a Latin script, such bytes mostly stand alone between ASCII letters.
  const inRuns = (text.match(/[\x80-\xff]{2,}/g) ?? []).join('').length;
  const mostlyInRuns = inRuns * 2 > (text.match(/[\x80-\xff]/g) ?? []).length;
  const katakana = /(?:\x83[\x40-\x96]){2}/.test(text);
  if (!mostlyInRuns && !katakana) {
    const [top] = guesses;
    const isOther =
      top &&
      top.confidence >= 20 &&
      [...CENTRAL_EUROPEAN, 'windows-1254'].includes(top.encoding) &&
      text.length > 200;
    return isOther ? top.encoding : 'windows-1252';
  }
  const everyday =
    /[\x80-\xff]{3}/.test(text) || katakana
      ? EVERYDAY.find(([, form]) => form.test(text))?.[0]
      : undefined;
  return (
    best(MULTI_BYTE, SURE) ??
    everyday ??
    best(NOT_LATIN, 10) ??
    (CYRILLIC_WORDS.test(text) ? 'windows-1251' : undefined) ??
    (/[\x80-\xff]{4}/.test(text) ? best(MULTI_BYTE, 1) : undefined) ??
    'windows-1252'
  );
}
