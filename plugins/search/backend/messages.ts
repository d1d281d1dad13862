// Reads the output of `rg --json`.
import { Paths } from 'mullion';
import type { LineEdit, MatchingLine } from './protocol';

/** What is not valid UTF-8 comes as base64. */
type Data = { text: string } | { bytes: string };

export interface Match {
  path: Data;
  lines: Data;
  line_number: number;
  submatches: { start: number; end: number; replacement?: Data }[];
}

type Message = { type: 'match'; data: Match } | { type: 'begin' | 'end' | 'summary' };

/** Few, so that the match shows in a narrow view. */
const CHARACTERS_BEFORE = 12;
const CHARACTERS_AFTER = 200;

export const parseMessage = (record: string): Message => JSON.parse(record) as Message;

/** From the folder that ripgrep runs in. */
export const reportedPath = ({ path }: Match): string =>
  'text' in path ? path.text : Paths.fromBytes(bytesOf(path));

/** What is not UTF-8 is most likely in a code page with one byte to a character. */
const encodingOf = ({ lines }: Match): BufferEncoding => ('text' in lines ? 'utf8' : 'latin1');

export function toMatchingLine(match: Match, file: string, previews: boolean): MatchingLine {
  const [bytes, encoding] = [bytesOf(match.lines), encodingOf(match)];
  const { start = 0, end = 0 } = match.submatches[0] ?? {};
  const before = bytes.toString(encoding, 0, start);
  const { length } = bytes.toString(encoding, start, end);
  const { excerpt, highlight } = excerptOf(
    before.trimStart(),
    bytes.toString(encoding, start).trimEnd(),
    length,
  );
  const shift = highlight[0] - before.length;
  const preview = (previews ? editsOf(match) : undefined)
    ?.map(({ from, to, insert }) => ({
      from: from + shift,
      to: Math.min(to + shift, excerpt.length),
      insert,
    }))
    .filter(({ from }, index) => index === 0 || from < excerpt.length);
  return {
    path: file,
    line: match.line_number,
    column: before.length + 1,
    endColumn: before.length + length + 1,
    excerpt,
    highlight,
    preview,
    matches: Math.max(1, match.submatches.length),
  };
}

export function editsOf(match: Match): LineEdit[] {
  const [bytes, encoding] = [bytesOf(match.lines), encodingOf(match)];
  let [read, offset] = [0, 0];
  const offsetAt = (byte: number): number => {
    offset += bytes.toString(encoding, read, byte).length;
    read = byte;
    return offset;
  };
  return match.submatches.map(({ start, end, replacement }) => ({
    from: offsetAt(start),
    to: offsetAt(end),
    insert: replacement ? bytesOf(replacement).toString() : '',
  }));
}

function bytesOf(data: Data): Buffer {
  return 'text' in data ? Buffer.from(data.text) : Buffer.from(data.bytes, 'base64');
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
