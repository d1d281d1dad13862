// The text edits that insert, remove and move one member of an object or an array. No comment outside the member is lost.
import type { Node } from 'jsonc-parser';
import type { TextEdit } from 'mullion';
import {
  hasCommentsAround,
  indentAt,
  lineStartAt,
  skipSpaces,
  skipSpacesBack,
  slotAt,
  spansLines,
  startsLine,
  tokensBetween,
  type Slot,
} from './layout';
import { endOf, membersOf } from './parse';
import type { Style } from './style';

export interface NewMember {
  /** Undefined for the item of an array. */
  key: string | undefined;
  value: unknown;
}

const insertion = (at: number, insert: string): TextEdit => ({ from: at, to: at, insert });
const deletion = (from: number, to: number): TextEdit => ({ from, to, insert: '' });

/** Whether the value is the whole text, or begins a line either itself or with its key. */
export function hasOwnLine(text: string, value: Node): boolean {
  const member = value.parent?.type === 'property' ? value.parent : value;
  return !value.parent || startsLine(text, member.offset);
}

/** The new member is laid out like its neighbour: on a line of its own, or beside it. */
export function insertMember(
  text: string,
  style: Style,
  container: Node,
  index: number,
  member: NewMember,
): TextEdit[] {
  const count = membersOf(container).length;
  if (count === 0) return [insertFirstMember(text, style, container, member)];
  const neighbour = slotAt(text, container, Math.min(index, count - 1));
  const { node, start, end, comma, tailStart, tailEnd } = neighbour;
  const isOnOwnLine = startsLine(text, start);
  const indent = indentAt(text, start);
  const isModel = container.type === 'array' && membersOf(node).length > 0;
  const isExpanded = isModel ? spansLines(text, node) : isOnOwnLine;
  const written = style.write(member.key, member.value, isExpanded ? indent : undefined);
  const separator = isOnOwnLine ? `\n${indent}` : style.space;
  if (index < count) return [insertion(start, `${written},${separator}`)];
  if (!isOnOwnLine && tailEnd === tailStart) return [insertion(end, `,${separator}${written}`)];

  // The comment at the end of the neighbour's line stays there.
  const line = `\n${indent}${written}`;
  if (comma !== undefined) return [insertion(Math.max(tailEnd, comma + 1), `${line},`)];
  if (tailEnd === end) return [insertion(end, `,${line}`)];
  return [insertion(end, ','), insertion(tailEnd, line)];
}

function insertFirstMember(
  text: string,
  style: Style,
  container: Node,
  { key, value }: NewMember,
): TextEdit {
  const close = endOf(container) - 1;
  const tokens = tokensBetween(text, container.offset + 1, close);
  const from = tokens.findLast(({ kind }) => kind === 'comment')?.to ?? container.offset + 1;
  const outer = indentAt(text, container.offset);
  const inner = outer + style.indent;
  const line = `\n${inner}${style.write(key, value, inner)}`;
  if (text.slice(from, close).includes('\n')) return insertion(from, line);
  if (hasOwnLine(text, container)) return { from, to: close, insert: `${line}\n${outer}` };
  const padding = container.type === 'object' ? style.space : '';
  return { from, to: close, insert: padding + style.write(key, value) + padding };
}

/** Removes the member and one comma. The comments around it stay, since they may be about more than this member. */
export function removeMember(text: string, container: Node, index: number): TextEdit[] {
  const { node, comma } = slotAt(text, container, index);
  const count = membersOf(container).length;
  if (count === 1 && !hasCommentsAround(text, node))
    return [deletion(container.offset + 1, endOf(container) - 1)];

  const isCommaNext = comma === skipSpaces(text, endOf(node));
  const end = comma !== undefined && isCommaNext ? comma + 1 : endOf(node);
  const edits = [deletionWithSpace(text, node.offset, end, index === count - 1 && index > 0)];
  if (isCommaNext) return edits;
  // Without a comma of its own it was the last, and the member before it must not end in one either.
  const otherComma = comma ?? (index > 0 ? slotAt(text, container, index - 1).comma : undefined);
  if (otherComma !== undefined) edits.push(deletion(otherComma, otherComma + 1));
  return edits;
}

/** Takes the white space on one side along, or the whole line if nothing else is on it. */
function deletionWithSpace(text: string, from: number, to: number, isLast: boolean): TextEdit {
  const after = skipSpaces(text, to);
  const endsLine = text[after] === '\n';
  if (startsLine(text, from))
    return endsLine ? deletion(lineStartAt(text, from), after + 1) : deletion(from, after);
  return endsLine || isLast ? deletion(skipSpacesBack(text, from), to) : deletion(from, after);
}

/** The items change places with their comments. The commas and the white space between them stay where they are. */
export function moveMember(text: string, container: Node, from: number, to: number): TextEdit[] {
  const first = Math.min(from, to);
  const slots = Array.from({ length: Math.abs(to - from) + 1 }, (_, offset) =>
    slotAt(text, container, first + offset),
  );
  const moved = [...slots];
  moved.splice(to - first, 0, ...moved.splice(from - first, 1));
  return slots.flatMap((slot, index) => fillSlot(text, slot, moved[index] ?? slot));
}

function fillSlot(text: string, slot: Slot, source: Slot): TextEdit[] {
  const lineBreak = `\n${indentAt(text, slot.start)}`;
  let body = text.slice(source.start, source.end);
  let tail = text.slice(source.tailStart, source.tailEnd);
  // Comments on lines of their own would otherwise read as the tail of the item before.
  const hasLinesBefore = text.slice(source.start, source.node.offset).includes('\n');
  if (hasLinesBefore && !startsLine(text, slot.start)) body = lineBreak + body;
  // A line comment must not swallow what follows the slot.
  if (tail !== '' && !slot.endsLine) tail += lineBreak;
  return [
    { from: slot.start, to: slot.end, insert: body },
    { from: slot.tailStart, to: slot.tailEnd, insert: tail },
  ];
}
