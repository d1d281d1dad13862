import type { TextEdit } from 'mullion';

const breaksIn = (text: string): number => text.split('\n').length - 1;

/** The line with this text that is nearest to `near`. Lines count from 0, and indentation does not count. */
export function nearestLine(
  lines: readonly string[],
  text: string,
  near: number,
): number | undefined {
  for (let distance = 0; distance <= Math.max(near, lines.length) && text !== ''; distance++)
    for (const line of [near - distance, near + distance])
      if (lines[line]?.trim() === text) return line;
  return undefined;
}

/**
 * Where a line is after the edits, or undefined if it has been deleted. Lines count from 1. A line follows its first
 * character that is no space. Where an edit replaces that, as a formatter's does, the line is looked for in the new text.
 */
export function movedLine(
  before: string,
  line: number,
  edits: readonly TextEdit[],
): number | undefined {
  let start = 0;
  for (let count = 1; count < line; count++) {
    start = before.indexOf('\n', start) + 1;
    if (start === 0) return line;
  }
  const end = (before.indexOf('\n', start) + 1 || before.length + 1) - 1;
  const text = before.slice(start, end);
  const anchor = start + Math.max(0, text.search(/\S/));
  const growth = (list: readonly TextEdit[]): number =>
    list.reduce(
      (sum, { from, to, insert }) => sum + breaksIn(insert) - breaksIn(before.slice(from, to)),
      0,
    );
  const moved = line + growth(edits.filter(({ to }) => to <= anchor));
  const over = edits.find(({ from, to }) => from <= anchor && anchor < to);
  if (!over) return moved;

  const offset = breaksIn(before.slice(over.from, anchor));
  const inserted = over.insert.split('\n');
  const found = nearestLine(inserted, text.trim(), offset);
  if (
    found === undefined &&
    over.from <= start &&
    over.to >= end &&
    over.to - over.from > text.length &&
    over.insert === ''
  )
    return undefined;
  return moved - offset + (found ?? Math.min(offset, inserted.length - 1));
}
