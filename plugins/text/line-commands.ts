// The editing commands that CodeMirror lacks.
import { selectNextOccurrence, selectSelectionMatches } from '@codemirror/search';
import { EditorSelection, type EditorState, type StateCommand } from '@codemirror/state';
import type { Command } from '@codemirror/view';
import { Locale } from 'mullion';

/** Of the selection, or else of the word at the cursor. */
export const selectAllOccurrences: Command = (view) => {
  if (view.state.selection.main.empty) selectNextOccurrence(view);
  return selectSelectionMatches(view);
};

const changingCase =
  (change: (text: string) => string): StateCommand =>
  ({ state, dispatch }) => {
    const { ranges, mainIndex } = state.selection;
    // A selection merges the ranges that overlap, so a word with two cursors is replaced once.
    const selection = EditorSelection.create(
      ranges.map((range) => (range.empty && state.wordAt(range.head)) || range),
      mainIndex,
    );
    const changes = state.update({ selection }).state.changeByRange(({ from, to }) => {
      const insert = change(state.sliceDoc(from, to));
      return {
        changes: { from, to, insert },
        range: EditorSelection.range(from, from + insert.length),
      };
    });
    dispatch(state.update(changes, { userEvent: 'input' }));
    return true;
  };

export const toUpperCase = changingCase((text) => text.toUpperCase());
export const toLowerCase = changingCase((text) => text.toLowerCase());

/** A selection that ends at the start of a line leaves that line out. */
function selectedLines({ doc, selection: { main } }: EditorState): [first: number, last: number] {
  return [doc.lineAt(main.from).number, doc.lineAt(main.empty ? main.to : main.to - 1).number];
}

export const sortLines: StateCommand = ({ state, dispatch }) => {
  const [first, last] = selectedLines(state);
  if (first === last) return false;
  const from = state.doc.line(first).from;
  const to = state.doc.line(last).to;
  const insert = state.sliceDoc(from, to).split('\n').sort(Locale.compare).join('\n');
  dispatch(
    state.update({
      changes: { from, to, insert },
      selection: { anchor: from, head: to },
      userEvent: 'input',
    }),
  );
  return true;
};

/** The selected lines, or the cursor's with the next. */
export const joinLines: StateCommand = ({ state, dispatch }) => {
  const { doc } = state;
  const [first, last] = selectedLines(state);
  const changes = [];
  for (let number = first; number < Math.min(doc.lines, Math.max(last, first + 1)); number++) {
    const line = doc.line(number);
    const next = doc.line(number + 1);
    const rest = next.text.trimStart();
    changes.push({
      from: line.to,
      to: next.to - rest.length,
      insert: rest === '' || /\s$/.test(line.text) ? '' : ' ',
    });
  }
  dispatch(state.update({ changes, userEvent: 'delete' }));
  return true;
};
