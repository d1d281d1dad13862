// A text with its line ends and format, as a value.
import { ChangeSet, Text } from '@codemirror/state';
import type { TextFormat } from '../../shared/encodings';
import type { TextFile } from '../../shared/ipc';
import type { TextEdit } from '../contracts/workspace';
import { failure } from '../platform/status';
import { LineEnds } from './line-ends';

export interface Content {
  text: Text;
  ends: LineEnds;
  /** A new object whenever the user chooses how the text is to be saved. */
  format: TextFormat;
}

export const contentOf = ({ text, format }: Pick<TextFile, 'text' | 'format'>): Content => ({
  text: Text.of(LineEnds.split(text)),
  ends: LineEnds.of(text),
  format,
});
export const isSame = (a: Content, b: Content): boolean =>
  a.format === b.format && a.text.eq(b.text);
export const isSameFormat = (a: TextFormat, b: TextFormat): boolean =>
  a.encoding === b.encoding && a.byteOrderMark === b.byteOrderMark;
export const fileTextOf = ({ text, ends }: Content): string => ends.join(text.toJSON());

/** In order, and with `\n` for every line end. @throws if they overlap or lie outside the text */
export function checkedEdits(edits: readonly TextEdit[], length: number): TextEdit[] {
  const sorted = edits
    .map(({ from, to, insert }) => ({ from, to, insert: LineEnds.split(insert).join('\n') }))
    .sort((a, b) => a.from - b.from || a.to - b.to);
  sorted.forEach(({ from, to }, index) => {
    const limit = sorted[index + 1]?.from ?? length;
    if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || to < from || to > limit)
      throw failure(`The edit from ${from} to ${to} overlaps another, or lies outside the text.`);
  });
  return sorted;
}

export const changesOf = (checked: readonly TextEdit[], length: number): ChangeSet =>
  ChangeSet.of(checked, length, '\n');

export function edited({ text, ends, format }: Content, checked: readonly TextEdit[]): Content {
  for (const { from, to, insert } of checked.toReversed()) {
    const inserted = Text.of(insert.split('\n'));
    const firstLine = text.lineAt(from).number;
    ends = ends.edited(firstLine - 1, text.lineAt(to).number - firstLine, inserted.lines - 1);
    text = text.replace(from, to, inserted);
  }
  return { text, ends, format };
}

/** Only what lies between the first and the last difference is replaced, so that editors keep their place. */
export function differenceOf(before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (
    head + tail < shorter &&
    before[before.length - 1 - tail] === after[after.length - 1 - tail]
  )
    tail++;
  return [{ from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) }];
}

/** Stands for a text, without keeping it in memory. */
export function fingerprintOf(text: Text): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9];
  for (const piece of text) {
    for (let index = 0; index < piece.length; index++) {
      const code = piece.charCodeAt(index);
      a = Math.imul(a ^ code, 0x01000193);
      b = Math.imul(b + code, 0x85ebca6b) ^ (b >>> 15);
    }
  }
  return `${text.length} ${a} ${b}`;
}
