import { wordsOf } from './fuzzy';

export interface FileQuery {
  words: string[];
  line?: number;
  column?: number;
}

/** Also takes a position that is only half typed, and the colon that compilers print after one. */
const POSITION = /:(\d*)(?::(\d*))?:?$/;

export const withSlashes = (path: string): string => path.replaceAll('\\', '/');

/** Reads `name[:line[:column]]`. A pasted path may begin with the folder, or with `./`. */
export function parseQuery(typed: string, folder: string | undefined): FileQuery {
  const text = withSlashes(typed.trim());
  const [suffix = '', line, column] = POSITION.exec(text) ?? [];
  const name = text.slice(0, text.length - suffix.length);
  const prefix = [`${withSlashes(folder ?? '.')}/`, './'].find((each) => name.startsWith(each));
  const numberOf = (digits: string | undefined) => (digits ? Math.max(1, +digits) : undefined);
  return {
    words: wordsOf(name.slice(prefix?.length ?? 0)),
    line: numberOf(line),
    column: numberOf(column),
  };
}
