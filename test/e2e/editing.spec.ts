import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { executable, SANDBOX_FLAGS } from './support/app';
import { expect, PROJECT, test } from './support/test';

const text = (app, window = app.window) =>
  app.part('mullion.text', window).getByRole('textbox').last();

test('a file of a real source tree is opened from the Explorer, edited and saved', async ({
  start,
  scratch,
}) => {
  fs.cpSync(path.join(PROJECT, 'shared'), scratch.path('tree'), { recursive: true });
  const before = scratch.read('tree/layout/solver.ts');
  const app = await start(scratch.path('tree'));
  const { window } = app;

  await window.getByRole('treeitem', { name: 'layout', exact: true }).click();
  await window.getByRole('treeitem', { name: 'solver.ts' }).dblclick();
  await expect(text(app)).toBeFocused();
  await expect(window.locator('.cm-line span', { hasText: /^import$/ }).first()).toHaveCSS(
    'color',
    'rgb(138, 43, 194)',
  );
  await expect(window.locator('.cm-lineNumbers')).toContainText('12');

  await window.keyboard.type('// größer ✓\n');
  await expect(app.tab('solver.ts')).toHaveAttribute('data-dirty');
  await window.keyboard.press('ControlOrMeta+s');
  await expect(app.tab('solver.ts')).not.toHaveAttribute('data-dirty');
  expect(fs.readFileSync(scratch.path('tree/layout/solver.ts'))).toEqual(
    Buffer.from(`// größer ✓\n${before}`),
  );
});

test('undo, redo, find and replace work by key and by menu', async ({ start, scratch }) => {
  const app = await start(path.join(scratch.folder('w', { 'a.txt': 'one two one' }), 'a.txt'));
  const { window } = app;
  await expect(text(app)).toBeFocused();
  await window.keyboard.type('x');
  await window.keyboard.press('ControlOrMeta+z');
  await expect(text(app)).toHaveText('one two one');
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');
  await app.choose('Edit', 'Redo');
  await expect(text(app)).toHaveText('xone two one');
  await app.choose('Edit', 'Undo');

  await app.choose('Edit', 'Replace');
  await window.getByRole('textbox', { name: 'Find' }).pressSequentially('one');
  await window.getByRole('textbox', { name: 'Replace' }).pressSequentially('1');
  await window.getByRole('button', { name: 'replace all' }).click();
  await app.choose('File', 'Save');
  await expect.poll(() => scratch.read('w/a.txt')).toBe('1 two 1');
});

test('a save changes no byte that the user did not', async ({ start, scratch }) => {
  const utf16 = (content) => Buffer.from(`\ufeff${content}`, 'utf16le');
  const files = {
    'crlf.txt': [Buffer.from('a\r\nb\r\n'), Buffer.from('x\r\na\r\nb\r\n')],
    'mixed.txt': [Buffer.from('a\nb\r\nc\rd\ne'), Buffer.from('x\na\nb\r\nc\rd\ne')],
    'bom.txt': [Buffer.from('\ufeffä\n'), Buffer.from('\ufeffx\nä\n')],
    'utf16.txt': [utf16('ä\r\n'), utf16('x\r\nä\r\n')],
    'utf16be.txt': [utf16('ä').swap16(), utf16('x\nä').swap16()],
    'latin.txt': [Buffer.from([0xe4, 0x81, 0x0a]), Buffer.from([0x78, 0x0a, 0xe4, 0x81, 0x0a])],
    "#1 100% 'ü' -.txt": [Buffer.from(''), Buffer.from('x\n')],
  };
  const app = await start(
    scratch.folder(
      'w',
      Object.fromEntries(Object.entries(files).map(([name, [bytes]]) => [name, bytes])),
    ),
  );
  for (const [name, [, wanted]] of Object.entries(files)) {
    await app.window.getByRole('treeitem', { name, exact: true }).dblclick();
    await expect(app.window.getByRole('textbox', { name, exact: true })).toBeFocused();
    await app.window.keyboard.type('x\n');
    await app.window.keyboard.press('ControlOrMeta+s');
    await expect.poll(() => fs.readFileSync(scratch.path('w', name)), name).toEqual(wanted);
  }
});

test('closing a dirty editor asks, and Cancel and a failed save keep the text', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/Cannot save/);
  const app = await start(path.join(scratch.folder('w', { 'a.txt': 'old' }), 'a.txt'));
  const { window } = app;
  const answer = (name) =>
    window.getByRole('alertdialog').getByRole('button', { name, exact: true }).click();
  await expect(text(app)).toBeFocused();
  await window.keyboard.type('new ');
  await window.keyboard.press('ControlOrMeta+w');
  await answer('Cancel');
  await app.choose('File', 'Quit');
  await answer('Cancel');

  fs.rmSync(scratch.path('w/a.txt'));
  fs.mkdirSync(scratch.path('w/a.txt'));
  await window.keyboard.press('ControlOrMeta+w');
  await answer('Save');
  await expect(window.getByRole('alertdialog')).toContainText('it is a folder');
  await answer('OK');
  await expect(text(app)).toHaveText('new old');

  fs.rmdirSync(scratch.path('w/a.txt'));
  await window.keyboard.press('ControlOrMeta+w');
  await answer('Save');
  await expect(app.tab('a.txt')).toHaveCount(0);
  expect(scratch.read('w/a.txt')).toBe('new old');
});

test('a change on disk is not overwritten without asking', async ({ start, scratch }) => {
  const app = await start(path.join(scratch.folder('w', { 'a.txt': 'old' }), 'a.txt'));
  await expect(text(app)).toBeFocused();
  fs.writeFileSync(scratch.path('w/a.txt'), 'theirs');
  await app.window.keyboard.type('mine ');
  await app.window.keyboard.press('ControlOrMeta+s');
  await app.window.getByRole('button', { name: 'Cancel' }).click();
  await expect(app.tab('a.txt')).toHaveAttribute('data-dirty');
  expect(scratch.read('w/a.txt')).toBe('theirs');
  await app.window.keyboard.press('ControlOrMeta+s');
  await app.window.getByRole('button', { name: 'Overwrite' }).click();
  await expect.poll(() => scratch.read('w/a.txt')).toBe('mine old');
});

test('a binary file gets a notice', async ({ start, scratch }) => {
  const app = await start(
    path.join(scratch.folder('w', { 'a.bin': Buffer.from([1, 0, 2]) }), 'a.bin'),
  );
  await expect(app.part('mullion.text')).toContainText('it is a binary file');
});

test('the welcome page makes a new file, opens a folder, and lists it as recent', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('project', { 'a.txt': '' });
  const app = await start();
  const { window } = app;
  await window.getByRole('button', { name: 'New File' }).click();
  await expect(text(app)).toBeFocused();
  await window.keyboard.type('print(1)');
  await app.answerPicker(scratch.path('made.py'));
  await window.keyboard.press('ControlOrMeta+s');
  await expect(app.tab('made.py')).not.toHaveAttribute('data-dirty');
  expect(scratch.read('made.py')).toBe('print(1)');
  await window.keyboard.press('ControlOrMeta+w');

  await app.answerPicker(folder);
  await window.getByRole('button', { name: 'Open Folder' }).click();
  await expect(window.getByRole('treeitem', { name: 'a.txt' })).toBeVisible();
  await app.choose('Window', 'Close Page');
  await window.getByRole('button', { name: 'project' }).click();
  await expect(window.getByRole('treeitem', { name: 'a.txt' })).toBeVisible();
});

test('a second start hands its file, with line and column, to the first', async ({
  start,
  scratch,
  display,
}) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'one\ntwo\nthree\n' }));
  const args = [PROJECT, ...SANDBOX_FLAGS, '--user-data-dir', app.userData, 'a.txt:3:2'];
  expect(spawnSync(executable(), args, { cwd: scratch.path('w'), env: display.env }).status).toBe(
    0,
  );
  await expect(app.position()).toHaveText('Line 3, column 2');
});

test('the Explorer lists lazily, keeps few rows in the DOM, and follows the keyboard', async ({
  start,
  scratch,
}) => {
  const many = Object.fromEntries(
    Array.from({ length: 3000 }, (_, index) => [`big/f${index}.txt`, `${index}`]),
  );
  const app = await start(scratch.folder('w', many));
  const rows = app.window.getByRole('treeitem');
  await expect(rows).toHaveText(['big']);
  fs.writeFileSync(scratch.path('w/big/late.txt'), 'made after the start');
  await expect(app.window.getByRole('tree')).toBeFocused();
  await app.window.keyboard.press('ArrowDown');
  await app.window.keyboard.press('ArrowRight');
  await expect(rows.nth(3)).toHaveText('f2.txt');
  await app.window.keyboard.press('End');
  await app.window.keyboard.press('Enter');
  await expect(text(app)).toHaveText('made after the start');
  expect(await rows.count()).toBeLessThan(80);
});

test('the renderer is sandboxed', async ({ start }) => {
  const app = await start();
  const preferences = await app.native(app.window, (window) =>
    window.webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  const found = await app.run(async () => {
    const script = Object.assign(document.createElement('script'), {
      textContent: 'globalThis.inline = 1',
    });
    document.head.append(script);
    const outside = await fetch('/plugins/mullion.text/%2e%2e%2f%2e%2e%2fmain.js');
    return [
      typeof require,
      typeof process,
      typeof globalThis.inline,
      outside.status,
      location.origin,
    ];
  });
  expect(found).toEqual(['undefined', 'undefined', 'undefined', 404, 'mullion://app']);
});
