import { deferred, elapse, Notifications, useFakeClock } from '../../plugins/stand-ins';
import { Emitter, FileEditorInput } from 'mullion';
import { byPath } from '../../../../plugins/search/results';
import { ReplaceRunner } from '../../../../plugins/search/replace-runner';
import { SearchPanel } from '../../../../plugins/search/search-panel';

useFakeClock();

/** The lines that read "cat", as the backend reports them. */
const linesIn = (path, text) =>
  text.split('\n').flatMap((excerpt, index) => {
    const edits = [{ from: 0, to: 3, insert: 'dog' }];
    return excerpt === 'cat' ? { path, line: index + 1, matches: 1, excerpt, edits } : [];
  });

/**
 * A panel that has searched two files for "cat", to replace it with "dog".
 * @param end gives the search's outcome, once it has reported the first `listed` lines
 * @param open the files that have an editor
 */
async function searched({ end = () => ({}), listed = Infinity, open = [], readOnly = [] } = {}) {
  const texts = { '/w/a': 'cat\ncat\ncat', '/w/b': 'cat\ncat' };
  const [saved, closed, edited] = [new Emitter(), new Emitter(), new Emitter()];
  const documents = open.map((path) => ({
    getInput: () => new FileEditorInput(path),
    isDirty: () => true,
  }));
  const files = {
    search: jest.fn(async ({ onFound, countsOnly }) => {
      const lines = Object.entries(texts).flatMap(([path, text]) => linesIn(path, text));
      const counts = [...byPath(lines)].map(([path, { length }]) => ({ path, matches: length }));
      onFound(countsOnly ? counts : lines.slice(0, listed));
      return { failures: [], ...(!countsOnly && (await end())) };
    }),
    searchFiles: async (_query, paths) => ({
      texts: paths.map((path) => ({ path, text: texts[path] })),
      found: new Map(paths.map((path) => [path, linesIn(path, texts[path])])),
    }),
    writableAmong: async (paths) => paths.filter((path) => !readOnly.includes(path)),
    onDidEditFile: (listener) => edited.add(listener),
  };
  const notifications = new Notifications();
  const questions = [];
  const monitor = { signal: { throwIfAborted: () => undefined }, report: () => undefined };
  const replacer = new ReplaceRunner(
    files,
    {
      getDocuments: () => documents,
      onDidSave: (listener) => saved.add(listener),
      onDidClose: (listener) => closed.add(listener),
      async applyEdits(_label, changes) {
        for (const { file, edits } of changes)
          for (const { from, to, insert } of edits(texts[file]))
            texts[file] = texts[file].slice(0, from) + insert + texts[file].slice(to);
      },
    },
    { confirm: async (question) => questions.push(question) > 0 },
    { run: (_label, work) => work(monitor) },
    notifications,
    { execute: async () => undefined },
  );
  const tree = { show: (results) => (tree.lines = results.files.flatMap(({ lines }) => lines)) };
  const parent = { element: document.createElement('div') };
  const page = { getFolders: () => ['/w'], getFolderName: String, getPathLabel: String };
  const query = { term: 'cat', replacement: 'dog', include: '', exclude: '' };
  const nameable = { setContentDescription: (text) => (nameable.description = text) };
  const panel = new SearchPanel(
    parent,
    { page, query, getWorkingSet: () => undefined },
    files,
    replacer,
    { create: (_parent, actions) => Object.assign(tree, actions) },
    nameable,
    { log: () => undefined },
    { add: (owned) => owned },
  );
  await elapse();
  const nameOf = ({ path, line }) => `${path.at(-1)}${line}`;
  const named = (names) => tree.lines.filter((line) => names.includes(nameOf(line)));
  return {
    panel,
    texts,
    files,
    notifications,
    questions,
    nameable,
    documents,
    saved,
    closed,
    edited,
    rows: () => tree.lines.map(nameOf),
    dismiss: (...names) => tree.dismiss(named(names)),
    replace: (...names) => tree.replace(named(names)).then(() => elapse()),
    cancel: () => parent.element.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' })),
  };
}

const LIMITED = { end: () => ({ limited: true }), listed: 4 };
const ENDLESS = { end: () => deferred().promise, listed: 4 };
const FAILED_FOLDER = { end: () => ({ failures: ['The server is gone.'] }), listed: 4 };

describe('replacing chosen rows', () => {
  test.each([
    ['limited', LIMITED, false],
    ['cancelled', ENDLESS, true],
    ['running', ENDLESS, false],
  ])('takes them out of a %s search, and adds no row', async (_state, options, cancels) => {
    const view = await searched(options);
    if (cancels) view.cancel();
    view.files.search.mockClear();
    view.dismiss('a1');
    await view.replace('a2', 'b1');
    expect(view.texts).toEqual({ '/w/a': 'cat\ndog\ncat', '/w/b': 'dog\ncat' });
    expect([view.rows(), view.files.search.mock.calls]).toEqual([['a3'], []]);
  });

  test('lowers the count of a limited search, so that Replace All takes the rest', async () => {
    const view = await searched(LIMITED);
    view.dismiss('a1');
    await view.replace('a2');
    expect(view.nameable.description).toBe('3 matches in 2 files');
    await view.panel.replaceAll();
    expect(view.texts).toEqual({ '/w/a': 'cat\ndog\ndog', '/w/b': 'dog\ndog' });
  });

  test('keeps those of a read-only file', async () => {
    const view = await searched({ ...LIMITED, readOnly: ['/w/b'] });
    await view.replace('a1', 'b1');
    expect(view.rows()).toEqual(['a2', 'a3', 'b1']);
  });
});

describe('a search that has failed in part', () => {
  test.each([
    ['it throws', { end: () => Promise.reject(new Error('It crashed.')), listed: 4 }],
    ['a folder fails', FAILED_FOLDER],
    ['the query has a fault', { end: () => ({ fault: { field: 'term' } }), listed: 4 }],
  ])('makes Replace All ask if %s', async (_how, options) => {
    const { panel, questions } = await searched(options);
    await panel.replaceAll();
    expect(questions).toEqual([
      'The search did not reach its end. Replace the 4 matches that are listed?',
    ]);
  });

  test('still follows the edits of its files', async () => {
    const view = await searched(FAILED_FOLDER);
    view.texts['/w/a'] = 'cat';
    view.edited.fire('/w/a');
    await elapse(250);
    expect(view.rows()).toEqual(['a1', 'b1']);
  });
});

describe('the notice of a replacement', () => {
  const DONE = 'Replaced 5 matches in 2 files.';

  async function replaced() {
    const view = await searched({ open: ['/w/a', '/w/b'] });
    await view.panel.replaceAll();
    expect(view.questions).toEqual([]);
    expect(view.notifications.texts).toEqual([`${DONE} 2 open files are not saved yet.`]);
    return view;
  }

  test('stops counting a file that is saved or closed', async () => {
    const { notifications, documents, saved, closed } = await replaced();
    saved.fire(documents[0]);
    expect(notifications.texts).toEqual([`${DONE} 1 open file is not saved yet.`]);
    closed.fire(documents[1]);
    expect(notifications.texts).toEqual([DONE]);
  });

  test.each([
    ['it is dismissed', (note) => note.dismiss()],
    ['Undo is pressed', (note) => note.press('Undo')],
  ])('is not shown again after %s', async (_what, act) => {
    const { notifications, documents, saved } = await replaced();
    await act(notifications.shown[0]);
    const show = jest.spyOn(notifications, 'show');
    saved.fire(documents[0]);
    expect(show).not.toHaveBeenCalled();
  });
});
