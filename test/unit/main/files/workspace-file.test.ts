import fs from 'node:fs';
import { FileWriter } from '../../../../main/files/file-writer';
import { readWorkspaceFile, writeWorkspaceFile } from '../../../../main/files/workspace-file';
import { scratch } from '../../scratch';

const fileWith = (content) => `${scratch({ 'w/a.code-workspace': content })}/w/a.code-workspace`;
const above = (file) => file.replace('/w/a.code-workspace', '');

test('each way to name a folder is read, and one that is named twice counts once', async () => {
  const file = fileWith(`\ufeff{\r\n"folders": [
    { "path": "." }, { "path": "./" }, { "path": "..\\\\lib\\\\x", "name": " Our\\nLibrary\\u0000" }, { "path": "/srv/a/" },
    { "uri": "file:///srv/with%20space" }, { "uri": "acme://host/a%20b" }, { "path": "C:\\\\shop" },
    { "uri": "https://example.org/a" }, { "name": "nothing" }, 7, null,
  ] }`);
  expect(await readWorkspaceFile(file)).toEqual([
    { path: `${above(file)}/w` },
    { path: `${above(file)}/lib/x`, name: 'Our Library' },
    { path: '/srv/a' },
    { path: '/srv/with space' },
    { path: 'acme://host/a b' },
    { path: 'C:\\shop' },
  ]);
});

test.each([
  ['', '1:1 the file is empty.'],
  ['[]', 'folders: must be a list'],
  ['{ "folders": "." }', '1:14 folders: must be a list'],
  [JSON.stringify({ folders: Array(501).fill({ path: '.' }) }), 'may have at most 500 entries.'],
])('a wrong file gets its place and its cause (%#)', async (content, message) => {
  await expect(readWorkspaceFile(fileWith(content))).rejects.toMatchObject({
    code: 'DAMAGED',
    message: expect.stringContaining(message),
  });
});

test('a new file is written as VS Code writes one', async () => {
  const top = scratch();
  const folders = [top, `${top}/../other`.replace(/[^/]+\/\.\.\//, ''), 'acme://host/a b'];
  const listed = await writeWorkspaceFile(new FileWriter(), `${top}/a.code-workspace`, folders);
  const content = {
    folders: [{ path: '.' }, { path: '../other' }, { uri: 'acme://host/a%20b' }],
    settings: {},
  };
  expect(fs.readFileSync(`${top}/a.code-workspace`, 'utf8')).toBe(
    `${JSON.stringify(content, undefined, '\t')}\n`,
  );
  expect(listed.map(({ path }) => path)).toEqual(folders);
});

test('a folder takes its unknown keys along, and all else stays as it was saved', async () => {
  const textOf = (...entries) =>
    `\ufeff// Ours.\r\n{ "folders": [${entries.join(', ')}], "x": 1 }\r\n`;
  const file = fileWith(
    textOf('{ "path": "a", "k": 1 }', '{ "path": "b" }', '{ "uri": "https://x" }'),
  );
  await writeWorkspaceFile(
    new FileWriter(),
    file,
    ['b', 'a'].map((name) => `${above(file)}/w/${name}`),
  );
  expect(fs.readFileSync(file, 'utf8').replace(/ +/g, ' ')).toBe(
    textOf('{ "path": "b" }', '{ "path": "a", "k": 1 }', '{ "uri": "https://x" }'),
  );
});
