import { ENCODINGS, t, type LineEnd, type TextFormat } from 'mullion';

export const LINE_END_NAMES: Record<LineEnd, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

export const describeFormat = ({ encoding, byteOrderMark }: TextFormat): string =>
  byteOrderMark ? t('{encoding} with BOM', { encoding: ENCODINGS[encoding] }) : ENCODINGS[encoding];
