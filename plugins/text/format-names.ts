import { ENCODINGS, type LineEnd, type TextFormat } from 'mullion';

export const LINE_END_NAMES: Record<LineEnd, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

export const describeFormat = ({ encoding, byteOrderMark }: TextFormat): string =>
  `${ENCODINGS[encoding]}${byteOrderMark ? ' with BOM' : ''}`;
