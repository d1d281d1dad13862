/** @jest-environment ./test/unit/renderer/support/environment.mjs */
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { Emitter, FileEditorInput } from 'mullion';
import { EditorSupport } from '../../../../plugins/languages/editor/editor-support';
import { running } from '../../../../plugins/languages/editor/facets';

jest.mock('../../../../plugins/languages/client/language-servers', () => ({}));
jest.mock('../../../../plugins/languages/peek/peek-widget', () => ({ PEEK: [] }));
jest.mock(
  'plugin:mullion.text',
  () => jest.requireActual('../../../../plugins/text/editor-facets'),
  { virtual: true },
);

test('a view that starts anew gets the features of its server again', async () => {
  const served = { text: { session: {}, capabilities: {}, changed: new Emitter() } };
  const never = () => ({ dispose: () => undefined });
  const support = new EditorSupport(
    { changed: new Emitter(), serveAll: async () => [served] },
    { findFolder: () => '/w' },
    undefined,
    undefined,
    { onDidChange: never, getBoolean: () => false },
  );
  const input = new FileEditorInput('/w/a.acme');
  const extensions = support.getExtension({ getInput: () => input, onDidChangeState: never });
  const view = new EditorView({ extensions });
  const serversOfView = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    return view.state.facet(running);
  };
  expect(await serversOfView()).toEqual([served]);
  view.setState(EditorState.create({ extensions }));
  expect(await serversOfView()).toEqual([served]);
  view.destroy();
});
