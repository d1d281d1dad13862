import { getIndentUnit } from '@codemirror/language';
import { countColumn, RangeSetBuilder, type EditorState, type Extension } from '@codemirror/state';
import {
  Decoration,
  ViewPlugin,
  type DecorationSet,
  type EditorView,
  type ViewUpdate,
} from '@codemirror/view';

/** How far an empty line looks for the lines around it. */
const MAX_LOOKAROUND_LINES = 20;
const WIDEST = 200;

/** Undefined for an empty line. */
function indentOf({ doc, tabSize }: EditorState, number: number): number | undefined {
  if (number < 1 || number > doc.lines) return 0;
  const { from, to } = doc.line(number);
  const start = doc.sliceString(from, Math.min(to, from + WIDEST));
  const length = start.search(/[^ \t]/);
  return length < 0 ? undefined : countColumn(start, tabSize, length);
}

function nearestIndent(state: EditorState, number: number, step: 1 | -1): number {
  for (let distance = 1; distance <= MAX_LOOKAROUND_LINES; distance++) {
    const indent = indentOf(state, number + step * distance);
    if (indent !== undefined) return indent;
  }
  return 0;
}

function guidesOf({ state, viewportLineBlocks }: EditorView): DecorationSet {
  const unit = getIndentUnit(state);
  const guides = new RangeSetBuilder<Decoration>();
  for (const block of viewportLineBlocks) {
    const { number, from } = state.doc.lineAt(block.from);
    const indent =
      indentOf(state, number) ??
      Math.max(nearestIndent(state, number, -1), nearestIndent(state, number, 1));
    // The one space before a comment's star is no level.
    const levels = Math.floor(indent / unit);
    const style = `--text-levels: ${levels}; --text-step: ${unit}ch`;
    if (levels > 0)
      guides.add(from, from, Decoration.line({ class: 'text-guides', attributes: { style } }));
  }
  return guides.finish();
}

/** A line for each level of indentation, drawn as the background of the text's lines. */
export const INDENT_GUIDES: Extension = ViewPlugin.define(
  (view) => ({
    guides: guidesOf(view),
    update({ docChanged, viewportChanged, state, startState }: ViewUpdate) {
      if (docChanged || viewportChanged || getIndentUnit(state) !== getIndentUnit(startState))
        this.guides = guidesOf(view);
    },
  }),
  { decorations: ({ guides }) => guides },
);
