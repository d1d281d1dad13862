// Where the members of an object or an array lie in the text, with the commas and comments around them.
import type { Node } from 'jsonc-parser';
import { endOf, membersOf } from './parse';

interface Token {
  kind: 'comma' | 'comment' | 'newline';
  from: number;
  to: number;
}

/**
 * The place of one item or property. Its offsets come in this order:
 *
 *     // A comment before it.     ← start
 *     "key": 1,                   ← end (before the comma), tailStart (after it)
 *     // The tail is the comments that follow on the member's last line, up to tailEnd.
 */
export interface Slot {
  node: Node;
  /** Where the comments directly before the member begin, or else the member. */
  start: number;
  /** After the member, and after any comments between it and a comma or bracket on the same line. */
  end: number;
  comma: number | undefined;
  tailStart: number;
  tailEnd: number;
  /** Whether only white space follows the tail on its line. */
  endsLine: boolean;
}

/** The tokens between two values, where only commas, comments and white space can be. */
export function tokensBetween(text: string, from: number, to: number): Token[] {
  const kinds: Record<string, Token['kind']> = { ',': 'comma', '\n': 'newline' };
  return [...text.slice(from, to).matchAll(/[,\n]|\/\/[^\n]*|\/\*[^]*?\*\//g)].map((match) => ({
    kind: kinds[match[0]] ?? 'comment',
    from: from + match.index,
    to: from + match.index + match[0].length,
  }));
}

export function slotAt(text: string, container: Node, index: number): Slot {
  const members = membersOf(container);
  const node = members[index];
  if (!node) throw new RangeError(`There is no item ${index}.`);
  const previous = members[index - 1];
  const gapStart = previous ? endOf(previous) : container.offset + 1;
  const before = tokensBetween(text, gapStart, node.offset);
  const after = tokensBetween(
    text,
    endOf(node),
    members[index + 1]?.offset ?? endOf(container) - 1,
  );

  const lineEnd = after.findIndex(({ kind }) => kind === 'newline');
  const endsLine = lineEnd >= 0;
  const onLine = endsLine ? after.slice(0, lineEnd) : after;
  const commaIndex = onLine.findIndex(({ kind }) => kind === 'comma');
  let end = endOf(node);
  if (commaIndex >= 0) end = onLine[commaIndex - 1]?.to ?? end;
  else if (!endsLine) end = onLine.at(-1)?.to ?? end;
  const tailStart = onLine[commaIndex]?.to ?? end;
  return {
    node,
    start: leadingComments(before)[0]?.from ?? node.offset,
    end,
    comma: after.find(({ kind }) => kind === 'comma')?.from,
    tailStart,
    tailEnd: endsLine ? (onLine.at(-1)?.to ?? end) : tailStart,
    endsLine,
  };
}

/** The comments of a gap that belong to the member after it. A blank line sets a comment apart from the member. */
function leadingComments(gap: Token[]): Token[] {
  const isNewline = (token: Token | undefined): boolean => token?.kind === 'newline';
  const boundary = Math.max(
    gap.findIndex(isNewline),
    gap.findIndex(({ kind }) => kind === 'comma'),
    gap.findLastIndex((token, index) => isNewline(token) && isNewline(gap[index - 1])),
  );
  return gap.slice(boundary + 1).filter(({ kind }) => kind === 'comment');
}

/** For the only member of its object or array: whether there are comments between it and the brackets. */
export function hasCommentsAround(text: string, member: Node): boolean {
  const container = member.parent ?? member;
  const before = text.slice(container.offset, member.offset);
  return (before + text.slice(endOf(member), endOf(container))).includes('/');
}

export const lineStartAt = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

const isSpace = (character: string | undefined): boolean => character === ' ' || character === '\t';

export function skipSpaces(text: string, offset: number): number {
  let end = offset;
  while (isSpace(text[end])) end++;
  return end;
}

export function skipSpacesBack(text: string, offset: number): number {
  let start = offset;
  while (isSpace(text[start - 1])) start--;
  return start;
}

/** Whether only white space comes before the offset on its line. */
export function startsLine(text: string, offset: number): boolean {
  const start = skipSpacesBack(text, offset);
  return start === 0 || text[start - 1] === '\n';
}

/** The white space at the start of the line that holds the offset. */
export function indentAt(text: string, offset: number): string {
  const start = lineStartAt(text, offset);
  return text.slice(start, skipSpaces(text, start));
}

export const spansLines = (text: string, node: Node): boolean =>
  text.slice(node.offset, endOf(node)).includes('\n');
