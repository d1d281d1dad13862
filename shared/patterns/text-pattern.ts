import { t } from '../l10n/translate';
import { invalid } from './characters';
import { expressionOf, type MatchOptions } from './dialect';
import { translatedReason } from './engine-reasons';
import { replacerOf } from './replacement';

/** A search term with its options, for {@link TextPattern} and {@link PatternWorker}. */
export interface TextQuery extends MatchOptions {
  term: string;
  /** The text that replaces each match. With `regex`, it may refer to groups, as in `$1`. */
  replacement?: string;
}

/** One match of a {@link TextPattern}. Its offsets count UTF-16 code units. */
export interface TextMatch {
  /** The offset of the match's first character. */
  from: number;
  /** The offset just after the match's last character. */
  to: number;
  /**
   * The query's replacement for this match, with groups filled in. It is empty if there is none.
   */
  insert: string;
}

/** The search tells of its progress each time that it has come this much further. */
const STRETCH = 65_536;

/**
 * A compiled search query, which matches exactly as Find, Search and the terminal do. The text to
 * search must have `\n` for its line ends.
 *
 * A regular expression from the user can backtrack for ever. In the window, run it through a
 * {@link PatternWorker}. In a backend, run it in a worker thread.
 * @example
 * ```ts
 * const query = { term: 'cat', matchCase: false, wholeWord: true, regex: false };
 * const pattern = new TextPattern(query);
 * const starts = [...pattern.matchesIn('Cat, category, cat')].map(({ from }) => from); // [0, 15]
 * ```
 */
export class TextPattern {
  /** The query, translated into a JavaScript regular expression. */
  readonly regExp: RegExp;
  /**
   * Whether a match can depend on more than one line. If this is false, searching a text a few
   * lines at a time gives the same matches as searching all of it.
   */
  readonly spansLines: boolean;
  readonly #global: RegExp;
  readonly #replace: (match: RegExpExecArray) => string;

  /**
   * Compiles the query.
   * @throws A `SyntaxError` with a message for the user, if the term is not a valid regular
   *   expression.
   */
  constructor(query: TextQuery) {
    const { term, regex, replacement = '' } = query;
    try {
      const { source, ignoresCase, spansLines } = expressionOf(term, query);
      this.regExp = new RegExp(source, ignoresCase ? 'iu' : 'u');
      this.spansLines = spansLines;
    } catch (error) {
      // The engine's message quotes the expression as it was rewritten.
      const reason = /^Invalid regular expression: .*: (.)(.*)$/s.exec((error as Error).message);
      throw reason ? invalid(translatedReason(`${reason[1]?.toLowerCase()}${reason[2]}`)) : error;
    }
    this.#global = new RegExp(this.regExp, `g${this.regExp.flags}`);
    this.#replace = regex && replacement ? replacerOf(replacement) : () => replacement;
  }

  /**
   * Yields the matches in the order of the text. An empty match is skipped if it directly follows
   * another match, or the line end that closes the text.
   * @param onProgress is called repeatedly while the search advances through a long text, so that a
   *   caller can tell a slow search from a stuck one
   */
  *matchesIn(text: string, onProgress?: () => void): Generator<TextMatch, void> {
    const next = this.#searchIn(text, onProgress);
    const last = text === '' || text.endsWith('\n') ? text.length - 1 : text.length;
    let end = -1;
    for (let match = next(0); match && match.index <= last;) {
      const from = match.index;
      const to = match.index + match[0].length;
      if (to > from || (from > end && !splitsPair(text, from))) {
        yield { from, to, insert: this.#replace(match) };
        end = to;
      }
      match = next(to > from ? to : to + 1 + Number(splitsPair(text, to + 1)));
    }
  }

  /** Gives a function that finds the first match from a place on. */
  #searchIn(text: string, onProgress?: () => void): (from: number) => RegExpExecArray | null {
    const { source, flags } = this.regExp;
    const whole = this.#global;
    if (!onProgress || text.length <= 2 * STRETCH) return (from) => execAt(whole, text, from);
    // A running expression cannot be asked how far it is. This one looks for a match's start within one stretch.
    const scout = new RegExp(`[^]{0,${STRETCH}}?(?=${source})`, `y${flags}`);
    let told = 0;
    return (from) => {
      for (let at = from; at <= text.length; at += STRETCH) {
        if (at >= told + STRETCH) {
          told = at;
          onProgress();
        }
        if (execAt(scout, text, at)) return execAt(whole, text, scout.lastIndex);
      }
      return null;
    };
  }
}

const splitsPair = (text: string, offset: number): boolean =>
  (text.codePointAt(offset - 1) ?? 0) > 0xffff;

function execAt(regExp: RegExp, text: string, from: number): RegExpExecArray | null {
  regExp.lastIndex = from;
  try {
    return regExp.exec(text);
  } catch (cause) {
    // The engine compiles an expression only now, and has a stack of a fixed size.
    throw new Error(t('The pattern is too complex.'), { cause });
  }
}
