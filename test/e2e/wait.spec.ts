import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { App } from './support/app';
import { appCommand, isRunning } from './support/automation';
import { runProgram } from './support/command';
import { expect, test } from './support/test';

function repositoryIn(scratch, display) {
  const cwd = scratch.folder('work', { 'a.txt': 'one\n' });
  const mullion = `${appCommand(scratch)
    .map((word) => `'${word}'`)
    .join(' ')} --wait`;
  const settings = {
    'user.name': 'Test',
    'user.email': 'test@example.org',
    'difftool.mullion.cmd': `${mullion} --diff "$LOCAL" "$REMOTE"`,
  };
  const env = { ...display.env, GIT_EDITOR: mullion, GIT_CONFIG_GLOBAL: '/dev/null' };
  const git = (...args) => runProgram('git', args, { cwd, env });
  execFileSync('git', ['init', '-q'], { cwd });
  for (const setting of Object.entries(settings))
    execFileSync('git', ['config', ...setting], { cwd });
  execFileSync('git', ['add', '.'], { cwd });
  return { cwd, git };
}

test('git commit takes its message from the app, and git difftool shows its changes there', async ({
  start,
  scratch,
  display,
}) => {
  const { cwd, git } = repositoryIn(scratch, display);
  const app = await start(cwd);
  const commit = git('commit');
  await expect(app.text()).toContainText('Please enter the commit message');
  await app.retype('Written in Mullion');
  await app.window.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('work/.git/COMMIT_EDITMSG')).toBe('Written in Mullion');
  expect((await git('log')).code).not.toBe(0);
  await app.window.keyboard.press('ControlOrMeta+w');
  expect((await commit).code).toBe(0);
  expect((await git('log', '--format=%s')).last).toBe('Written in Mullion');

  scratch.folder('work', { 'a.txt': 'two\n' });
  const difftool = git('difftool', '--no-prompt', '--trust-exit-code', '--tool=mullion');
  await expect(app.part('mullion.compare')).toContainText(/one[^]*two/);
  await app.window.keyboard.press('ControlOrMeta+w');
  expect((await difftool).code).toBe(0);

  // Quitting closes the editor. A crash must not pass for that.
  const amend = git('commit', '--amend');
  await expect(app.text()).toContainText('Written in Mullion');
  await app.quit();
  expect((await amend).code).toBe(0);
  const again = App.of(await app.restart());
  await again.runCommand('mullion.closeAllEditors');
  const aborted = git('commit', '--amend');
  await expect(again.text()).toContainText('Written in Mullion');
  await again.kill();
  expect(await aborted).toMatchObject({
    code: 1,
    said: expect.stringContaining('The app has ended'),
  });
});

test('--wait starts the app if it must, and leaves it running', async ({ scratch, display }) => {
  test.skip(process.platform !== 'linux', 'It presses keys with xdotool.');
  const { git } = repositoryIn(scratch, display);
  const commit = git('commit');
  const xdotool = (...args) => runProgram('xdotool', args, { env: display.env });
  await expect.poll(() => scratch.read('user-data/socket.json'), { timeout: 60_000 }).toBeDefined();
  const pid = Number(fs.readlinkSync(scratch.path('user-data/SingletonLock')).split('-').at(-1));
  try {
    await expect
      .poll(async () => (await xdotool('getactivewindow', 'getwindowname')).last)
      .toContain('COMMIT_EDITMSG');
    await xdotool('type', 'First');
    await xdotool('key', 'ctrl+s');
    await expect.poll(() => scratch.read('work/.git/COMMIT_EDITMSG')).toMatch(/^First/);
    await xdotool('key', 'ctrl+w');
    expect((await commit).code).toBe(0);
    expect(isRunning(pid)).toBe(true);
  } finally {
    process.kill(-pid, 'SIGKILL');
  }
});
