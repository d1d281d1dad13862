// What the words of a search are, and where they occur in a text.

/** The scripts that put no spaces between words, for use in a character class. */
export const UNSPACED =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u30fc\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';

const IS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');
const WORD = new RegExp(`[${UNSPACED}]+|(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])+`, 'gu');
const CAPITAL_IN_NAME = /^(\P{Lu}\p{Lu}|\p{Lu}\p{Lu}\p{Ll})/u;
const STEM = /^([a-z]{4,}?)(?:ing|ed|es|e|s)$/;
const LONGEST_WORD = 40;

export type Range = readonly [from: number, to: number];

/**
 * One word of a query, as pieces of which half must occur. Usually the word is the only piece.
 * - With an English ending, its stem is a second piece, so that "rename" finds "renaming".
 * - A run of Chinese may hold several words, with nothing to tell where they end. Its pieces are all its pairs of
 *   neighbouring characters.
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
    const stem = STEM.exec(word)?.[1];
    if (stem) return [word, stem];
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

  /** Counts the piece. Where it is part of a longer word, it counts as the share that it has of that word. */
  count(piece: string): number {
    const shareAt = (at: number): number =>
      piece.length / this.wordLengthAround(at, at + piece.length);
    return this.offsetsOf(piece).reduce((sum, at) => sum + shareAt(at), 0);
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

  /** Returns where the piece begins a word. In a name such as `IWorkbenchPage`, the capitals begin words too. */
  private offsetsOf(piece: string): number[] {
    const offsets: number[] = [];
    for (let at = this.folded.indexOf(piece); at >= 0; at = this.folded.indexOf(piece, at + 1))
      if (!this.isInsideWord(at) || CAPITAL_IN_NAME.test(this.text.slice(at - 1, at + 2)))
        offsets.push(at);
    return offsets;
  }

  private wordLengthAround(start: number, end: number): number {
    let [from, to] = [start, end];
    while (start - from < LONGEST_WORD && this.isInsideWord(from)) from--;
    while (to - end < LONGEST_WORD && this.isInsideWord(to)) to++;
    return to - from;
  }

  private isInsideWord(offset: number): boolean {
    const pair = this.text.charAt(offset - 1) + this.text.charAt(offset);
    return /^[\p{L}\p{N}\p{M}]{2}$/u.test(pair) && !IS_UNSPACED.test(pair);
  }
}
