/** @jest-environment ./test/unit/renderer/support/environment.mjs */
import { Text } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { FileEditorInput, IStatus } from 'mullion';
import { DocumentView } from '../../../../plugins/text/document-view';
import { showMarkers } from '../../../../plugins/text/file-markers';

jest.mock('../../../../plugins/text/editing', () => ({ EDITING: [] }));

const ignore = () => undefined;
const MARKER = { severity: IStatus.ERROR, message: 'Unknown.', line: 1, column: 7 };

let shown;
const underlined = () =>
  [...shown.view.dom.querySelectorAll('.text-underline')].map((each) => each.textContent);

beforeEach(async () => {
  const text = {
    getInput: () => new FileEditorInput('/w/a.txt'),
    onDidChangeText: ignore,
    onDidChangeState: ignore,
    applyEdits: ignore,
  };
  const parent = document.createElement('div');
  shown = new DocumentView(parent, text, Text.of(['alpha beta']), {}, ignore, ignore);
  shown.view.scrollDOM.scrollTo = ignore;
  showMarkers(shown, { getMarkers: () => [MARKER], onDidChange: ignore });
  await new Promise((resolve) => setTimeout(resolve));
  expect(underlined()).toEqual(['beta']);
});
afterEach(() => shown.dispose());

test('a view that starts anew keeps its underlines where the edits have moved them', () => {
  shown.view.dispatch({ changes: { from: 0, insert: 'first ' } });
  shown.rebuild();
  expect(underlined()).toEqual(['beta']);
  shown.view.dispatch({ changes: { from: 0, insert: 'very ' } });
  shown.configure('plugins', EditorView.lineWrapping);
  expect(underlined()).toEqual(['beta']);
});

test('the underlines follow an edit that breaks the view', () => {
  const breaking = EditorView.decorations.compute(['doc'], ({ doc }) => {
    if (doc.length > 10) throw new Error('A fault of the extension');
    return Decoration.none;
  });
  shown.configure('plugins', breaking);
  const repair = jest.fn(() => shown.repair('plugins', []));
  shown.faulted.add(repair);
  shown.view.dispatch({ changes: { from: 0, insert: 'first ' } });
  expect(repair).toHaveBeenCalledTimes(1);
  expect([shown.view.state.doc.toString(), underlined()]).toEqual(['first alpha beta', ['beta']]);
});
