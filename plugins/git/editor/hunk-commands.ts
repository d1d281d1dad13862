import type { Chunk } from '@codemirror/merge';
import { EditorView } from '@codemirror/view';
import { differenceOf, type Difference } from 'plugin:mullion.compare';
import { recompare, chunkAt, hunks, showOld } from './hunk-state';

/** None where the editor has no gutter. */
export function presentChunks(view: EditorView): readonly Chunk[] {
  view.dispatch({ effects: recompare.of(null) });
  return view.state.field(hunks, false)?.chunks ?? [];
}

export const differenceIn = ({ state }: EditorView, chunk: Chunk): Difference =>
  differenceOf(chunk, state.field(hunks).staged.toString(), state.doc.toString());

/** An edit like any other, which Undo takes back. */
export function revert(view: EditorView, chunk: Chunk): void {
  const {
    left,
    right: { from, to },
  } = differenceIn(view, chunk);
  view.dispatch({
    changes: { from, to, insert: left.text.slice(left.from, left.to) },
    userEvent: 'revert',
  });
  view.dispatch({ effects: recompare.of(null) });
  view.focus();
}

export function revertAtCursor(view: EditorView): boolean {
  const chunk = chunkAt(
    presentChunks(view),
    view.state.doc.lineAt(view.state.selection.main.head).from,
  );
  if (chunk) revert(view, chunk);
  return chunk !== undefined;
}

/** Goes to the next or the previous change, round the end, and shows its old text. */
export function goToChange(view: EditorView, forward: boolean): boolean {
  const chunks = presentChunks(view);
  const { doc, selection } = view.state;
  const { from } = doc.lineAt(selection.main.head);
  const chunk = forward
    ? (chunks.find(({ fromB }) => fromB > from) ?? chunks[0])
    : (chunks.findLast(({ fromB }) => fromB < from) ?? chunks.at(-1));
  if (!chunk) return false;
  const anchor = Math.min(chunk.fromB, doc.length);
  view.dispatch({
    selection: { anchor },
    effects: [showOld.of(chunk), EditorView.scrollIntoView(anchor, { y: 'center' })],
  });
  view.focus();
  return true;
}
