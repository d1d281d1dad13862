/**
 * The character encodings in which files can be read and saved. Each key is an {@link Encoding},
 * and its value is the name to show to the user.
 */
export const ENCODINGS = Object.freeze({
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  'windows-1253': 'Windows-1253',
  'windows-1254': 'Windows-1254',
  'windows-1255': 'Windows-1255',
  'windows-1256': 'Windows-1256',
  'iso-8859-1': 'ISO 8859-1',
  'iso-8859-2': 'ISO 8859-2',
  'iso-8859-15': 'ISO 8859-15',
  'koi8-r': 'KOI8-R',
  shift_jis: 'Shift-JIS',
  'euc-jp': 'EUC-JP',
  gbk: 'GBK',
  big5: 'Big5',
  'euc-kr': 'EUC-KR',
} as const);

/** The id of a character encoding, such as `utf-8` or `windows-1252`. */
export type Encoding = keyof typeof ENCODINGS;

/** The way in which a text is stored as bytes. */
export interface TextFormat {
  readonly encoding: Encoding;
  /** Whether the file begins with a byte order mark. Only UTF-8 and UTF-16 have one. */
  readonly byteOrderMark: boolean;
}

export const PLAIN_UTF8: TextFormat = { encoding: 'utf-8', byteOrderMark: false };
