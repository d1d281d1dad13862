/** The encodings that files are read and saved in, each with its name for people. */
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

export type Encoding = keyof typeof ENCODINGS;

export interface TextFormat {
  readonly encoding: Encoding;
  /** Only Unicode has one. */
  readonly byteOrderMark: boolean;
}

export const PLAIN_UTF8: TextFormat = { encoding: 'utf-8', byteOrderMark: false };
