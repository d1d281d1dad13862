import { Change, diff } from '@codemirror/merge';

const LIMITS = { scanLimit: 50_000, timeout: 1000 };
const REFINING_MS = 500;
/** Each different line needs a character of its own, below the surrogates. */
const ALPHABET = 0xd800;

/**
 * Computes the changes between two texts, in the form that `@codemirror/merge` uses.
 *
 * It finds the lines that differ, and then the characters within them. A comparison by characters
 * alone would report two small changes far apart in a long file as one change that covers
 * everything between them.
 */
export function diffByLines(a: string, b: string): readonly Change[] {
  const linesA = linesOf(a);
  const linesB = linesOf(b);
  const codes = new Map<string, string>();
  const encode = (line: string): string => {
    const code = codes.get(line) ?? String.fromCharCode(codes.size % ALPHABET);
    codes.set(line, code);
    return code;
  };
  const byLine = diff(linesA.map(encode).join(''), linesB.map(encode).join(''), LIMITS);

  const startsA = startsOf(linesA);
  const startsB = startsOf(linesB);
  const deadline = performance.now() + REFINING_MS;
  const changes: Change[] = [];
  const refine = (lines: Change): void => {
    const fromA = startsA[lines.fromA] ?? 0;
    const toA = startsA[lines.toA] ?? 0;
    const fromB = startsB[lines.fromB] ?? 0;
    const toB = startsB[lines.toB] ?? 0;
    if (performance.now() > deadline) {
      changes.push(new Change(fromA, toA, fromB, toB));
      return;
    }
    for (const each of diff(a.slice(fromA, toA), b.slice(fromB, toB), { scanLimit: 500 }))
      changes.push(
        new Change(fromA + each.fromA, fromA + each.toA, fromB + each.fromB, fromB + each.toB),
      );
  };
  let lineA = 0;
  let lineB = 0;
  /** Where the alphabet has run out, lines that share a character may differ all the same. */
  const verifyUpTo = (end: number): void => {
    for (; lineA < end; lineA++, lineB++)
      if (linesA[lineA] !== linesB[lineB]) refine(new Change(lineA, lineA + 1, lineB, lineB + 1));
  };
  for (const lines of byLine) {
    verifyUpTo(lines.fromA);
    refine(lines);
    lineA = lines.toA;
    lineB = lines.toB;
  }
  verifyUpTo(linesA.length);
  return changes;
}

/** Each with its line end. */
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** The offset at which each line starts, followed by the length of the text. */
function startsOf(lines: readonly string[]): number[] {
  const starts = [0];
  let offset = 0;
  for (const line of lines) {
    offset += line.length;
    starts.push(offset);
  }
  return starts;
}
