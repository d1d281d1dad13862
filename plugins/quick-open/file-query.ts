import { match, wordsOf, type Match } from './fuzzy';
import { shownAs } from './shown-text';

/** One way to read what is typed. */
export interface FileQuery {
  words: string[];
  /** What a path must hold letter for letter: the part that another reading takes for a position. */
  verbatim?: string;
  line?: number;
  column?: number;
}

export interface FileMatch extends Match {
  /** The reading that matched. */
  query: FileQuery;
}

/** Also takes a position that is only half typed, and the colon that compilers print after one. */
const POSITION = /:(\d*)(?::(\d*))?:?$/;

/** Outside Windows, a backslash is a letter like any other. */
export const withSlashes = (path: string, isWindows: boolean): string =>
  isWindows ? path.replaceAll('\\', '/') : path;

/**
 * Reads `name[:line[:column]]`. A pasted path may begin with the folder, or with `./`. A name may
 * itself end like a position, so there is a further query for each colon that could be its own.
 */
export function parseQueries(
  typed: string,
  folder: string | undefined,
  isWindows: boolean,
): FileQuery[] {
  const plain = (text: string): string => withSlashes(shownAs(text), isWindows);
  const whole = plain(typed.trim());
  const prefix = [`${plain(folder ?? '.')}/`, './'].find((each) => whole.startsWith(each));
  const text = whole.slice(prefix?.length ?? 0);
  const start = POSITION.exec(text)?.index ?? text.length;
  const readingAt = (end: number): FileQuery => {
    const [, line, column] = POSITION.exec(text.slice(end)) ?? [];
    return {
      words: wordsOf(text.slice(0, end)),
      verbatim: text.slice(start, end) || undefined,
      line: numberOf(line),
      column: numberOf(column),
    };
  };
  // A position alone is about the editor in use.
  if (start === 0 && prefix === undefined) return [readingAt(0)];
  const colons = [...text.slice(start).matchAll(/:/g)].map(({ index }) => start + index);
  return [...colons, text.length].map(readingAt);
}

export function bestMatch(queries: readonly FileQuery[], text: string): FileMatch | undefined {
  let best: FileMatch | undefined;
  for (const query of queries) {
    if (query.verbatim !== undefined && !text.includes(query.verbatim)) continue;
    const found = match(query.words, text, text.lastIndexOf('/') + 1);
    if (found && (!best || found.score > best.score))
      best = { score: found.score, positions: found.positions, query };
  }
  return best;
}

const numberOf = (digits: string | undefined): number | undefined =>
  digits ? Math.max(1, +digits) : undefined;
