import { EditorSelection, EditorState } from '@codemirror/state';

/** A state whose text has `‸` for each cursor, and `«` and `»` around each selection. */
export function stateOf(marked, extensions = []) {
  const ranges = [];
  let removed = 0;
  const doc = marked.replace(/‸|«([^»]*)»/g, (whole, inner = '', offset) => {
    ranges.push(EditorSelection.range(offset - removed, offset - removed + inner.length));
    removed += whole.length - inner.length;
    return inner;
  });
  return EditorState.create({
    doc,
    selection: EditorSelection.create(ranges),
    extensions: [EditorState.allowMultipleSelections.of(true), extensions],
  });
}

export const markedOf = ({ doc, selection }) =>
  selection.ranges.reduceRight(
    (text, { from, to }) =>
      text.slice(0, from) + (from === to ? '‸' : `«${text.slice(from, to)}»`) + text.slice(to),
    doc.toString(),
  );
