import { javascript } from '@codemirror/lang-javascript';
import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { expandSelection, shrinkSelection } from '../../../../plugins/text/selection-steps';

function editorOf(doc, anchor) {
  const first = EditorState.create({ doc, selection: { anchor }, extensions: javascript() });
  ensureSyntaxTree(first, doc.length, 60_000);
  const editor = {
    state: first.update({}).state,
    dispatch: ({ state }) => (editor.state = state),
    after(command) {
      command(editor);
      const { from, to } = editor.state.selection.main;
      return doc.slice(from, to);
    },
  };
  return editor;
}

test('shrinking takes back each expansion, down to the cursor', () => {
  const editor = editorOf('f(one + two);', 3);
  const commands = [
    expandSelection,
    expandSelection,
    shrinkSelection,
    shrinkSelection,
    shrinkSelection,
  ];
  expect(commands.map(editor.after)).toEqual(['one', 'one + two', 'one', '', '']);
  expect(editor.state.selection.main.head).toBe(3);
});

test('after another selection, there is nothing to take back', () => {
  const editor = editorOf('f(one + two);', 3);
  editor.after(expandSelection);
  editor.dispatch(editor.state.update({ selection: { anchor: 8, head: 11 } }));
  expect(editor.after(shrinkSelection)).toBe('two');
});
