import { EditorState } from '@codemirror/state';
import { addComment, removeComment } from '../../../plugins/text/comment-commands';

const LINE = { line: '#' };
const BLOCK = { block: { open: '/*', close: '*/' } };

function after(command, commentTokens, doc, selection = { anchor: 0, head: doc.length }) {
  const extensions = EditorState.languageData.of(() => [{ commentTokens }]);
  let state = EditorState.create({ doc, selection, extensions });
  command({ state, dispatch: (transaction) => (state = transaction.state) });
  return state.doc.toString();
}

test('Add Comment never removes one', () => {
  expect(after(addComment, LINE, 'a\nb')).toBe('# a\n# b');
  expect(after(addComment, LINE, '# a')).toBe('# a');
  expect(after(addComment, BLOCK, 'a: b;', { anchor: 2, head: 2 })).toBe('/* a: b; */');
  expect(after(addComment, BLOCK, '/* a */')).toBe('/* a */');
});

test('Remove Comment never adds one', () => {
  expect(after(removeComment, LINE, '# a\nb')).toBe('a\nb');
  expect(after(removeComment, LINE, 'a')).toBe('a');
  expect(after(removeComment, BLOCK, '/* a: b; */', { anchor: 4, head: 4 })).toBe('a: b;');
  expect(after(removeComment, BLOCK, 'a')).toBe('a');
});
