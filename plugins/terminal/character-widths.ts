// A shell moves its cursor by the C library's wcwidth, one code point at a time. The screen must
// count the same way, so a sequence of emoji takes the sum of its parts, and not one picture's width.
import type { IUnicodeVersionProvider } from '@xterm/xterm';
import { eastAsianWidth } from 'get-east-asian-width';

type Width = 0 | 1 | 2;

/** Marks, format characters, and the vowels and final consonants that join a Hangul syllable. */
const TAKES_NO_CELL = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u;
/** The format characters that show: the soft hyphen, and signs that are written before a number. */
const VISIBLE_FORMAT = /[\xad\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u{110bd}\u{110cd}]/u;
/** Circled numbers, which Unicode leaves ambiguous and glibc makes as wide as their neighbours. */
const ALSO_WIDE = /[\u3248-\u324f]/u;

export function widthOf(codePoint: number): Width {
  if (codePoint < 0xa0) return codePoint >= 0x20 && codePoint < 0x7f ? 1 : 0;
  const character = String.fromCodePoint(codePoint);
  if (TAKES_NO_CELL.test(character)) return VISIBLE_FORMAT.test(character) ? 1 : 0;
  return ALSO_WIDE.test(character) ? 2 : eastAsianWidth(codePoint);
}

/** xterm.js packs a character's properties into a number: this bit, and the width above it. */
const JOINS_PRECEDING = 1;

export class CharacterWidths implements IUnicodeVersionProvider {
  readonly version = 'wcwidth';
  /** Each width plus one, so that zero means not yet known. */
  private readonly known = new Uint8Array(0x20000);

  wcwidth(codePoint: number): Width {
    if (codePoint >= this.known.length) return widthOf(codePoint);
    const cached = this.known[codePoint];
    if (cached) return (cached - 1) as Width;
    const width = widthOf(codePoint);
    this.known[codePoint] = width + 1;
    return width;
  }

  /** A mark joins the cell before it even after a change of colour, or it would move the cursor. */
  charProperties(codePoint: number, preceding: number): number {
    const width = this.wcwidth(codePoint);
    return width === 0 ? preceding | JOINS_PRECEDING : width << 1;
  }
}
