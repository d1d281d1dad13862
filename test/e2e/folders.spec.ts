import fs from 'node:fs';
import { expect, PROJECT, test } from './support/test';

const foldersOf = (app) => app.run(({ page }) => page.getFolders());
const workspaceIn = (scratch) => scratch.read('w/shop.code-workspace');

test('folders are added, reordered and removed, and come back with the folder that was opened', async ({
  start,
  scratch,
}) => {
  const [server, client] = ['server', 'client'].map((name) =>
    scratch.folder(name, {
      'a.txt': name,
      '.mullion/preferences.json': {
        version: 1,
        values: {
          'mullion.text.indentStyle': 'space',
          'mullion.text.indentSize': name === 'server' ? 8 : 3,
        },
      },
    }),
  );
  let app = await start(server);
  await app.run(
    ({ page, kept }) => void page.onDidChangeFolders(() => kept.log.push(page.getFolders().length)),
  );
  await app.answerPicker(client);
  await app.choose('File', 'Add Folder');
  await expect(app.window).toHaveTitle('server, client – Mullion');
  await app.open(`${client}/a.txt`);
  await expect(
    app.window.getByRole('toolbar', { name: 'Breadcrumbs' }).getByRole('button'),
  ).toHaveText(['client', 'a.txt']);
  await expect(app.window.getByRole('button', { name: 'Spaces: 3' })).toBeVisible();
  await app.open(`${server}/a.txt`);
  await expect(app.window.getByRole('button', { name: 'Spaces: 8' })).toBeVisible();

  const outcome = await app.run(
    async ({ page, m, kept }, [server, client]) => {
      await page.addFolder(`${client}/`);
      await page.moveFolder(client, 0);
      const refusals = await Promise.all(
        [`${server}/none`, `${server}/a.txt`, 'relative'].map((path) =>
          page.addFolder(path).catch(({ message }) => message),
        ),
      );
      return { first: page.getInput().getAdapter(m.FolderInput).path, events: kept.log, refusals };
    },
    [server, client],
  );
  expect(outcome).toEqual({
    first: client,
    events: [2, 2],
    refusals: [
      `Cannot add ${server}/none: there is no such folder.`,
      `Cannot add ${server}/a.txt: it is not a folder.`,
      '"relative" is not an absolute path.',
    ],
  });
  await app.quit();

  fs.renameSync(client, `${client}-away`);
  await (await start(scratch.folder('other'))).quit();
  app = await start(server);
  expect(await foldersOf(app)).toEqual([client, server]);
  await app.choose('File', 'Remove Folder', 'client');
  await expect.poll(() => foldersOf(app)).toEqual([server]);
});

test('a workspace file opens, is followed and written, and keeps all that we do not know', async ({
  start,
  scratch,
}) => {
  const top = scratch.folder('w', {
    'shop/api/a.txt': 'needle',
    'shop/api/vendor/lib/a.txt': 'needle',
    'shop/api/.gitignore': 'vendor',
    'blog/api/a.txt': 'needle',
    'blog/api/docs/a.txt': 'needle',
    'shop.code-workspace': `{
\t// The shop.
\t"folders": [
\t\t{ "path": "shop/api", "colour": "red" },
\t\t{ "path": "gone" },
\t\t{ "path": "blog/api" },
\t\t{ "name": "Manual", "path": "blog/api/docs" },
\t\t{ "path": "shop/api/vendor/lib" },
\t],
\t"settings": { "editor.tabSize": 3 },
}
`,
  });
  const app = await start(`${top}/shop.code-workspace`, '--trust-folder');
  await expect(app.window).toHaveTitle('shop – Mullion');
  expect(
    await app.run(({ page, m, get }) =>
      page
        .getFolders()
        .map((each) => [page.getFolderName(each), get(m.IFolderTrust).isTrusted(each)]),
    ),
  ).toEqual(['api (shop)', 'gone', 'api (blog)', 'Manual', 'lib'].map((name) => [name, true]));

  const places = ['a.txtapi (blog)', 'a.txtapi (shop)', 'a.txtlib', 'a.txtManual'];
  await app.window.keyboard.press('ControlOrMeta+p');
  await app.window.getByRole('combobox').fill('a.txt');
  const byName = (texts) => texts.sort((a, b) => a.localeCompare(b));
  await expect
    .poll(async () => byName(await app.window.getByRole('option').allTextContents()))
    .toEqual(places);
  await app.window.keyboard.press('Escape');

  await app.choose('Edit', 'Find in Files');
  const search = app.part('mullion.search');
  const files = async () =>
    byName(
      (await search.getByRole('treeitem', { level: 1 }).allTextContents()).map((each) =>
        each.replace('(1) ', ''),
      ),
    );
  await search.getByRole('textbox', { name: 'Search for' }).fill('needle');
  await expect.poll(files).toEqual(places);
  await expect(search).toContainText(`The folder ${top}/gone is no longer there.`);
  await search.getByRole('textbox', { name: 'Include files' }).fill('Manual');
  await expect.poll(files).toEqual(['a.txtManual']);

  await app.choose('File', 'Remove Folder', 'gone');
  await expect.poll(() => workspaceIn(scratch)).not.toContain('gone');
  expect(workspaceIn(scratch)).toMatch(
    /\/\/ The shop\.[^]*"colour": "red"[^]*"editor\.tabSize": 3/,
  );
  fs.writeFileSync(
    `${top}/shop.code-workspace`,
    workspaceIn(scratch).replace('"shop/api/vendor/lib"', '"blog"'),
  );
  await expect.poll(async () => (await foldersOf(app)).at(-1)).toBe(`${top}/blog`);

  await app.answerPicker(`${top}/blog/other`);
  await app.choose('File', 'Save Workspace As');
  await expect(app.window).toHaveTitle('other – Mullion');
  expect(scratch.read('w/blog/other.code-workspace')).toMatch(
    /"\.\.\/shop\/api", "colour": "red"[^]*"editor\.tabSize"/,
  );
  const folders = await foldersOf(app);
  expect(await foldersOf(await app.restart())).toEqual(folders);
});

test('a damaged workspace file gets its line, and opens as a text', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/a comma is missing/);
  const top = scratch.folder('w', {
    'shop.code-workspace': '{\n  "folders": []\n  "settings": {}\n}',
  });
  const app = await start(`${top}/shop.code-workspace`);
  await expect(app.window.getByText(/shop\.code-workspace:3:3 a comma is missing/)).toBeVisible();
  await expect(app.tab('shop.code-workspace')).toBeVisible();
});

test('all that version 3 stored opens', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'server/a.txt': 'one', 'client/b.txt': 'two' });
  const stored = fs.readFileSync(
    `${PROJECT}/test/fixtures/stored/version-3/workbench.json`,
    'utf8',
  );
  scratch.folder('user-data', {
    'workbench.json': stored.replaceAll('/FOLDER', JSON.stringify(folder).slice(1, -1)),
  });
  const app = await start();
  expect(
    await app.run(({ window }) =>
      window.getPages().map((page) => page.getFolders().map((each) => page.getFolderName(each))),
    ),
  ).toEqual([
    ['client', 'server'],
    ['Back end', 'notes'],
  ]);
  await expect(app.text()).toHaveText('two');
});
