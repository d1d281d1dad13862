import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { underlined } from './support/languages';
import { expect, test } from './support/test';

const problems = (app) => app.run(({ m, get }) => get(m.IMarkers).getMarkers().length);

test('a file that a checkout removes is only marked as deleted, and only Save in its editor writes it', async ({
  start,
  scratch,
}) => {
  const task = {
    label: 'b',
    type: 'shell',
    command: 'echo > ../built',
    group: { kind: 'build', isDefault: true },
  };
  const folder = scratch.folder('w', { '.vscode/tasks.json': { version: '2.0.0', tasks: [task] } });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.invalid', ...args], {
      cwd: folder,
      encoding: 'utf8',
    });
  const commit = () => [git('add', '.'), git('commit', '-qm', 'One')];
  git('init', '-qb', 'trunk');
  commit();
  git('switch', '-qc', 'side');
  scratch.folder('w', { 'side.json': '{ only here' });
  commit();
  const app = await start(folder, '--trust-folder', `${folder}/side.json`);
  const tab = app.tab('side.json');
  await expect.poll(() => problems(app)).toBeGreaterThan(0);

  git('switch', '-q', 'trunk');
  await expect(tab).toHaveAttribute('data-deleted');
  await expect(tab).not.toHaveAttribute('data-dirty');
  await expect.poll(() => problems(app)).toBe(0);
  await app.runCommand('mullion.saveAll');
  await app.window.keyboard.press('ControlOrMeta+Shift+b');
  await expect.poll(() => scratch.read('built')).toBeDefined();
  expect(git('status', '--porcelain')).toBe('');

  git('switch', '-q', 'side');
  await expect(tab).not.toHaveAttribute('data-deleted');
  await expect.poll(() => problems(app)).toBeGreaterThan(0);
  git('switch', '-q', 'trunk');
  await expect(tab).toHaveAttribute('data-deleted');

  await app.window.getByRole('button', { name: 'Close side.json' }).click();
  await expect(tab).toBeHidden();
  await app.choose('File', 'Reopen Closed Editor');
  await expect(app.text()).toHaveText('{ only here');
  await expect(tab).toHaveAttribute('data-deleted');
  await app.text().press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/side.json')).toBe('{ only here');
  await expect(tab).not.toHaveAttribute('data-deleted');
});

test('the text of a deleted file outlasts quitting and a crash, and is unsaved once it is edited', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.txt': 'alpha\r\n', 'back.txt': 'old', 'b.txt': 'beta' });
  let app = await start(folder);
  for (const name of ['a.txt', 'back.txt', 'b.txt']) await app.open(`${folder}/${name}`);
  for (const name of ['a.txt', 'back.txt']) {
    fs.rmSync(`${folder}/${name}`);
    await expect(app.tab(name)).toHaveAttribute('data-deleted');
  }
  await app.quit();

  scratch.folder('w', { 'back.txt': 'new' });
  app = await start(folder);
  await expect(app.tab('a.txt')).toHaveAttribute('data-deleted');
  await app.tab('back.txt').click();
  await expect(app.text()).toHaveText('new');
  await expect(app.window.locator('[data-dirty]')).toHaveCount(0);
  await app.kill();

  app = await start(folder);
  await app.tab('a.txt').click();
  await expect(app.text()).toHaveText('alpha');
  await app.text().press('!');
  await app.window.getByRole('button', { name: 'Close a.txt' }).click();
  await app.answer("Don't Save");
  await app.choose('File', 'Reopen Closed Editor');
  await expect(app.text()).toHaveText('alpha');
  await app.text().press('?');
  await app.runCommand('mullion.saveAll');
  expect(scratch.read('w/a.txt')).toBe('?alpha\r\n');
});

test('a language server takes a deleted file for gone, though its tab is open', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', {
    'tsconfig.json': {},
    'gone.ts': 'export const one = 1;',
    'user.ts': "import { one } from './gone';\nexport const two: string = one;",
  });
  const app = await start(folder, `${folder}/gone.ts`, `${folder}/user.ts`);
  await app.tab('gone.ts').click();
  await app.tab('user.ts').click();
  await expect(underlined(app)).toHaveText(['two']);
  fs.renameSync(`${folder}/gone.ts`, scratch.path('away'));
  await expect(underlined(app)).toHaveText(["'./gone'"]);
  fs.renameSync(scratch.path('away'), `${folder}/gone.ts`);
  await expect(underlined(app)).toHaveText(['two']);
});
