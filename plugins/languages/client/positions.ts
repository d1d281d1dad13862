// The protocol counts lines from 0 and characters in UTF-16, and so does a document's text, whatever its file's line ends are.
import { Text } from '@codemirror/state';
import type { OpenEditorOptions, TextEdit } from 'mullion';
import type * as Lsp from 'vscode-languageserver-protocol';

const clamp = (value: number, high: number): number =>
  Math.max(0, Math.min(Math.trunc(value) || 0, high));

export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

export const textOf = (content: string): Text => Text.of(content.split('\n'));

/** Half of a surrogate pair stands for a stray byte, and some servers refuse it. */
export const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, '\ufffd');

/** The nearest place that the text has. */
export function offsetOf(text: Text, { line, character }: Lsp.Position): number {
  if (line >= text.lines) return text.length;
  const { from, length } = text.line(clamp(line, text.lines) + 1);
  return from + clamp(character, length);
}

export function positionOf(text: Text, offset: number): Lsp.Position {
  const { number, from } = text.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

export const rangeOf = (text: Text, { from, to }: { from: number; to: number }): Lsp.Range => ({
  start: positionOf(text, from),
  end: positionOf(text, to),
});

export function spanOf(text: Text, { start, end }: Lsp.Range): { from: number; to: number } {
  const from = offsetOf(text, start);
  return { from, to: Math.max(from, offsetOf(text, end)) };
}

/** A formatter sends back what `wellFormed` gave it, and must not cost the file its stray bytes. */
function withBytesOf(old: string, insert: string): string {
  const originals = old.match(/[\p{Surrogate}\ufffd]/gu) ?? [];
  let count = 0;
  const restored = insert.replace(/\ufffd/g, (sign) => {
    const original = originals[count];
    count++;
    return original ?? sign;
  });
  return count === originals.length ? restored : insert;
}

/** Without what an edit leaves as it is, so that a cursor in there stays. */
export function editsOf(text: Text, edits: readonly Lsp.TextEdit[]): TextEdit[] {
  return edits
    .map(({ range, newText }) => ({ ...spanOf(text, range), insert: withPlainLineEnds(newText) }))
    .sort((a, b) => a.from - b.from || a.to - b.to)
    .flatMap(({ from, to, insert: sent }) => {
      const old = text.sliceString(from, to);
      const insert = withBytesOf(old, sent);
      if (old === insert) return [];
      const isSame = (mine = '', theirs = ''): boolean =>
        mine === theirs && !/[\ud800-\udfff]/.test(mine);
      const most = Math.min(old.length, insert.length);
      let head = 0;
      let tail = 0;
      while (head < most && isSame(old[head], insert[head])) head++;
      while (head + tail < most && isSame(old.at(-1 - tail), insert.at(-1 - tail))) tail++;
      return { from: from + head, to: to - tail, insert: insert.slice(head, insert.length - tail) };
    });
}

export const selectionOf = ({
  start,
  end,
}: Lsp.Range): Required<NonNullable<OpenEditorOptions['selection']>> => ({
  line: start.line + 1,
  column: start.character + 1,
  endLine: end.line + 1,
  endColumn: end.character + 1,
});
