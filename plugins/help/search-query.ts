// What the words of a search are, and where they occur in a text.

/** The scripts that put no spaces between words, for use in a character class. */
export const UNSPACED =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u30fc\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';

const IS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');
const WORD = new RegExp(`[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])+`, 'gu');

export type Range = readonly [from: number, to: number];

/**
 * One word of a query. A run of Chinese may hold several words, with nothing to tell where they end. Its pieces are
 * therefore all its pairs of neighbouring characters, and half of them must occur. Any other word is one piece.
 */
export type Term = readonly string[];

/** Removes the differences of case, accents and width. The result has the same offsets as the text. */
export function fold(text: string): string {
  return text.replace(/[A-Z]+|[^\0-\x7f]/g, (found) => {
    const plain = found.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
    return [plain.toLowerCase(), found.toLowerCase()].find(isAsLongAs(found)) ?? found;
  });
}

const isAsLongAs =
  (text: string) =>
  ({ length }: string): boolean =>
    length === text.length;

export function termsOf(query: string): Term[] {
  return [...new Set(fold(query.normalize()).match(WORD))].map((word) => {
    const characters = [...word];
    if (!IS_UNSPACED.test(word) || characters.length === 1) return [word];
    return [...new Set(characters.slice(1).map((second, index) => characters[index] + second))];
  });
}

/** A text that is ready to be searched. */
export class SearchableText {
  readonly folded: string;

  constructor(readonly text: string) {
    this.folded = fold(text);
  }

  /** Returns where the piece begins a word. */
  offsetsOf(piece: string): number[] {
    const offsets: number[] = [];
    for (let at = this.folded.indexOf(piece); at >= 0; at = this.folded.indexOf(piece, at + 1))
      if (this.isBoundary(at)) offsets.push(at);
    return offsets;
  }

  /** Returns what to highlight, in order and without overlaps. */
  rangesOf(terms: readonly Term[]): Range[] {
    const found = terms
      .flat()
      .flatMap((piece) => this.offsetsOf(piece).map((at): Range => [at, at + piece.length]))
      .sort(([a], [b]) => a - b);
    const ranges: [number, number][] = [];
    for (const [from, to] of found) {
      const last = ranges.at(-1);
      if (last && from <= last[1]) last[1] = Math.max(last[1], to);
      else ranges.push([from, to]);
    }
    return ranges;
  }

  /** Whether a word may begin or end here. In a name such as `IWorkbenchPage`, the capitals begin words too. */
  isBoundary(offset: number): boolean {
    const pair = this.text.charAt(offset - 1) + this.text.charAt(offset);
    if (!/^[\p{L}\p{N}\p{M}]{2}$/u.test(pair) || IS_UNSPACED.test(pair)) return true;
    return /^(\P{Lu}\p{Lu}|\p{Lu}\p{Lu}\p{Ll})/u.test(pair + this.text.charAt(offset + 1));
  }
}
