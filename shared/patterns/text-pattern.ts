import { invalid } from './characters';
import { expressionOf, type MatchOptions } from './dialect';
import { replacerOf } from './replacement';

export interface TextQuery extends MatchOptions {
  term: string;
  replacement?: string;
}

/** Offsets in UTF-16 code units. */
export interface TextMatch {
  from: number;
  to: number;
  /** What the query's replacement comes to here. Empty without one. */
  insert: string;
}

/** The search tells of its progress each time that it has come this much further. */
const STRETCH = 65_536;

/**
 * What a query means in Find, in Search and in the terminal, for text whose lines end in `\n`.
 * A regular expression can backtrack for ever: match with a `PatternWorker` in the window, and in a worker thread in a backend.
 */
export class TextPattern {
  /** The query as a plain JavaScript expression. */
  readonly regExp: RegExp;
  /** If not, a text has the same matches whether it is searched as a whole or some lines at a time. */
  readonly spansLines: boolean;
  readonly #global: RegExp;
  readonly #replace: (match: RegExpExecArray) => string;

  /** Throws a SyntaxError, with a message for the user, if the term is no valid expression. */
  constructor(query: TextQuery) {
    const { term, regex, replacement = '' } = query;
    try {
      const { source, ignoresCase, spansLines } = expressionOf(term, query);
      this.regExp = new RegExp(source, ignoresCase ? 'iu' : 'u');
      this.spansLines = spansLines;
    } catch (error) {
      // The engine's message quotes the expression as it was rewritten.
      const reason = /^Invalid regular expression: .*: (.)(.*)$/s.exec((error as Error).message);
      throw reason ? invalid(`${reason[1]?.toLowerCase()}${reason[2]}`) : error;
    }
    this.#global = new RegExp(this.regExp, `g${this.regExp.flags}`);
    this.#replace = regex && replacement ? replacerOf(replacement) : () => replacement;
  }

  /**
   * In order. An empty match does not count directly after another, nor after the line end that closes the text.
   * @param onProgress is called again and again in a long text, unless the search is stuck
   */
  *matchesIn(text: string, onProgress?: () => void): Generator<TextMatch, void> {
    const next = this.#searchIn(text, onProgress);
    const last = text === '' || text.endsWith('\n') ? text.length - 1 : text.length;
    let end = -1;
    for (let match = next(0); match && match.index <= last;) {
      const [from, to] = [match.index, match.index + match[0].length];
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
    throw new Error('The pattern is too complex.', { cause });
  }
}
