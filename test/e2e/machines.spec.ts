// Files and systems that are less tidy than a test's.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { executable, SANDBOX_FLAGS } from './support/app';
import { row } from './support/explorer';
import { expect, PROJECT, test } from './support/test';

const latin1 = (file) => Buffer.from(file, 'latin1');
const watcherOf = (app) =>
  app.inMain(({ app }) => app.getAppMetrics().find(({ name }) => name === 'mullion.watcher')?.pid);

test('a name that is not UTF-8 opens from the command line, saves to itself and comes back', async ({
  start,
  scratch,
  display,
}) => {
  test.skip(process.platform !== 'linux', 'Only Linux allows such names.');
  const folder = scratch.folder('w');
  fs.writeFileSync(latin1(`${folder}/men\xfc.txt`), 'old archive');
  fs.writeFileSync(latin1(`${folder}/men\xe4.txt`), 'its twin');
  const first = await start(folder);
  const script = `"$@" "$(printf 'men\\374.txt')"; exit $?`;
  const args = [executable(), PROJECT, ...SANDBOX_FLAGS, '--user-data-dir', first.userData];
  expect(
    spawnSync('sh', ['-c', script, 'sh', ...args], { cwd: folder, env: display.env }).status,
  ).toBe(0);
  await expect(first.text()).toHaveText('old archive');
  expect(await first.run(({ page }) => page.getEditorReferences().length)).toBe(1);
  await first.retype('new');
  await first.window.keyboard.press('Control+s');
  await expect.poll(() => fs.readFileSync(latin1(`${folder}/men\xfc.txt`), 'utf8')).toBe('new');
  expect(fs.readdirSync(folder)).toHaveLength(2);
  await first.quit();
  const app = await start();
  await expect(app.text()).toHaveText('new');
  fs.writeFileSync(latin1(`${folder}/men\xfc.txt`), 'changed outside');
  await expect(app.text()).toHaveText('changed outside');
});

test('a save keeps the access control list and the extended attributes', async ({
  start,
  scratch,
}) => {
  test.skip(process.platform !== 'linux', 'It uses Linux’s tools.');
  const folder = scratch.folder('w', { 'a.txt': 'private' });
  const shell = (script) => execFileSync('sh', ['-ec', script], { cwd: folder, encoding: 'utf8' });
  shell('chmod 600 a.txt; setfacl -m u:nobody:rw a.txt; setfattr -n user.tag -v red a.txt');
  const attributes = () => shell('getfacl a.txt; getfattr -d a.txt');
  const [before, { ino }] = [attributes(), fs.statSync(`${folder}/a.txt`)];
  const app = await start(`${folder}/a.txt`);
  await app.retype('changed');
  await app.window.keyboard.press('Control+s');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('changed');
  expect(attributes()).toBe(before);
  expect(fs.statSync(`${folder}/a.txt`).ino).not.toBe(ino);
});

test('an .asar file is a file like any other', async ({ start, scratch }) => {
  const header = Buffer.from('{"files":{}}');
  const sizes = Buffer.from(new Uint32Array([4, 20, 16, header.length]).buffer);
  const archive = Buffer.concat([sizes, header]);
  const folder = scratch.folder('w', { 'dir/app.asar': archive });
  const app = await start(folder);
  const kind = await app.run(async ({ m, page }, root) => {
    const workspace = (await page.showView('mullion.explorer')).getSite().getAdapter(m.IWorkspace);
    await workspace.copy(`${root}/dir`, `${root}/copy`);
    await workspace.delete(`${root}/dir`);
    return (await workspace.stat(`${root}/copy/app.asar`)).kind;
  }, folder);
  expect([kind, fs.readdirSync(folder)]).toEqual(['file', ['copy']]);
  expect(fs.readFileSync(`${folder}/copy/app.asar`)).toEqual(archive);
});

test('watching outlasts its folder', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'a.txt': 'first' });
  const app = await start(folder, `${folder}/a.txt`);
  scratch.folder('w', { 'b.txt': '' });
  await expect(row(app, 'b.txt')).toBeVisible();
  fs.rmSync(folder, { recursive: true });
  await expect(row(app, 'b.txt')).toBeHidden();
  scratch.folder('w', { 'a.txt': 'cloned' });
  await expect(app.text()).toHaveText('cloned');
  await expect(row(app, 'a.txt')).toBeVisible();
  scratch.folder('w', { 'c.txt': '' });
  await expect(row(app, 'c.txt')).toBeVisible();
  expect((await watcherOf(app)) === undefined).toBe(process.platform === 'linux');
});

test('a folder on a network drive is watched by a process, which may crash', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.txt': 'first' });
  const app = await start();
  // Mounting needs rights that a test does not have, so the system's table says that the folder is mounted.
  await app.inMain((_electron, mount) => {
    const promises = process.mainModule.require('fs/promises');
    const { readFile } = promises;
    promises.readFile = async (file, ...rest) =>
      file === '/proc/self/mounts' ? `nas:/w ${mount} nfs4 rw 0 0\n` : readFile(file, ...rest);
  }, folder);
  await app.run(async ({ m, window }, path) => {
    const page = await window.openPage(undefined, new m.FolderInput(path));
    await page.openEditor(`${path}/a.txt`);
  }, folder);
  await expect(app.text()).toHaveText('first');
  scratch.folder('w', { 'b.txt': '' });
  await expect(row(app, 'b.txt')).toBeVisible();
  await expect.poll(() => watcherOf(app)).toBeDefined();

  process.kill(await watcherOf(app), 'SIGKILL');
  scratch.folder('w', { 'a.txt': 'missed', 'd.txt': '' });
  await expect(app.text()).toHaveText('missed');
  await expect(row(app, 'd.txt')).toBeVisible();
  scratch.folder('w', { 'e.txt': '' });
  await expect(row(app, 'e.txt')).toBeVisible();
});

test('after a crash in the middle of a write in place, the whole text is offered and mends the file', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.txt': 'old' });
  fs.linkSync(`${folder}/a.txt`, scratch.path('twin'));
  const first = await start(`${folder}/a.txt`);
  await first.retype('the whole new text');
  // The write of the file's beginning, which comes last, never happens.
  await first.inMain(async () => {
    const handle = await process.mainModule.require('fs/promises').open(process.execPath);
    const methods = Object.getPrototypeOf(handle);
    const { write } = methods;
    methods.write = function (...args) {
      if (args[3] !== 0) return write.apply(this, args);
      // If the promise could be collected, Electron would fail the call that waits for it.
      return new Promise((resolve) => (globalThis.heldWrite = resolve));
    };
    await handle.close();
  });
  await first.window.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('twin')).toBe('old whole new text');
  await first.kill();

  const app = await start();
  await expect(app.window.getByRole('alert')).toContainText('a.txt was cut short');
  await expect(app.text()).toHaveText('the whole new text');
  await app.text().press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('twin')).toBe('the whole new text');
});

test('a text whose save came just before a crash is not taken for changed on disk', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.txt': '' });
  const first = await start(`${folder}/a.txt`);
  const copy = () =>
    fs
      .readdirSync(scratch.folder('user-data/recovery'))
      .map((name) => first.stored(`recovery/${name}`))
      .join();
  await first.retype('saved');
  await expect.poll(copy).toContain('"text":"saved"');
  await first.window.keyboard.insertText(' and more');
  await expect.poll(copy).toContain(' and more');
  await first.kill();
  scratch.folder('w', { 'a.txt': 'saved' });
  const app = await start();
  await expect(app.text()).toHaveText('saved and more');
  await app.text().press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('saved and more');
});

test('when the session is about to end, all is stored at once', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w'));
  await app.choose('File', 'New File');
  await expect(app.text()).toBeFocused();
  // From here on, nothing is stored merely because time passes.
  await app.window.evaluate(() => {
    for (let timer = setTimeout(() => {}); timer > 0; timer--) clearTimeout(timer);
    globalThis.setTimeout = () => 0;
  });
  await app.window.keyboard.insertText('last words');
  await expect(app.tab('Untitled-1')).toHaveAttribute('data-dirty');
  await app.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].emit('query-session-end'),
  );
  await expect.poll(() => app.stored('workbench.json')).toContain('"unsaved"');
  const copies = scratch.folder('user-data/recovery');
  await expect
    .poll(() =>
      fs
        .readdirSync(copies)
        .map((name) => app.stored(`recovery/${name}`))
        .join(),
    )
    .toContain('last words');
});

test('closing a window asks about a text only if no other window shows it', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', { 'a.md': 'shared' });
  const app = await start(`${folder}/a.md`);
  const second = await app.opening(() => app.choose('File', 'New Window'));
  await app.run(
    ({ workbench }, file) =>
      workbench
        .getWorkbenchWindows()[1]
        .getActivePage()
        .openEditor(file)
        .then(() => {}),
    `${folder}/a.md`,
  );
  await app.text(second).pressSequentially('x');
  await expect(app.tab('a.md')).toHaveAttribute('data-dirty');
  await Promise.all([second.waitForEvent('close'), app.native(second, (window) => window.close())]);
  await expect(app.text()).toHaveText('xshared');
  await expect(app.tab('a.md')).toHaveAttribute('data-dirty');
  await app.native(app.window, (window) => window.close());
  await expect(app.window.getByRole('alertdialog')).toContainText('Save the changes to a.md?');
});
