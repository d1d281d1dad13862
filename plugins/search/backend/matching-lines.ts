// Lists a text's matches by the lines on which they begin.
import type { TextMatch } from 'mullion';
import type { EditableLine, MatchingLine, Query } from './protocol';

/** Few, so that the match shows in a narrow view. */
const CHARACTERS_BEFORE = 12;
const CHARACTERS_AFTER = 200;
const MAX_TEXT_LENGTH = 500;

export function lineEndsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** A text, or some whole lines of it. */
export interface Piece {
  path: string;
  text: string;
  firstLine: number;
}

export function matchingLines(
  { path, text, firstLine }: Piece,
  matches: readonly TextMatch[],
  { replacement, withText }: Pick<Query, 'replacement' | 'withText'>,
): EditableLine[] {
  const endOfLine = (at: number): number => text.indexOf('\n', at) + 1 || text.length + 1;
  const groups: { line: number; start: number; edits: TextMatch[] }[] = [];
  let line = firstLine;
  let start = 0;
  let next = endOfLine(0);
  for (const { from, to, insert } of matches) {
    while (from >= next) {
      line = line + 1;
      start = next;
      next = endOfLine(next);
    }
    if (groups.at(-1)?.line !== line) groups.push({ line, start, edits: [] });
    groups.at(-1)?.edits.push({ from: from - start, to: to - start, insert });
  }
  return groups.map(({ line, start, edits }) => {
    const { from = 0, to = 0 } = edits.at(-1) ?? {};
    // A match that ends with a line end shows nothing of the next line.
    const end = Math.max(start + to, endOfLine(start + Math.max(from, to - 1)) - 1);
    const found = {
      path,
      line,
      edits,
      ...shown(text.slice(start, end), line, edits, replacement !== ''),
    };
    if (!withText) return found;
    return {
      ...found,
      text: partAround(text.slice(start, endOfLine(start) - 1), found.column - 1),
    };
  });
}

/** An ellipsis marks each cut. */
function partAround(line: string, offset: number): string {
  const from = Math.max(0, Math.min(offset - MAX_TEXT_LENGTH / 2, line.length - MAX_TEXT_LENGTH));
  const to = from + MAX_TEXT_LENGTH;
  let part = line.slice(from, to);
  if (from > 0) part = `…${part.replace(/^\p{Surrogate}/u, '')}`;
  if (to < line.length) part = `${part.replace(/\p{Surrogate}$/u, '')}…`;
  return part;
}

/** @param text from the start of the line to the end of the one on which its last match ends */
function shown(
  text: string,
  line: number,
  edits: readonly TextMatch[],
  previews: boolean,
): Omit<MatchingLine, 'path' | 'line'> {
  const { from: start = 0, to: end = 0 } = edits[0] ?? {};
  const { excerpt, highlight } = excerptOf(
    text.slice(0, start).trimStart(),
    text
      .slice(start, start + 2 * CHARACTERS_AFTER)
      .replaceAll('\n', '↵')
      .trimEnd(),
    end - start,
  );
  const shift = highlight[0] - start;
  const preview = (previews ? edits : undefined)
    ?.filter(({ from }, index) => index === 0 || from + shift < excerpt.length)
    .map(({ from, to, insert }) => ({
      from: from + shift,
      to: Math.min(to + shift, excerpt.length),
      insert,
    }));
  const upToEnd = text.slice(0, end);
  return {
    column: start + 1,
    endLine: line + lineEndsIn(upToEnd),
    endColumn: end - upToEnd.lastIndexOf('\n'),
    excerpt,
    highlight,
    preview,
    matches: edits.length,
  };
}

/** A cut leaves no half of a surrogate pair, and a row has no room for tabs or control characters. */
function excerptOf(
  before: string,
  after: string,
  matched: number,
): Pick<MatchingLine, 'excerpt' | 'highlight'> {
  const head =
    before.length > CHARACTERS_BEFORE + 1
      ? `…${before.slice(-CHARACTERS_BEFORE).replace(/^\p{Surrogate}/u, '')}`
      : before;
  const tail =
    after.length > CHARACTERS_AFTER + 1
      ? `${after.slice(0, CHARACTERS_AFTER).replace(/\p{Surrogate}$/u, '')}…`
      : after;
  return {
    excerpt: (head + tail).replace(/[\p{Control}\u2028\u2029]/gu, ' '),
    highlight: [head.length, head.length + Math.min(matched, tail.length)],
  };
}
