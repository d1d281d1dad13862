// A text with its line ends and format, as a value.
import { ChangeSet, Text } from '@codemirror/state';
import type { TextFormat } from '../../shared/base/encodings';
import { PIECE_LENGTH } from '../../shared/ipc/texts';
import { piecesOfText } from '../../shared/ipc/text-pieces';
import type { TextEdit } from '../contracts/workspace';
import { failure } from '../platform/status';
import { LineEnds } from './line-ends';

export interface TextContent {
  text: Text;
  ends: LineEnds;
  /** A new object whenever the user chooses how the text is to be saved. */
  format: TextFormat;
}

/** Makes a content of a file's text, which may come in pieces. */
export class TextContentBuilder {
  private text = Text.empty;
  private readonly ends = LineEnds.counter();
  /** The pieces of the line that has not ended yet. */
  private open: string[] = [];
  /** A CR at the end of a piece, whose LF may follow. */
  private heldBack = '';

  add(piece: string): this {
    const whole = this.heldBack + piece;
    this.heldBack = whole.endsWith('\r') ? '\r' : '';
    this.addLines(this.heldBack ? whole.slice(0, -1) : whole);
    return this;
  }

  finish(format: TextFormat): TextContent {
    this.addLines(this.heldBack);
    const text = this.text.append(Text.of([this.open.join('')]));
    return { text, ends: this.ends.result(), format };
  }

  private addLines(piece: string): void {
    const lines = LineEnds.split(piece);
    this.ends.add(piece, lines.length - 1);
    this.open.push(lines[0] ?? '');
    if (lines.length === 1) return;
    lines[0] = this.open.join('');
    this.open = lines.splice(-1, 1, '');
    this.text = this.text.append(Text.of(lines));
  }
}

/** The text as its file would have it, in pieces of about PIECE_LENGTH. There is always one. */
export function* piecesOf({ text, ends }: TextContent): Generator<string> {
  let parts: string[] = [];
  let length = 0;
  let line = 0;
  for (const cursor = text.iter(); !cursor.next().done;) {
    const value = cursor.lineBreak ? ends.at(line) : cursor.value;
    if (cursor.lineBreak) line++;
    if (length + value.length > PIECE_LENGTH && length > 0) {
      yield parts.join('');
      parts = [];
      length = 0;
    }
    if (value.length > PIECE_LENGTH) yield* piecesOfText(value);
    else {
      parts.push(value);
      length += value.length;
    }
  }
  yield parts.join('');
}

export const isSame = (a: TextContent, b: TextContent): boolean =>
  a.format === b.format && a.text.eq(b.text);
export const isSameFormat = (a: TextFormat, b: TextFormat): boolean =>
  a.encoding === b.encoding && a.byteOrderMark === b.byteOrderMark;
/** Whether both would be saved as the same bytes. */
export const isSameFile = (a: TextContent, b: TextContent): boolean =>
  isSameFormat(a.format, b.format) && a.text.eq(b.text) && a.ends.equals(b.ends, a.text.lines - 1);

/** In order, and with `\n` for every line end. @throws if they overlap or lie outside the text */
export function checkedEdits(edits: readonly TextEdit[], length: number): TextEdit[] {
  const sorted = edits
    .map(({ from, to, insert }) => ({ from, to, insert: LineEnds.split(insert).join('\n') }))
    .sort((a, b) => a.from - b.from || a.to - b.to);
  sorted.forEach(({ from, to }, index) => {
    const limit = sorted[index + 1]?.from ?? length;
    // Not translated: it is for the plugin's author.
    if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || to < from || to > limit)
      throw failure(`The edit from ${from} to ${to} overlaps another, or lies outside the text.`);
  });
  return sorted;
}

export const changesOf = (checked: readonly TextEdit[], length: number): ChangeSet =>
  ChangeSet.of(checked, length, '\n');

export function edited(
  { text, ends, format }: TextContent,
  checked: readonly TextEdit[],
): TextContent {
  for (const { from, to, insert } of checked.toReversed()) {
    const inserted = Text.of(insert.split('\n'));
    const firstLine = text.lineAt(from).number;
    ends = ends.edited(firstLine - 1, text.lineAt(to).number - firstLine, inserted.lines - 1);
    text = text.replace(from, to, inserted);
  }
  return { text, ends, format };
}

/** Stands for a text, without keeping it in memory. */
export function fingerprintOf(text: Text): string {
  let a = 0x811c9dc5;
  let b = 0x9e3779b9;
  for (const piece of text) {
    for (let index = 0; index < piece.length; index++) {
      const code = piece.charCodeAt(index);
      a = Math.imul(a ^ code, 0x01000193);
      b = Math.imul(b + code, 0x85ebca6b) ^ (b >>> 15);
    }
  }
  return `${text.length} ${a} ${b}`;
}

export const linesOf = ({ text }: TextContent): Iterable<string> => ({
  [Symbol.iterator]: () => text.iterLines()[Symbol.iterator](),
});
