import { chromium } from '@playwright/test';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { App } from './support/app';
import { runProgram } from './support/command';
import { descendantsOf, EXECUTABLE, packageReleases } from './support/releases';
import { expect, test as base } from './support/test';

const isRoot = process.getuid() === 0;
const mayMount = spawnSync('unshare', ['--mount', 'true']).status === 0;
const UNSAVED = 'typed, and never saved';

let releases;
base.describe.configure({ mode: 'default', timeout: 300_000 });
base.beforeAll(async () => {
  base.setTimeout(900_000);
  releases = await packageReleases();
});
base.afterAll(() => releases?.dispose());

const test = base.extend({
  /** Starts a program on a file, through a shell script that may first prepare its surroundings. */
  async launch({ scratch, display }, use) {
    const apps = [];
    const file = `${scratch.folder('w', { 'notes.txt': 'saved' })}/notes.txt`;
    await use(async (program, through = '') => {
      const script = scratch.path('start');
      fs.writeFileSync(script, `#!/bin/sh\nexec ${through} '${program}' "$@"\n`, { mode: 0o755 });
      const env = { ...display.env, PATH: `${scratch.folder('bin')}:${process.env.PATH}` };
      apps.push(await App.start(scratch.path('user-data'), [file], env, [script, '--no-sandbox']));
      return apps.at(-1);
    });
    for (const app of apps) await app.kill();
    releases.server.spoil = undefined;
  },
});

const withSmallDisk = (folder) =>
  `unshare --mount sh -c 'mkdir -p "$0" && mount -t tmpfs -o size=8m none "$0" && exec "$@"' '${folder}'`;
const versionOf = (program) =>
  execFileSync(program, ['--no-sandbox', '--version'], { encoding: 'utf8' }).trim();
const button = (app, name) => app.window.getByRole('button', { name, exact: true });

async function startDownload(app) {
  await app.choose('Help', 'Check for Updates');
  await button(app, 'Download').click();
}

async function downloadAndRestart(app) {
  await startDownload(app);
  await button(app, 'Restart Now').click({ timeout: 60_000 });
}

async function expectFailure(app, cause) {
  const dialog = app.window.getByRole('alertdialog');
  await expect(dialog).toContainText('You still have version 1.0.0.', { timeout: 120_000 });
  await expect(dialog).toContainText(cause);
  await app.answer('OK');
  await expect(app.text()).toHaveText(UNSAVED);
}

/** As a power cut would, once a file of the new version is in the folder. */
async function killWhileUnpacking(app, folder) {
  const hasBegun = () =>
    fs.existsSync(folder) && fs.readdirSync(folder, { recursive: true }).length > 3;
  await expect.poll(hasBegun, { timeout: 60_000, intervals: [20] }).toBe(true);
  for (const id of descendantsOf(app.process.pid)) spawnSync('kill', ['-KILL', String(id)]);
  await app.kill();
}

/** The app that has started itself again is no child of the test's, so the test connects to it. */
async function expectVersionTwo(app, scratch) {
  const portFile = path.join(app.userData, 'DevToolsActivePort');
  const oldPort = fs.readFileSync(portFile, 'utf8');
  await downloadAndRestart(app);
  await expect
    .poll(() => scratch.read('user-data/DevToolsActivePort') || oldPort, { timeout: 120_000 })
    .not.toBe(oldPort);
  const [port] = fs.readFileSync(portFile, 'utf8').split('\n');
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  try {
    await expect.poll(() => browser.contexts()[0].pages().length).toBe(1);
    const [window] = browser.contexts()[0].pages();
    await expect(app.text(window)).toHaveText(UNSAVED);
    expect(scratch.read('w/notes.txt')).toBe('saved');
    await window.getByRole('menuitem', { name: 'Help' }).click();
    await window.getByRole('menuitem', { name: 'Check for Updates' }).click();
    await expect(window.getByRole('alertdialog')).toContainText(
      'is up to date.You have version 2.0.0.',
    );
    await expect.poll(() => fs.existsSync(scratch.path('user-data/updates'))).toBe(false);
    return async () => process.kill(-app.process.pid, 'SIGKILL');
  } catch (error) {
    process.kill(-app.process.pid, 'SIGKILL');
    throw error;
  }
}

function unpack(scratch, name = 'my apps') {
  const folder = scratch.folder(name);
  execFileSync('tar', [
    '-xzf',
    releases.fileOf('1.0.0', '.tar.gz'),
    '--strip-components=1',
    '-C',
    folder,
  ]);
  return { folder, program: path.join(folder, EXECUTABLE) };
}

test('a folder from the .tar.gz outlives each failure, and then updates itself with unsaved text', async ({
  launch,
  scratch,
}) => {
  const { folder, program } = unpack(scratch);
  const { server } = releases;
  const asked = await runProgram(program, ['--no-sandbox', '--check-for-updates'], {
    env: { PATH: process.env.PATH },
  });
  expect(asked).toMatchObject({
    code: 0,
    said: expect.stringContaining('Flashcards 2.0.0 is available.'),
  });

  let app = await launch(program);
  await app.retype(UNSAVED);
  await button(app, 'See What Is New').click();
  await expect(app.window.getByRole('region', { name: 'What is new' })).toHaveText(
    'New in 2.0.0AddedDecks can be shuffled.A card may hold <b>any</b> text.',
  );
  const half = (file) => fs.readFileSync(file).subarray(0, fs.statSync(file).size / 2);
  const warning = app.window.getByRole('alert').filter({ hasText: 'Nothing has changed.' });

  await test.step('a cut download', async () => {
    server.spoil = (file, response) => response.write(half(file), () => response.destroy());
    await button(app, 'Download').click();
    await expect(warning).toContainText('The connection was cut');
  });
  await test.step('a wrong hash', async () => {
    server.spoil = (file, response) => response.end(fs.readFileSync(file).fill(7, 1000, 1010));
    await startDownload(app);
    await expect(warning).toContainText('its hash is not the one that its makers have signed');
  });
  await test.step('a download that is cancelled, and one that is killed', async () => {
    server.spoil = (file, response) => response.write(half(file));
    const bar = app.window.getByRole('progressbar', { name: 'Downloading Flashcards 2.0.0' });
    await startDownload(app);
    await expect(bar).toHaveAttribute('value', /^0\.(49|5)/);
    await button(app, 'Cancel Downloading Flashcards 2.0.0').click();
    await expect(bar).toBeHidden();
    await startDownload(app);
    await expect(bar).toHaveAttribute('value', /^0\.(49|5)/);
    await app.kill();
    server.spoil = undefined;
  });
  if (mayMount)
    await test.step('a full disk, for the download and then for the new version', async () => {
      app = await launch(program, withSmallDisk(scratch.path('user-data/updates')));
      await startDownload(app);
      await expect(app.window.getByRole('alert')).toContainText('There is no space left');
      await app.kill();
      app = await launch(program, withSmallDisk(`${folder}/.updating`));
      await downloadAndRestart(app);
      await expectFailure(app, 'There is no space left');
      await app.kill();
    });
  await test.step('a kill while it unpacks', async () => {
    app = await launch(program);
    await downloadAndRestart(app);
    await killWhileUnpacking(app, `${folder}/.updating`);
    expect(versionOf(program)).toBe('1.0.0');
  });

  const end = await expectVersionTwo(await launch(program), scratch);
  await expect
    .poll(() => fs.readdirSync(folder))
    .toEqual(['app-2.0.0', EXECUTABLE])
    .finally(end);
});

test('a .deb that apt has installed outlives each failure, and then updates itself with unsaved text', async ({
  launch,
  scratch,
}) => {
  test.skip(!isRoot, 'Only root can install a package.');
  const program = `/usr/bin/${EXECUTABLE}`;
  const newFolder = `/usr/lib/${EXECUTABLE}/app-2.0.0`;
  const apt = ['install', '--yes', '--no-install-recommends', releases.fileOf('1.0.0', '.deb')];
  try {
    const installed = await runProgram('apt-get', apt, {
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
    expect(installed.code, installed.said).toBe(0);
    const query = ['query', 'default', `x-scheme-handler/${EXECUTABLE}`];
    expect(execFileSync('xdg-mime', query, { encoding: 'utf8' })).toBe(`${EXECUTABLE}.desktop\n`);

    await test.step('a refused password', async () => {
      // This is how pkexec ends when its dialog is dismissed.
      fs.writeFileSync(`${scratch.folder('bin')}/pkexec`, '#!/bin/sh\nexit 126\n', { mode: 0o755 });
      const app = await launch(program, 'unshare --map-user=1000 --map-group=1000');
      await app.retype(UNSAVED);
      await downloadAndRestart(app);
      await expectFailure(app, 'The password was not given.');
      await app.kill();
    });
    if (mayMount)
      await test.step('a full disk', async () => {
        const app = await launch(program, withSmallDisk(newFolder));
        await downloadAndRestart(app);
        await expectFailure(app, 'There is no space left');
        await app.kill();
      });
    await test.step('a kill of the app and of dpkg', async () => {
      const app = await launch(program);
      await downloadAndRestart(app);
      await killWhileUnpacking(app, newFolder);
      expect(versionOf(program)).toBe('1.0.0');
    });

    await (
      await expectVersionTwo(await launch(program), scratch)
    )();
    const status = ['--show', '--showformat=${Status} ${Version}', EXECUTABLE];
    expect(execFileSync('dpkg-query', status, { encoding: 'utf8' })).toBe(
      'install ok installed 2.0.0',
    );
    expect(fs.readdirSync(path.dirname(newFolder))).toEqual(['app-2.0.0']);
  } finally {
    spawnSync('dpkg', ['--purge', '--force-remove-reinstreq', EXECUTABLE]);
    fs.rmSync(path.dirname(newFolder), { recursive: true, force: true });
  }
});

test('with a data folder, nothing is written elsewhere, and the whole folder can be moved', async ({
  scratch,
  display,
}) => {
  const { folder } = unpack(scratch, 'stick');
  fs.mkdirSync(`${folder}/data`);
  const env = {
    PATH: process.env.PATH,
    DISPLAY: display.env.DISPLAY,
    HOME: scratch.folder('home'),
    TMPDIR: scratch.folder('tmp'),
  };
  // The driver always names a user data folder, which this script leaves out.
  const script = scratch.path('start');
  const filter = `for arg; do shift; case $arg in --user-data-dir | unnamed) ;; *) set -- "$@" "$arg" ;; esac; done`;
  const startIn = (place) => {
    fs.writeFileSync(script, `#!/bin/sh\n${filter}\nexec '${place}/${EXECUTABLE}' "$@"\n`, {
      mode: 0o755,
    });
    return App.start('unnamed', [], env, [script, '--no-sandbox']);
  };
  let app = await startIn(folder);
  try {
    await app.choose('File', 'New File');
    await app.retype(UNSAVED);
    await startDownload(app);
    await button(app, 'Later').click({ timeout: 60_000 });
    await expect(button(app, 'Restart to Update')).toBeVisible();
    await app.kill();

    // A killed app leaves Chromium's socket behind.
    fs.rmSync(env.TMPDIR, { recursive: true });
    fs.mkdirSync(env.TMPDIR);
    fs.renameSync(folder, scratch.path('moved'));
    app = await startIn(scratch.path('moved'));
    await expect(app.text()).toHaveText(UNSAVED);
    await app.ending(() => Promise.all([app.choose('File', 'Quit'), app.answer("Don't Save")]));
    const elsewhere = ['home', 'tmp'].flatMap((name) =>
      fs.readdirSync(scratch.path(name), { recursive: true }),
    );
    expect([elsewhere, fs.existsSync(folder)]).toEqual([[], false]);
  } finally {
    await app.kill();
  }
});
