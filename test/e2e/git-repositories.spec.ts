import fs from 'node:fs';
import { button, expectAccessible, pick, row } from './support/explorer';
import {
  change,
  changes,
  choose,
  expectRows,
  inStatus,
  message,
  Repo,
  startIn,
} from './support/git';
import { expect, test } from './support/test';

const listed = (app) =>
  changes(app).getByRole('tree', { name: 'Repositories' }).getByRole('treeitem');
const editor = (app) => app.window.locator('[data-part-id="mullion.text"]:visible .cm-content');

test('each folder has its own repository, trust and message', async ({ start, scratch }) => {
  const api = Repo.make(scratch.path('api'), { 'a.txt': 'a\n' });
  const web = Repo.make(scratch.path('web'), { 'b.txt': 'b\n' });
  web.git('switch', '-c', 'topic');
  web.git('config', 'core.fsmonitor', `echo >> ${scratch.path('ran')}; false`);
  api.write({ 'a.txt': 'changed\n' });
  web.write({ 'b.txt': 'changed\n', 'c.txt': '' });
  const app = await startIn(start, api.root);
  await message(app).fill('For the service');
  await app.run(({ page }, folder) => page.addFolder(folder), web.root);
  await expect(listed(app)).toHaveText([/api.*main/, /web.*not trusted/]);
  await inStatus(app).getByText('Git: 1 not trusted').click();
  await expect(changes(app)).toContainText('Do you trust the folder web?');
  expect(scratch.read('ran')).toBeUndefined();
  await button(app, 'Trust Folder').click();
  await expectRows(app, ['Unstaged', 'M b.txt', 'Untracked', 'U c.txt']);
  await expect(inStatus(app)).toHaveText(['web: topic']);
  await expect(app.window.getByRole('switch', { name: 'Changes' })).toHaveAccessibleDescription(
    /3 changed files/,
  );
  await expectAccessible(app);

  await expect(message(app)).toHaveValue('');
  await message(app).fill('For the client');
  await button(app, 'Commit to web').click();
  await app.answer('Stage All and Commit');
  await expectRows(app, []);
  await app.open(api.path('a.txt'));
  await expect(message(app)).toHaveValue('For the service');
  await app.runCommand('mullion.git.stageAll');
  await app.runCommand('mullion.git.commit');
  expect([api.subjects[0], web.subjects[0]]).toEqual(['For the service', 'For the client']);

  const history = await app.showView('mullion.git.history');
  await expect(history.locator('.git-commit').first()).toContainText('For the service');
  await listed(app).last().click();
  await expect(history.locator('.git-commit').first()).toContainText('For the client');
  await app.run(({ page }, folder) => page.removeFolder(folder), web.root);
  await expect(listed(app)).toHaveCount(0);
  await expect(inStatus(app).getByText('main', { exact: true })).toBeVisible();
});

test('a folder of checkouts has all their marks, asks which is meant, and finds a new clone', async ({
  start,
  scratch,
}) => {
  const [one, two, deep] = ['one', 'team/two', 'x/y/deep'].map((name) =>
    Repo.make(scratch.path('w', name), { 'a.txt': 'a\n' }),
  );
  for (const repo of [one, two]) repo.write({ 'a.txt': 'changed\n' });
  const app = await start(scratch.path('w'), '--trust-folder', scratch.path('w'));
  await expect(row(app, 'one').locator('.m-tree-label')).toHaveAttribute('data-badge', '•');
  await app.choose('Git', 'Stage All Changes');
  await choose(app, 'two');
  await expect.poll(() => [one.status, two.status]).toEqual([[' M a.txt'], ['M  a.txt']]);

  await row(app, 'one').click();
  await row(app, 'a.txt').click();
  await expect(inStatus(app).getByText('one: main')).toBeVisible();

  await app.showView('mullion.git.changes');
  one.git('clone', '.', scratch.path('w/clone'));
  await expect(listed(app)).toHaveText([/clone.*main/, /one.*main/, /two.*main/]);
  await app.open(deep.path('a.txt'));
  await expect(button(app, 'Commit to deep')).toBeVisible();
  fs.renameSync(scratch.path('w/clone'), scratch.path('moved'));
  await expect(listed(app)).toHaveText([/one/, /two/, /deep/]);
});

test('old revisions open read-only, come back after a restart, and need trust', async ({
  start,
  scratch,
}) => {
  const repo = Repo.make(scratch.path('w'), { 'a.ts': 'const first = 1;\n', 'gone.txt': 'was\n' });
  repo.commit('Second', { 'a.ts': '// Second\nconst first = 1;\n' });
  repo.write({ 'gone.txt': null });
  let app = await startIn(start, repo.root);
  await change(app, 'gone.txt').click({ button: 'right' });
  await pick(app, 'Open File at HEAD');
  await expect(editor(app)).toHaveText('was');

  await app.open(repo.path('a.ts'));
  await editor(app).getByText('first').click();
  await app.runCommand('mullion.git.openAtBlame');
  await expect(editor(app)).toHaveText('const first = 1;');
  await expect(app.runCommand('mullion.git.compareWithHead')).rejects.toThrow('not enabled');

  const history = await app.showView('mullion.git.history');
  await history.locator('.git-commit').first().click();
  await history.getByRole('treeitem').click({ button: 'right' });
  await pick(app, 'Open File at This Commit');
  await expect(editor(app)).toHaveText('// Secondconst first = 1;');
  const isReadOnly = () =>
    app.run(async ({ page, m, get }) => {
      const { path } = page.getActiveEditor().getEditorInput();
      return !(await get(m.IWorkspace).getAbilities(path)).write;
    });
  expect(await isReadOnly()).toBe(true);
  await expect(app.tab(`a.ts ${repo.git('rev-parse', 'HEAD').slice(0, 12)}`)).toBeVisible();

  await app.runCommand('mullion.folderTrust', `withdraw:${repo.root}`);
  await app.quit();
  app = await start(repo.root);
  await expect(app.window.getByText('until you trust that folder')).toBeVisible();
  await button(app, 'Trust Folder').first().click();
  await expect(inStatus(app)).toHaveText(['main']);
  await button(app, 'Retry').click();
  await expect(editor(app)).toHaveText('// Secondconst first = 1;');
});
