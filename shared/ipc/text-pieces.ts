import { PIECE_LENGTH } from './texts';

const isHighSurrogate = (code: number): boolean => (code & 0xfc00) === 0xd800;

/** A text in pieces of at most PIECE_LENGTH, none of which ends inside a surrogate pair. */
export function* piecesOfText(text: string): Generator<string> {
  for (let start = 0; start < text.length;) {
    let end = Math.min(start + PIECE_LENGTH, text.length);
    if (end < text.length && isHighSurrogate(text.charCodeAt(end - 1))) end--;
    yield text.slice(start, end);
    start = end;
  }
}
