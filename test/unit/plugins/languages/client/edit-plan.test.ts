import { applyWorkspaceEdit } from '../../../../../plugins/languages/client/workspace-edits';

Object.defineProperty(globalThis, 'navigator', {
  value: { platform: 'Linux' },
  configurable: true,
});

const uri = (name) => `file:///${name}`;
const insert = (name, character, newText) => {
  const place = { line: 0, character };
  return {
    textDocument: { uri: uri(name), version: null },
    edits: [{ range: { start: place, end: place }, newText }],
  };
};
const rename = (from, to, options?) => ({
  kind: 'rename',
  oldUri: uri(from),
  newUri: uri(to),
  options,
});
const remove = (name, options?) => ({ kind: 'delete', uri: uri(name), options });
const create = (name) => ({ kind: 'create', uri: uri(name) });

/** What the workbench is asked to do, with each file's new text in place of its edits. */
async function asked(...documentChanges) {
  const files = { '/a': 'aaa', '/b': 'bbb', '/dir/c': 'ccc' };
  let steps;
  const documents = {
    getDocuments: () => [],
    applyEdits: async (_label, given) => (steps = given),
  };
  const workspace = { stat: async (path) => files[path] && { kind: 'file' } };
  await applyWorkspaceEdit(
    '',
    { documentChanges },
    { snapshot: new Map(), texts: new Map() },
    documents,
    workspace,
  );
  return steps.map(({ file, edits, ...rest }) => {
    if (!file) return rest;
    const old = files[file] ?? '';
    return [
      file,
      edits(old).reduceRight(
        (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
        old,
      ),
    ];
  });
}

test('an edit after a renaming is made to the file under its old name, in the text that the first has left', async () => {
  expect(
    await asked(
      insert('dir/c', 0, '12'),
      rename('dir', 'new'),
      insert('new/c', 1, '-'),
      create('new/d'),
      insert('new/d', 0, 'd'),
    ),
  ).toEqual([['/dir/c', '1-2ccc'], ['/dir/d', 'd'], { move: '/dir', to: '/new' }]);
});

test('the options of an operation depend on what exists at its turn', async () => {
  expect(
    await asked(
      rename('a', 'b', { ignoreIfExists: true }),
      rename('a', 'b', { overwrite: true }),
      remove('a', { ignoreIfNotExists: true }),
      rename('b', 'free', { overwrite: true }),
      remove('free', { ignoreIfNotExists: true }),
    ),
  ).toEqual([
    { delete: '/b' },
    { move: '/a', to: '/b' },
    { move: '/b', to: '/free' },
    { delete: '/free' },
  ]);
});

test('a file that is deleted and made again gets a new text, and one that is made and deleted is never made', async () => {
  expect(
    await asked(remove('a'), create('a'), insert('a', 0, 'new'), create('x'), remove('x')),
  ).toEqual([['/a', 'new']]);
});

test('an edit to a path that has been vacated is refused', async () => {
  await expect(asked(rename('a', 'c'), insert('a', 0, 'x'))).rejects.toThrow(
    'after it has moved or deleted that',
  );
});
