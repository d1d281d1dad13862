import fs from 'node:fs';
import {
  rows,
  row,
  selected,
  button,
  text,
  belowRows,
  naming,
  editorPaths,
  pick,
  fromMenu,
  select,
  answer,
  dropFiles,
  expectAccessible,
} from './support/explorer';
import { centre, drag, expect, test } from './support/test';

const ODD_NAMES = ['-rf', '100% #1.txt', '<b>bold<b>.txt', `it's "so".txt`, 'ファイル ملف.txt'];

test('files and folders take any name, and a bad one is explained', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'alpha' }));
  await app.window.getByRole('toolbar').getByRole('button', { name: 'New File' }).click();
  const dialog = naming(app);
  for (const [name, complaint] of [
    ['a.txt', 'a.txt is there already.'],
    ['a.txt/b', 'a.txt is not a folder.'],
    ['../out', '“..” cannot be a name.'],
    ['/top', 'There must be a name before each slash.'],
    ['é'.repeat(128), 'This name is too long.'],
  ]) {
    await dialog.getByRole('textbox').fill(name);
    await expect(dialog).toContainText(complaint);
    await app.window.keyboard.press('Enter');
    await expect(dialog.getByRole('textbox')).toBeFocused();
  }
  await expectAccessible(app);
  await answer(app, 'src/deep/new.txt');
  await expect(text(app, 'new.txt')).toBeFocused();
  await expect(rows(app)).toHaveText(['src', 'deep', 'new.txt', 'a.txt']);
  await expect(selected(app)).toHaveText(['new.txt']);

  fs.writeFileSync(scratch.path('w/src/deep/new.txt'), 'kept');
  await fromMenu(app, 'a.txt', 'New File');
  await answer(app, 'src/deep/new.txt');
  await expect(app.window.getByRole('alert')).toContainText('something of that name already');
  expect(scratch.read('w/src/deep/new.txt')).toBe('kept');

  await select(app, 'deep');
  const { x, y } = await belowRows(app);
  await app.window.mouse.click(x, y, { button: 'right' });
  await pick(app, 'New Folder');
  await answer(app, 'odd names');
  await expect(selected(app)).toHaveText(['odd names']);
  for (const name of ODD_NAMES) {
    await fromMenu(app, 'odd names', 'New File');
    await answer(app, name);
    await expect(text(app, name)).toBeFocused();
    await expect(selected(app)).toHaveText([name]);
  }
  expect(fs.readdirSync(scratch.path('w/odd names')).sort()).toEqual(ODD_NAMES.toSorted());

  const copied = () => app.inMain(({ clipboard }) => clipboard.readText());
  await fromMenu(app, ODD_NAMES[1], 'Copy Path');
  await expect.poll(copied).toBe(scratch.path('w/odd names', ODD_NAMES[1]));
  await fromMenu(app, ODD_NAMES[3], 'Copy Relative Path');
  await expect.poll(copied).toBe(`odd names/${ODD_NAMES[3]}`);
  await app.inMain(({ shell }) => {
    shell.showItemInFolder = (path) => (globalThis.shown = path);
  });
  await fromMenu(app, '-rf', 'Show in File Manager');
  await expect.poll(() => app.inMain(() => globalThis.shown)).toBe(scratch.path('w/odd names/-rf'));
});

test('dirty and unshown editors follow a renamed file or folder', async ({ start, scratch }) => {
  const folder = scratch.folder('w', {
    'src/in/a.txt': 'alpha',
    'src/b.txt': 'beta',
    'src/c.txt': 'gamma',
  });
  const first = await start(folder, scratch.path('w/src/b.txt'));
  await expect(text(first, 'b.txt')).toBeFocused();
  await first.open(scratch.path('w/src/in/a.txt'));
  await first.quit();

  const app = await start(folder);
  const { keyboard } = app.window;
  await text(app, 'a.txt').pressSequentially('new ');
  await app.choose('Navigate', 'Reveal in Explorer');
  await expect(selected(app)).toHaveText(['a.txt']);
  await expect(app.window.getByRole('tree')).toBeFocused();
  await keyboard.press('F2');
  await naming(app).getByRole('textbox').fill('x/y');
  await expect(naming(app)).toContainText('A name cannot hold a slash.');
  await answer(app, 'A #1.txt');
  await expect(app.tab('A #1.txt')).toHaveAttribute('data-dirty');
  await expect(selected(app)).toHaveText(['A #1.txt']);
  await expect(app.window.getByRole('tree')).toBeFocused();

  await fromMenu(app, 'b.txt', 'Rename');
  await naming(app).getByRole('textbox').fill('c.txt');
  await expect(naming(app)).toContainText('c.txt is there already.');
  await answer(app, 'bb.txt');
  await expect(app.tab('bb.txt')).toBeVisible();
  await fromMenu(app, 'src', 'Rename');
  await answer(app, 'lib');
  await expect(rows(app)).toHaveText(['lib', 'in', 'A #1.txt', 'bb.txt', 'c.txt']);
  expect(await editorPaths(app)).toEqual([undefined, scratch.path('w/lib/in/A #1.txt')]);

  await app.choose('File', 'Save All');
  await expect.poll(() => scratch.read('w/lib/in/A #1.txt')).toBe('new alpha');
  await app.tab('bb.txt').click();
  await expect(text(app, 'bb.txt')).toHaveText('beta');
  expect(fs.readdirSync(folder)).toEqual(['lib']);
});

test('deleting closes clean editors, and warns without a trash', async ({ start, scratch }) => {
  const app = await start(
    scratch.folder('w', {
      'src/clean.txt': 'one',
      'src/dirty.txt': 'two',
      'stuck.txt': 'three',
      'z.txt': '',
    }),
  );
  const { keyboard } = app.window;
  const question = app.window.getByRole('alertdialog');
  await app.inMain(({ shell }, trash) => {
    const [files, paths] = ['fs', 'path'].map((name) => process.mainModule.require(name));
    shell.trashItem = async (path) => {
      if (path.endsWith('stuck.txt')) throw new Error('No trash');
      files.renameSync(path, paths.join(trash, paths.basename(path)));
    };
  }, scratch.folder('trash'));
  for (const name of ['src', 'stuck.txt', 'clean.txt', 'dirty.txt'])
    await row(app, name).dblclick();
  await text(app, 'dirty.txt').pressSequentially('new ');

  await select(app, 'src');
  await keyboard.press('Delete');
  await expect(question).toContainText('Move the folder “src” and all in it to the trash?');
  await expect(question).toContainText('unsaved changes stay open');
  await keyboard.press('Escape');
  await expect(question).toBeHidden();
  expect(scratch.read('w/src/clean.txt')).toBe('one');
  await keyboard.press('Delete');
  await button(app, 'Move to Trash').click();
  await expect(rows(app)).toHaveText(['stuck.txt', 'z.txt']);
  await expect(selected(app)).toHaveText(['stuck.txt']);
  expect(scratch.read('trash/src/dirty.txt')).toBe('two');
  expect(await editorPaths(app)).toEqual([
    scratch.path('w/stuck.txt'),
    scratch.path('w/src/dirty.txt'),
  ]);
  await expect(text(app, 'dirty.txt')).toHaveText('new two');

  for (const last of ['Cancel', 'Delete Permanently']) {
    await expect(app.window.getByRole('tree')).toBeFocused();
    await keyboard.press('Delete');
    await button(app, 'Move to Trash').click();
    await expect(question).toContainText('Delete it permanently? This cannot be undone.');
    expect(scratch.read('w/stuck.txt')).toBe('three');
    await expect(app.tab('stuck.txt')).toBeVisible();
    await button(app, last).click();
  }
  await expect(rows(app)).toHaveText(['z.txt']);
  await expect(app.tab('stuck.txt')).toBeHidden();
  expect(scratch.read('w/stuck.txt')).toBeUndefined();
});

test('cut, copy and paste never replace anything', async ({ start, scratch }) => {
  const app = await start(
    scratch.folder('w', { 'to/b.txt': 'other', 'a.txt': 'alpha', 'b.txt': 'beta' }),
  );
  const press = (letter) => app.window.keyboard.press(`ControlOrMeta+${letter}`);
  await select(app, 'a.txt');
  await press('c');
  await press('v');
  await expect(selected(app)).toHaveText(['a copy.txt']);
  await app.choose('Edit', 'Paste');
  await expect(selected(app)).toHaveText(['a copy 2.txt']);
  expect(scratch.read('w/a copy 2.txt')).toBe('alpha');
  await fromMenu(app, 'to', 'Copy');
  await press('v');
  await expect(selected(app)).toHaveText(['to copy']);
  expect(scratch.read('w/to copy/b.txt')).toBe('other');

  await select(app, 'a.txt');
  await app.window.keyboard.press('Shift+ArrowDown');
  await press('x');
  await expect(selected(app)).toHaveText(['a.txtcut', 'b.txtcut']);
  await fromMenu(app, 'to', 'Paste');
  await expect(app.window.getByRole('alert')).toContainText('b.txt exists already');
  await expect(selected(app)).toHaveText(['a.txt']);
  expect(['a.txt', 'to/a.txt', 'b.txt', 'to/b.txt'].map((file) => scratch.read('w', file))).toEqual(
    [undefined, 'alpha', 'beta', 'other'],
  );

  await fromMenu(app, 'to', 'Cut');
  await fromMenu(app, 'a.txt', 'Paste');
  await expect(app.window.getByRole('alert').last()).toContainText('cannot go inside itself');
});

test('a long copy shows its progress, and can be cancelled', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'alpha', 'b.txt': 'beta' }));
  await app.inMain(() => {
    const files = process.mainModule.require('fs/promises');
    const { copyFile } = files;
    const held = new Promise((resolve) => (globalThis.release = resolve));
    files.copyFile = (...args) => held.then(() => copyFile(...args));
  });
  await select(app, 'a.txt');
  for (const key of ['a', 'c', 'v']) await app.window.keyboard.press(`ControlOrMeta+${key}`);
  await expect(app.window.getByText('Copying: a.txt')).toBeVisible();
  await button(app, 'Cancel Copying').click();
  await app.inMain(() => globalThis.release());
  await expect(selected(app)).toHaveText(['a copy.txt']);
  await expect(app.window.getByRole('progressbar')).toBeHidden();
  expect(fs.readdirSync(scratch.path('w'))).toEqual(['a copy.txt', 'a.txt', 'b.txt']);
});

test('rows can be dragged, and dropped files are copied or opened', async ({ start, scratch }) => {
  const outside = scratch.folder('outside', { 'note #1.txt': 'note', 'pack/in.txt': 'in' });
  const app = await start(
    scratch.folder('w', { 'to/x.txt': '', 'a.txt': 'alpha', 'b.txt': 'beta' }),
  );
  const { window } = app;
  const at = (name) => centre(row(app, name));
  const dragTo = async (from, to) => {
    await drag(window, from, to, { hold: true });
    await window.mouse.move(to.x + 1, to.y);
    await expect(window.locator('.m-drop-target')).toBeVisible();
    await window.mouse.up();
  };
  await row(app, 'a.txt').dblclick();
  await expect(text(app, 'a.txt')).toBeFocused();
  await dragTo(await at('a.txt'), await at('to'));
  await expect(rows(app)).toHaveText(['to', 'a.txt', 'x.txt', 'b.txt']);
  expect(await editorPaths(app)).toEqual([scratch.path('w/to/a.txt')]);
  await window.keyboard.down('Control');
  await dragTo(await at('x.txt'), await belowRows(app));
  await window.keyboard.up('Control');
  await expect(rows(app)).toHaveText(['to', 'a.txt', 'x.txt', 'b.txt', 'x.txt']);

  const dropped = [`${outside}/note #1.txt`, `${outside}/pack`];
  await dropFiles(app, dropped, await at('a.txt'));
  await expect(selected(app)).toHaveText(['pack', 'note #1.txt']);
  expect(scratch.read('w/to/pack/in.txt')).toBe('in');
  expect(scratch.read('outside/pack/in.txt')).toBe('in');

  await dropFiles(app, [dropped[0]], await centre(text(app, 'a.txt')));
  await expect(text(app, 'note #1.txt')).toHaveText('note');
  expect(await editorPaths(app)).toEqual([scratch.path('w/to/a.txt'), dropped[0]]);
  const point = await centre(text(app, 'note #1.txt'));
  const other = await app.opening(() => dropFiles(app, [dropped[1]], point));
  await expect(other.getByRole('treeitem')).toHaveText(['in.txt']);
});

test('the tree follows the disk, and marks links and faults', async ({ start, scratch }) => {
  const folder = scratch.folder('w', {
    'locked/x': '',
    'node_modules/old.js': '',
    'src/a.txt': '',
  });
  const links = { broken: 'nowhere', circle: 'circle', shortcut: 'src', up: '.' };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, `${folder}/${name}`);
  const app = await start(folder);
  // Permissions would not stop a test that runs as root.
  await app.inMain(() => {
    const files = process.mainModule.require('fs/promises');
    const { readdir } = files;
    globalThis.listed = [];
    files.readdir = async (path, options) => {
      globalThis.listed.push(path);
      if (path.endsWith('locked')) throw Object.assign(new Error('Denied'), { code: 'EACCES' });
      return readdir(path, options);
    };
  });
  for (const name of ['locked', 'node_modules', 'src', 'broken']) await row(app, name).click();
  await expect(app.window.getByText('broken is a link that leads to something')).toBeVisible();
  await expect(rows(app)).toHaveText([
    'lockedunreadable: permission is denied.',
    'node_modules',
    'old.js',
    'shortcutlink',
    'src',
    'a.txt',
    'brokenbroken link',
    'circlelink loop',
    'uplink loop',
  ]);
  await expectAccessible(app);

  fs.renameSync(`${folder}/src/a.txt`, `${folder}/src/b.txt`);
  await expect(row(app, 'b.txt')).toBeVisible();
  await expect(row(app, 'a.txt')).toBeHidden();
  await app.inMain(() => void (globalThis.listed = []));
  fs.writeFileSync(`${folder}/node_modules/new.js`, '');
  for (let count = 0; count < 50; count++) fs.writeFileSync(`${folder}/z${count}`, '');
  await expect(row(app, 'up')).toHaveAttribute('aria-setsize', '57');
  const listed = await app.inMain(() => globalThis.listed);
  expect(new Set(listed)).toEqual(new Set([folder]));
  expect(listed.length).toBeLessThan(10);
  await app.window.evaluate(() => window.dispatchEvent(new Event('focus')));
  await expect(row(app, 'new.js')).toBeVisible();

  fs.mkdirSync(`${folder}/src/made/deep`, { recursive: true });
  await row(app, 'made').click();
  await row(app, 'deep').click();
  fs.writeFileSync(`${folder}/src/made/late.txt`, '');
  await expect(row(app, 'late.txt')).toBeVisible();
});

test('a large folder is in order, with few rows in the document', async ({ start, scratch }) => {
  const count = 12_000;
  const names = Array.from({ length: count }, (_, index) => [
    `${index % 2 ? 'F' : 'f'}${index}`,
    '',
  ]);
  const app = await start(scratch.folder('w', Object.fromEntries(names)));
  await expect(rows(app).first()).toHaveAttribute('aria-setsize', String(count));
  expect(await rows(app).count()).toBeLessThan(100);
  await app.window.getByRole('tree').press('ControlOrMeta+a');
  const order = await app.run(({ page, m }) =>
    page.getSelection().map(({ path }) => m.Paths.basename(path)),
  );
  expect(order).toEqual(names.map(([name]) => name));
  await app.window.keyboard.press('Home');
  fs.writeFileSync(scratch.path('w/a'), '');
  await expect(rows(app).first()).toHaveText('a');
});

test('working sets survive a restart, and the tree follows the editor within them', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', {
    'docs/d.txt': '',
    'src/a.txt': '',
    'src/b.txt': '',
    'top.txt': '',
  });
  const first = await start(folder);

  await first.open(scratch.path('w', 'src/a.txt'));
  await expect(selected(first)).toHaveText(['a.txt']);
  await expect(text(first, 'a.txt')).toBeFocused();
  await fromMenu(first, 'a.txt', 'New Working Set');
  await answer(first, 'Mine');
  await fromMenu(first, 'docs', 'Add to Mine');
  await button(first, 'Filter by Working Set').click();
  await pick(first, 'Mine');
  await expect(rows(first)).toHaveText(['docs', 'src', 'a.txt']);
  await fromMenu(first, 'src', 'Rename');
  await answer(first, 'lib');
  await expect(rows(first)).toHaveText(['docs', 'lib', 'a.txt']);
  await first.quit();

  const app = await start(folder);
  await expect(app.window.getByText('Working set: Mine')).toBeVisible();
  await expect(rows(app)).toHaveText(['docs', 'lib', 'a.txt']);
  await app.open(scratch.path('w', 'docs/d.txt'));
  await expect(selected(app)).toHaveText(['d.txt']);
  await app.open(scratch.path('w', 'top.txt'));
  await app.choose('Navigate', 'Reveal in Explorer');
  await expect(app.window.getByText('top.txt is not among the files')).toBeVisible();
  await fromMenu(app, 'docs', 'Remove from Mine');
  await expect(rows(app)).toHaveText(['lib', 'a.txt']);
});

test('what changes deep inside a renamed folder still shows', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'old/deep/a.txt': '' }));
  const item = (name) => app.window.getByRole('treeitem', { name, exact: true });
  scratch.folder('w', { 'watched.txt': '' });
  await expect(item('watched.txt')).toBeVisible();
  fs.renameSync(scratch.path('w/old'), scratch.path('w/new'));
  await item('new').click();
  await item('deep').click();
  for (const name of ['b.txt', 'c.txt']) {
    scratch.folder('w/new/deep', { [name]: '' });
    await expect(item(name)).toBeVisible();
  }
});
