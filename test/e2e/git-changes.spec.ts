import fs from 'node:fs';
import { button, expectAccessible, row } from './support/explorer';
import {
  change,
  changes,
  choose,
  expectRows,
  inStatus,
  message,
  note,
  pressOn,
  Repo,
  startIn,
} from './support/git';
import { numbered } from './support/habits';
import { expect, test } from './support/test';

const lines = (changed = {}) =>
  `${numbered(30, (number) => changed[number] ?? `line ${number}`)}\n`;

test('no git runs until the folder is trusted, and none after the trust has gone', async ({
  start,
  scratch,
}) => {
  const repo = Repo.make(scratch.path('w'), { 'a.txt': 'a\n' });
  repo.git('config', 'core.fsmonitor', `echo >> ${scratch.path('ran')}; false`);
  repo.write({ 'a.txt': 'b\n' });
  const app = await start(repo.root, repo.path('a.txt'));
  await inStatus(app).getByText('Git: not trusted').click();
  await expect(changes(app)).toContainText('Do you trust the folder w?');
  expect(scratch.read('ran')).toBeUndefined();
  expect(
    await app.inMain(({ app }) =>
      app
        .getAppMetrics()
        .map(({ name }) => name)
        .join(),
    ),
  ).not.toContain('mullion.git');

  await button(app, 'Trust Folder').click();
  await expectRows(app, ['Unstaged', 'M a.txt']);
  await expect(app.window.locator('.git-changed')).toHaveCount(1);
  expect(scratch.read('ran')).toBeDefined();

  await app.runCommand('mullion.folderTrust', `withdraw:${repo.root}`);
  await expect(changes(app)).toContainText('Do you trust the folder w?');
  await expect(app.window.locator('.git-gutter')).toHaveCount(0);
});

test('a new folder gets its first commits, and a message outlasts a refusing hook and a crash', async ({
  start,
  scratch,
}) => {
  const repo = new Repo(scratch.folder('w', { 'a.txt': 'a\n', 'b.txt': 'b\n' }));
  let app = await startIn(start, repo.root);
  await button(app, 'Initialise Repository').click();
  await expectRows(app, ['Untracked', 'U a.txt', 'U b.txt']);
  await expect(inStatus(app)).toHaveText(['main']);
  await app.runCommand('mullion.git.stageAll');
  await pressOn(change(app, 'b.txt'), 'Unstage');
  await expectRows(app, ['Staged', 'A a.txt', 'Untracked', 'U b.txt']);
  await expectAccessible(app);

  repo.hook('pre-commit', 'echo "<b>Lint</b> has failed"; exit 1');
  const text = '#12 --amend é\n\nA body.';
  await message(app).fill(text);
  await message(app).press('ControlOrMeta+Enter');
  await expect(note(app)).toContainText('<b>Lint</b> has failed');
  await expect.poll(() => app.stored('workbench.json')).toContain('mullion.git.changes');
  await app.kill();
  app = await startIn(start, repo.root);
  await expect(message(app)).toHaveValue(text);

  repo.hook('pre-commit', 'exit 0');
  await app.runCommand('mullion.git.commit');
  expect(repo.git('log', '--format=%B')).toBe(`${text}\n`);
  await expect(message(app)).toHaveValue('');

  await pressOn(change(app, 'b.txt'), 'Stage');
  // The box is drawn again before git has told the last message.
  const amends = changes(app).getByRole('checkbox', { name: 'Amend' });
  await expect(amends).toBeEnabled();
  const staysChecked = await amends.evaluate((box) => {
    box.click();
    box.closest('.git-commit-box').querySelector('textarea').dispatchEvent(new Event('input'));
    return box.checked;
  });
  expect(staysChecked).toBe(true);
  await expect(message(app)).toHaveValue(text);
  await message(app).fill('Both');
  await button(app, 'Commit').click();
  await expect(changes(app)).toContainText('No changes.');
  expect([repo.subjects, repo.git('ls-files')]).toEqual([['Both'], 'a.txt\nb.txt']);
});

test('the views follow a terminal, and a refresh neither writes the index nor minds its lock', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  const repo = Repo.make(scratch.path('w'), {
    'src/a.txt': 'a\n',
    'old.txt': 'old\n',
    'same.txt': 's\n',
    '.gitignore': 'out\n',
  });
  repo.write({ 'out/x.o': '' });
  const app = await start(repo.root, '--trust-folder', repo.root);
  const label = (name) => row(app, name).locator('.m-tree-label');
  await expect(label('out')).toHaveAttribute('data-tone', 'muted');
  const { ino } = fs.statSync(repo.path('.git/index'));
  fs.utimesSync(repo.path('same.txt'), 1, 1);
  repo.write({ 'src/a.txt': 'b\n', 'new.txt': '' });
  await expect(label('src')).toHaveAttribute('data-tone', 'changed');
  await expect(row(app, 'new.txt')).toHaveAttribute('title', /Untracked/);
  await expect(label('same.txt')).not.toHaveAttribute('data-tone');
  expect(fs.statSync(repo.path('.git/index')).ino).toBe(ino);

  await app.showView('mullion.git.changes');
  repo.git('mv', 'old.txt', 'moved.txt');
  await expectRows(app, ['Staged', 'R moved.txt', 'Unstaged', 'M a.txt', 'Untracked', 'U new.txt']);
  repo.git('switch', '-c', 'topic');
  await expect(inStatus(app)).toHaveText(['topic']);

  expectedErrors.push(/index.lock/);
  repo.write({ '.git/index.lock': '', 'new.txt': null });
  await expectRows(app, ['Staged', 'R moved.txt', 'Unstaged', 'M a.txt']);
  await pressOn(change(app, 'moved.txt'), 'Unstage');
  await expect(note(app)).toContainText(`delete ${repo.path('.git/index.lock')}`);
  repo.write({ '.git/index.lock': null });
  await pressOn(change(app, 'moved.txt'), 'Unstage');
  await expectRows(app, ['Unstaged', 'D old.txt', 'M a.txt', 'Untracked', 'U moved.txt']);
});

test('hunks are staged, unstaged and discarded, in a code page and with autocrlf', async ({
  start,
  scratch,
}) => {
  const [stored, checkedOut] = ['\n', '\r\n'];
  const bytes = (changed, end) =>
    Buffer.from(lines({ 1: 'Grüße, schöne Füße', ...changed }).replaceAll('\n', end), 'latin1');
  const repo = Repo.make(scratch.path('w'), { 'a.txt': bytes({}, stored) });
  const expectStaged = (changed) =>
    expect
      .poll(() => repo.git('rev-parse', ':a.txt'))
      .toBe(repo.feed(bytes(changed, stored), 'hash-object', '--stdin').trim());
  repo.git('config', 'core.autocrlf', 'true');
  repo.write({ 'a.txt': bytes({ 3: 'früh', 15: 'middle', 28: 'late' }, checkedOut) });
  const app = await startIn(start, repo.root);
  const compare = app.part('mullion.compare');
  await change(app, 'a.txt').dblclick();
  await expect(compare).toContainText('3 differences');
  await button(app, 'Stage this change').first().click();
  await expect(compare).toContainText('2 differences');
  await button(app, 'Stage this change').last().click();
  await expectStaged({ 3: 'früh', 28: 'late' });

  await expect(compare).toContainText('1 difference');
  await button(app, 'Discard this change').click();
  await app.answer('Discard');
  await expectRows(app, ['Staged', 'M a.txt']);
  expect(fs.readFileSync(repo.path('a.txt'))).toEqual(bytes({ 3: 'früh', 28: 'late' }, checkedOut));
  await compare.getByRole('textbox', { name: 'Your file' }).press('ControlOrMeta+z');
  await app.window.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => repo.read('a.txt')).toContain('middle');

  await change(app, 'a.txt').first().dblclick();
  await button(app, 'Unstage this change').last().click();
  await expectStaged({ 3: 'früh' });
});

test('discarded files come back, also after a restart, and so does an open comparison', async ({
  start,
  scratch,
}) => {
  const repo = Repo.make(scratch.path('w'), { 'a.txt': 'a\n', 'b.txt': 'b\n' });
  repo.write({ 'a.txt': 'mine\n', 'b.txt': null, 'new/c.txt': 'new\n' });
  let app = await startIn(start, repo.root);
  await change(app, 'a.txt').dblclick();
  await change(app, 'c.txt').dblclick();
  await pressOn(change(app, 'c.txt'), 'Discard');
  await app.answer('Cancel');
  expect(repo.read('new/c.txt')).toBe('new\n');
  await pressOn(change(app, 'c.txt'), 'Discard');
  await app.answer('Discard');
  await expect(app.tab('c.txt')).toHaveCount(0);
  await note(app).getByRole('button', { name: 'Restore' }).click();
  await expect(change(app, 'c.txt')).toBeVisible();

  await app.choose('Git', 'Discard All Changes');
  await app.answer('Discard');
  await expectRows(app, []);
  await app.quit();
  app = await startIn(start, repo.root);
  await expect(app.part('mullion.compare')).toContainText('No differences');
  await app.choose('Git', 'Restore Discarded Changes');
  await choose(app, 'a.txt, b.txt, c.txt');
  await expect(app.part('mullion.compare')).toContainText('mine');
  await expect
    .poll(() => ['a.txt', 'b.txt', 'new/c.txt'].map((name) => repo.read(name)))
    .toEqual(['mine\n', undefined, 'new\n']);
});

test('a name is never an option or a pattern, whatever its bytes', async ({ start, scratch }) => {
  const repo = Repo.make(scratch.path('w'), {
    '--all': 'x\n',
    '*': 'x\n',
    ':(top)': 'x\n',
    'a\n"b"': 'x\n',
    other: 'x\n',
  });
  const raw = Buffer.concat([
    Buffer.from(repo.path('caf')),
    Buffer.from([0xe9]),
    Buffer.from('$(x)'),
  ]);
  fs.writeFileSync(raw, 'x\n');
  repo.commit('Raw');
  repo.write({ '--all': 'y\n', '*': 'y\n', ':(top)': 'y\n', 'a\n"b"': 'y\n', other: 'y\n' });
  fs.writeFileSync(raw, 'y\n');
  const app = await startIn(start, repo.root);
  const rows = changes(app).getByRole('treeitem');
  await expect(rows).toHaveCount(7);
  for (let staged = 0; staged < 5; staged++) {
    const next = rows.nth(staged === 0 ? 1 : staged + 2);
    if (staged < 3) await pressOn(next, 'Stage');
    else {
      await next.dblclick();
      await expect(app.part('mullion.compare').getByRole('textbox', { name: 'Staged' })).toHaveText(
        'x',
      );
      await button(app, 'Stage this change').click();
    }
    await expect(rows.first()).toHaveText(`Staged${staged + 1}`);
  }
  expect(repo.git('diff', '--name-only')).toBe('other');
});

test('changes are stashed, looked at, dropped, got back and applied', async ({
  start,
  scratch,
}) => {
  const repo = Repo.make(scratch.path('w'), { 'a.txt': 'a\n' });
  repo.write({ 'a.txt': 'half done\n', 'new.txt': 'fresh\n' });
  const app = await startIn(start, repo.root);
  await message(app).fill('Idea');
  await app.choose('Git', 'Stash Changes');
  await expectRows(app, ['Stashes', 'On main: Idea']);
  await change(app, 'On main: Idea').click();
  await change(app, 'new.txt').click();
  await expect(app.part('mullion.compare')).toContainText('fresh');
  await pressOn(change(app, 'On main: Idea'), 'Drop');
  await app.answer('Drop');
  await note(app).getByRole('button', { name: 'Restore' }).click();
  await pressOn(change(app, 'On main: Idea'), 'Apply and Drop');
  await expectRows(app, ['Unstaged', 'M a.txt', 'Untracked', 'U new.txt']);
});

test('the gutter follows the typing and the index, with the old text, Revert and blame', async ({
  start,
  scratch,
}) => {
  const repo = Repo.make(scratch.path('w'), { 'a.txt': lines() });
  repo.write({ 'a.txt': lines({ 2: 'second' }) });
  repo.git(
    'commit',
    '-am',
    'Reword',
    '--author',
    'Other <o@example.com>',
    '--date',
    new Date(Date.now() - 3.5 * 86_400_000).toISOString(),
  );
  const app = await start(repo.root, '--trust-folder', repo.root, `${repo.path('a.txt')}:2`);
  const { keyboard } = app.window;
  await expect(inStatus(app)).toHaveText(['main', 'Other, 3 days ago']);
  await keyboard.type('new\nmy ');
  await expect(app.window.locator('.git-changed')).toHaveCount(2);
  await expect(inStatus(app).last()).toHaveText('Not committed yet');
  await keyboard.press('ControlOrMeta+End');
  await keyboard.type('end\n');
  await expect(app.window.locator('.git-added')).toHaveCount(1);

  await app.window.locator('.git-changed').first().click();
  const old = app.window.getByRole('group', { name: 'Old text' });
  await expect(old.locator('pre')).toHaveText('second');
  await old.getByRole('button', { name: 'Revert' }).click();
  await expect(app.window.locator('.git-changed')).toHaveCount(0);
  await keyboard.press('Alt+F5');
  await old.getByRole('button', { name: 'Stage' }).click();
  await expect(app.window.locator('.git-added')).toHaveCount(0);
  expect(repo.git('show', ':a.txt')).toBe(`${lines({ 2: 'second' })}end`);
  repo.git('reset');
  await expect(app.window.locator('.git-added')).toHaveCount(1);

  await app.text().getByText('second').click();
  await inStatus(app).getByText('Other, 3 days ago').click();
  await expect(
    app.part('mullion.git.history').getByRole('group', { name: 'Commit' }),
  ).toContainText('Reword');
});
