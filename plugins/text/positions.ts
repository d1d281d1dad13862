// Positions in a text. They keep their line and column through a change that replaces the text around them.
import { ChangeSet, EditorSelection, type StateEffect, type Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(Math.trunc(value) || 0, high));

/** The offset nearest to a line and column. It never lies inside a surrogate pair. */
export function offsetAt(text: Text, lineNumber: number, column: number): number {
  const line = text.line(clamp(lineNumber, 1, text.lines));
  const index = clamp(column - 1, 0, line.length);
  const splitsPair = (line.text.codePointAt(index - 1) ?? 0) > 0xffff;
  return line.from + index - Number(splitsPair);
}

/** An offset outside the change moves with its text. One inside keeps its line and column. */
export function mapOffset(offset: number, before: Text, after: Text, changes: ChangeSet): number {
  if (changes.touchesRange(offset) !== 'cover') return changes.mapPos(offset);
  const line = before.lineAt(offset);
  return offsetAt(after, line.number, offset - line.from + 1);
}

export function mapSelection(
  { state }: EditorView,
  after: Text,
  changes: ChangeSet,
): EditorSelection {
  const move = (offset: number): number => mapOffset(offset, state.doc, after, changes);
  const { ranges, mainIndex } = state.selection;
  return EditorSelection.create(
    ranges.map(({ anchor, head }) => EditorSelection.range(move(anchor), move(head))),
    mainIndex,
  );
}

/** Keeps a view that shows scrolled to the same line, to the pixel. */
export function keepScroll(
  view: EditorView,
  after: Text,
  changes: ChangeSet,
): StateEffect<unknown> | undefined {
  const { doc } = view.state;
  const top = doc.lineAt(view.lineBlockAtHeight(view.scrollDOM.scrollTop).from);
  if (!changes.touchesRange(top.from, top.to + 1)) return view.scrollSnapshot().map(changes);
  const next = after.line(Math.min(top.number, after.lines));
  // A snapshot holds on to the start of the top line or of the one below. These changes carry each
  // to the line that has its number afterwards.
  const lineForLine = [
    { from: 0, to: top.from, insert: after.slice(0, next.from) },
    { from: top.from, to: top.to, insert: next.text },
    { from: Math.min(top.to + 1, doc.length), to: doc.length },
  ];
  return view.scrollSnapshot().map(ChangeSet.of(lineForLine, doc.length));
}
