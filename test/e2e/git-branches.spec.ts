import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import { answer, button, expectAccessible, fromMenu, pick } from './support/explorer';
import {
  change,
  changes,
  choose,
  diverge,
  expectRows,
  inStatus,
  message,
  note,
  Repo,
  startIn,
} from './support/git';
import { prefer } from './support/habits';
import { expect, test } from './support/test';

test('branches are made, switched and merged, with conflicts resolved block by block', async ({
  start,
  scratch,
}) => {
  const repo = Repo.make(scratch.path('w'));
  diverge(repo);
  repo.git('update-ref', 'refs/heads/--orphan', 'main');
  repo.git('config', 'merge.conflictStyle', 'diff3');
  const app = await startIn(start, repo.root);
  await inStatus(app).click();
  await choose(app, '--orphan');
  await expect(inStatus(app)).toHaveText(['--orphan']);
  await inStatus(app).click();
  await choose(app, 'New Branch…');
  await app.window.getByRole('dialog').getByRole('textbox').fill('a b');
  await expect(app.window.getByRole('dialog')).toContainText('cannot have a space');
  await answer(app, 'topic');
  await expect(inStatus(app)).toHaveText(['topic']);

  await app.choose('Git', 'Merge Branch');
  await choose(app, 'other');
  await expectRows(app, ['Conflicts', '! a.txt']);
  await expect(inStatus(app)).toHaveText(['topic (merging)']);
  repo.write({ 'b.txt': 'b\n' });
  await app.runCommand('mullion.git.stageAll');
  await expectRows(app, ['Conflicts', '! a.txt', 'Staged', 'A b.txt']);
  await button(app, 'Commit').click();
  await expect(note(app)).toContainText('Resolve the conflicts in a.txt first');

  await change(app, 'a.txt').dblclick();
  await expect(app.part('mullion.text')).toContainText('2 conflicts left.');
  await expectAccessible(app);
  await button(app, 'Take Both').last().click();
  await button(app, 'Take Incoming').click();
  await app.part('mullion.text').getByRole('button', { name: 'Mark as Resolved' }).click();
  await expectRows(app, ['Staged', 'M a.txt', 'A b.txt']);
  await button(app, 'Continue').click();
  await expectRows(app, []);
  expect(repo.read('a.txt')).toBe(`theirs 1\n${'same\n'.repeat(10)}ours 2\ntheirs 2\n`);
  expect(repo.git('log', '-1', '--format=%B')).toBe("Merge branch 'other' into topic\n");
});

test('a rebase from the terminal is aborted, skipped or carried on, and a detached HEAD shows', async ({
  start,
  scratch,
}) => {
  const repo = Repo.make(scratch.path('w'));
  diverge(repo);
  const app = await startIn(start, repo.root);
  expect(() => repo.git('rebase', 'other')).toThrow();
  await expect(inStatus(app)).toHaveText(['main (rebasing)']);
  await button(app, 'Abort').click();
  await app.answer('Abort');
  await expect(inStatus(app)).toHaveText(['main']);

  expect(() => repo.git('rebase', 'other')).toThrow();
  await expect(inStatus(app)).toHaveText(['main (rebasing)']);
  await button(app, 'Skip').click();
  await app.answer('Skip');
  await expect(inStatus(app)).toHaveText(['main']);
  expect(repo.subjects).toEqual(['Theirs', 'Base']);
  repo.git('reset', '--hard', 'main@{1}');

  expect(() => repo.git('rebase', 'other')).toThrow();
  await change(app, 'a.txt').click({ button: 'right' });
  await pick(app, 'Mark as Resolved');
  await app.answer('Cancel');
  await change(app, 'a.txt').click({ button: 'right' });
  await pick(app, 'Take the Incoming Version');
  await expectRows(app, ['Staged', 'M a.txt']);
  await button(app, 'Continue').click();
  await expect(inStatus(app)).toHaveText(['main']);
  expect(repo.subjects).toEqual(['Ours', 'Theirs', 'Base']);
  repo.git('switch', '--detach', 'other');
  await expect(inStatus(app)).toHaveText([
    `${repo.git('rev-parse', '--short=7', 'HEAD')} (detached)`,
  ]);
});

test('a clone is pushed, fetched and pulled, whatever language git speaks', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  const theirs = Repo.make(scratch.path('theirs'), { 'a.txt': 'a\n' });
  expectedErrors.push(/Push failed/);
  theirs.git('clone', '--bare', '.', scratch.path('shared.git'));
  theirs.git('remote', 'add', 'origin', scratch.path('shared.git'));
  const app = await start('--trust-folder', scratch.folder('work'));
  await prefer(
    app,
    'mullion.git.path',
    `${scratch.folder('bin', { git: '#!/bin/sh\nLC_ALL=C.UTF-8 LANGUAGE=de exec git "$@"\n' })}/git`,
  );
  fs.chmodSync(scratch.path('bin/git'), 0o755);
  await app.answerPicker(scratch.path('work'));
  await app.choose('Git', 'Clone Repository');
  await answer(app, scratch.path('shared.git'));
  await expect(inStatus(app)).toHaveText(['main', '↑0 ↓0']);

  const mine = new Repo(scratch.path('work/shared'));
  mine.commit('Mine', { 'b.txt': '' });
  theirs.commit('Theirs', { 'c.txt': '' });
  theirs.git('push', 'origin', 'main', 'main:feature');
  await app.choose('Git', 'Push');
  await expect(note(app)).toContainText('[rejected]');
  await app.choose('Git', 'Fetch');
  await inStatus(app).getByText('↑1 ↓1').click();
  await choose(app, 'Rebase');
  await expect(inStatus(app)).toHaveText(['main', '↑0 ↓0']);
  expect(new Repo(scratch.path('shared.git')).subjects).toEqual(['Mine', 'Theirs', 'First']);

  await app.choose('Git', 'Switch Branch');
  await choose(app, 'origin/feature');
  await expect(inStatus(app)).toHaveText(['feature', '↑0 ↓0']);
  mine.git('switch', '-c', 'fresh');
  await app.runCommand('mullion.git.push');
  expect(mine.git('rev-parse', '--abbrev-ref', '@{upstream}')).toBe('origin/fresh');
});

/** Git's own server on loopback, behind a password. With `stalls`, it never answers. */
async function serve(root, credentials) {
  const state = { stalls: false, waiting: 0 };
  const server = http.createServer((request, response) => {
    if (state.stalls) return void (state.waiting++, response.on('close', () => state.waiting--));
    if (request.headers.authorization !== `Basic ${Buffer.from(credentials).toString('base64')}`)
      return void response.writeHead(401, { 'WWW-Authenticate': 'Basic' }).end();
    const [PATH_INFO, QUERY_STRING = ''] = request.url.split('?');
    const env = {
      ...process.env,
      PATH_INFO,
      QUERY_STRING,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      REMOTE_USER: 'me',
    };
    const child = spawn('git', ['http-backend'], {
      env: {
        ...env,
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
      },
    });
    request.pipe(child.stdin);
    response.socket.write('HTTP/1.0 200 OK\r\n');
    child.stdout.pipe(response.socket);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return Object.assign(state, {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  });
}

test('a password is asked in a dialog and goes to the user’s helper, and a stalled fetch is cancelled', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  const repo = Repo.make(scratch.path('w'), { 'a.txt': 'a\n' });
  repo.git('init', '--bare', scratch.path('r.git'));
  repo.git('config', 'credential.helper', `store --file ${scratch.path('credentials')}`);
  repo.git('config', 'http.proxy', '');
  expectedErrors.push(/Authentication failed/);
  const server = await serve(scratch.root, 'me: s3cret $é');
  try {
    const app = await startIn(start, repo.root);
    const reply = async (label, text) => {
      await app.window.getByLabel(label).fill(text);
      await app.window.keyboard.press('Enter');
    };
    await app.choose('Git', 'Push');
    await reply('Address of the remote', `${server.url}/r.git`);
    await reply('Username for', 'me');
    await expect(app.window.getByLabel('Password for')).toHaveAttribute('type', 'password');
    await reply('Password for', 'wrong');
    await expect(note(app)).toContainText('Authentication failed');

    const declined = app.runCommand('mullion.git.push');
    await app.window.getByLabel('Username for').press('Escape');
    await expect(declined).rejects.toThrow('cancelled');

    await app.choose('Git', 'Push');
    await reply('Username for', 'me');
    await reply('Password for', ' s3cret $é');
    await expect(inStatus(app)).toHaveText(['main', '↑0 ↓0']);
    await app.runCommand('mullion.git.fetch');
    expect(app.log()).not.toContain('s3cret');

    server.stalls = true;
    await app.choose('Git', 'Fetch');
    await expect.poll(() => server.waiting).toBe(1);
    await button(app, 'Cancel Fetch').click();
    await expect.poll(() => server.waiting).toBe(0);
  } finally {
    server.close();
  }
});

test('a commit is signed with a key whose passphrase ssh asks for', async ({ start, scratch }) => {
  const repo = Repo.make(scratch.path('w'), { 'a.txt': 'a\n' });
  execFileSync('ssh-keygen', [
    '-q',
    '-t',
    'ed25519',
    '-N',
    'open sesame',
    '-f',
    scratch.path('key'),
  ]);
  for (const setting of [
    ['gpg.format', 'ssh'],
    ['user.signingKey', scratch.path('key')],
    ['commit.gpgSign', 'true'],
  ])
    repo.git('config', ...setting);
  repo.write({ 'a.txt': 'b\n' });
  const app = await startIn(start, repo.root);
  await message(app).fill('Signed');
  await button(app, 'Commit').click();
  await app.answer('Stage All and Commit');
  await app.window.getByLabel('passphrase').fill('open sesame');
  await app.window.keyboard.press('Enter');
  await expect.poll(() => repo.git('cat-file', 'commit', 'HEAD')).toContain('BEGIN SSH SIGNATURE');
});

test('it works in a subfolder of a linked work tree, and in a submodule', async ({
  start,
  scratch,
}) => {
  const library = Repo.make(scratch.path('library'), { 'lib.txt': 'lib\n' });
  const main = Repo.make(scratch.path('main'), { 'top.txt': 'top\n', 'app/a.txt': 'a\n' });
  main.git('worktree', 'add', '-b', 'linked', scratch.path('linked'));
  const linked = new Repo(scratch.path('linked'));
  linked.git('submodule', 'add', library.root, 'app/lib');
  linked.commit('Add the library');
  const app = await startIn(start, linked.path('app'));
  await expect(inStatus(app)).toHaveText(['linked: linked']);
  linked.write({ 'top.txt': 'new\n', 'app/lib/lib.txt': 'newer\n' });
  await expectRows(app, ['Unstaged', 'M lib', 'M top.txt']);
  linked.git('add', 'top.txt');
  await expectRows(app, ['Staged', 'M top.txt', 'Unstaged', 'M lib']);

  await change(app, 'lib').dblclick();
  await expectRows(app, ['Unstaged', 'M lib.txt']);
  await app.open(linked.path('app/lib/lib.txt'));
  await expect(app.window.locator('.git-changed')).toHaveCount(1);
  await message(app).fill('Inner');
  await app.runCommand('mullion.git.stageAll');
  await app.runCommand('mullion.git.commit');
  expect(new Repo(linked.path('app/lib')).subjects).toEqual(['Inner', 'First']);
  await app.choose('Git', 'Choose Repository');
  await app.window.getByRole('option', { name: /^linked/ }).click();
  await change(app, 'top.txt').dblclick();
  await expect(app.part('mullion.compare').getByRole('textbox')).toHaveText(['top', 'new']);
});

test('a git that is missing or refuses says so, and what to do', async ({ start, scratch }) => {
  const repo = Repo.make(scratch.path('w'), { 'a.txt': 'a\n' });
  const config = repo.read('.git/config');
  repo.write({ '.git/config': '[broken' });
  const app = await startIn(start, repo.root);
  await expect(changes(app).getByRole('alert')).toContainText('bad config line');
  repo.write({ '.git/config': config });
  await button(app, 'Try Again').click();
  await expect(changes(app)).toContainText('No changes.');
  await prefer(app, 'mullion.git.path', 'no-such-git');
  await expect(changes(app).getByRole('alert')).toContainText(
    'There is no program “no-such-git”. Install Git',
  );
  await expect(inStatus(app)).toHaveText(['Git: failed']);
});

test('the perspective has the history, which loads as one scrolls, and follows a renamed file', async ({
  start,
  scratch,
}) => {
  const repo = Repo.make(scratch.path('w'));
  repo.addCommits(250);
  repo.git('mv', 'file0.txt', 'renamed.txt');
  repo.commit('Rename <it>');
  repo.git('tag', 'v1');
  const app = await start(repo.root, '--trust-folder', repo.root);
  await app.choose('Window', 'Open Perspective', 'Git');
  const history = app.part('mullion.git.history');
  const [grid, commits] = [history.getByRole('treegrid'), history.locator('.git-commit')];
  await expect(commits.first()).toHaveText('mainv1Rename <it>');
  await expect(grid).toHaveAttribute('aria-rowcount', '101');
  await commits.nth(1).click();
  await history.getByRole('treeitem').click();
  await expect(app.part('mullion.compare').getByRole('textbox')).toHaveText(['240', '250']);
  await expectAccessible(app);
  await expect(async () => {
    await grid.press('ControlOrMeta+End');
    await expect(commits.last()).toHaveText('Commit 1', { timeout: 500 });
  }).toPass();
  await expect(grid).toHaveAttribute('aria-rowcount', '252');

  await app.showView('mullion.explorer');
  await fromMenu(app, 'renamed.txt', 'Show File History');
  await expect(grid).toHaveAttribute('aria-rowcount', '27');
  await commits.getByText('Commit 240').click();
  await expect(app.part('mullion.compare').getByRole('textbox')).toHaveText(['230', '240']);
  repo.commit('Again', { 'renamed.txt': 'x' });
  await expect(grid).toHaveAttribute('aria-rowcount', '28');
});
