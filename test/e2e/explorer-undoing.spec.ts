import fs from 'node:fs';
import {
  answer,
  button,
  expectAccessible,
  fromMenu,
  row,
  rows,
  select,
  selected,
} from './support/explorer';
import { giveTrash } from './support/habits';
import { centre, drag, expect, test } from './support/test';

test('what is created, renamed, moved and deleted in the tree is undone and redone', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/cannot be brought back/);
  const folder = scratch.folder('w', { 'src/a.txt': 'alpha', 'b.txt': 'beta' });
  const app = await start(folder);
  const tree = app.window.getByRole('tree');
  const expectFiles = (...names) =>
    expect.poll(() => fs.readdirSync(folder, { recursive: true }).sort()).toEqual(names);
  await giveTrash(app, scratch.folder('trash'));
  await button(app, 'New Folder').click();
  await expect(app.part('mullion.explorer').getByRole('textbox')).toBeFocused();
  await app.window.keyboard.type('src');
  await expect(app.part('mullion.explorer').getByRole('alert')).toHaveText('src is there already.');
  await expectAccessible(app);
  await answer(app, 'lib');
  await expect(selected(app)).toHaveText('lib');
  await fromMenu(app, 'b.txt', 'Rename');
  await answer(app, 'c.txt');
  await drag(app.window, await centre(row(app, 'c.txt')), await centre(row(app, 'lib')));
  await expect(rows(app)).toHaveText(['lib', 'c.txt', 'src']);
  await select(app, 'src');
  await tree.press('Delete');
  await app.answer('Move to Trash');
  await expect(rows(app)).toHaveText(['lib', 'c.txt']);

  const states = [
    ['b.txt', 'src', 'src/a.txt'],
    ['b.txt', 'lib', 'src', 'src/a.txt'],
    ['c.txt', 'lib', 'src', 'src/a.txt'],
    ['lib', 'lib/c.txt', 'src', 'src/a.txt'],
    ['lib', 'lib/c.txt'],
  ];
  for (const state of states.slice(0, -1).reverse()) {
    await tree.press('ControlOrMeta+z');
    await expectFiles(...state);
  }
  expect(scratch.read('w/src/a.txt')).toBe('alpha');
  await expect(row(app, 'lib')).toHaveCount(0);
  for (const state of states.slice(1)) {
    await tree.press('ControlOrMeta+Shift+z');
    await expectFiles(...state);
  }

  fs.mkdirSync(`${folder}/src`, { recursive: true });
  fs.writeFileSync(`${folder}/src/a.txt`, 'another');
  await expect(row(app, 'src')).toBeVisible();
  await tree.press('ControlOrMeta+z');
  await expect(app.window.getByRole('alert')).toContainText('src cannot be brought back');
  expect(scratch.read('w/src/a.txt')).toBe('another');
});

test('a rename that could not be undone is not done again to a new file of the old name', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/b\.txt/);
  const folder = scratch.folder('w', { 'a.txt': '', 'x.txt': '' });
  const app = await start(folder);
  const tree = app.window.getByRole('tree');
  for (const [from, to] of [
    ['a.txt', 'b.txt'],
    ['x.txt', 'y.txt'],
  ]) {
    await fromMenu(app, from, 'Rename');
    await answer(app, to);
    await expect(selected(app)).toHaveText(to);
  }
  await tree.press('ControlOrMeta+z');
  await expect(rows(app)).toHaveText(['b.txt', 'x.txt']);
  fs.rmSync(`${folder}/b.txt`);
  await tree.press('ControlOrMeta+z');
  await expect(app.window.getByRole('alert')).toContainText('b.txt');

  fs.writeFileSync(`${folder}/a.txt`, 'new');
  await tree.press('ControlOrMeta+Shift+z');
  await tree.press('ControlOrMeta+Shift+z');
  await expect(selected(app)).toHaveText('y.txt');
  expect(fs.readdirSync(folder).sort()).toEqual(['a.txt', 'y.txt']);
});

test('the tree has its folder’s name and icons by type, follows the editor, and a drag covers no row', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('shop', {
    'src/deep/a.ts': '',
    'lib/d.txt': '',
    'b.py': '',
    'c.py': '',
  });
  const app = await start(folder, `${folder}/src/deep/a.ts`);
  await expect(app.part('mullion.explorer')).toHaveText(/^shop/);
  await expect(selected(app)).toHaveText('a.ts');
  await expect(app.text()).toBeFocused();
  const iconOf = (holder) => holder.locator('.m-icon[style*=url]').getAttribute('style');
  expect(await iconOf(row(app, 'b.py'))).toBe(await iconOf(row(app, 'c.py')));
  expect(await iconOf(row(app, 'b.py'))).not.toBe(await iconOf(row(app, 'a.ts')));
  expect(await iconOf(app.tab('a.ts'))).toBe(await iconOf(row(app, 'a.ts')));

  await app.window.evaluate(() => {
    DataTransfer.prototype.setDragImage = (image, _x, y) => {
      globalThis.dragged = { text: image.textContent, below: -y };
    };
  });
  const target = await centre(row(app, 'lib'));
  await drag(app.window, await centre(row(app, 'b.py')), target, { hold: true });
  expect(await app.window.evaluate(() => globalThis.dragged)).toEqual({ text: 'b.py', below: 24 });
  // A folder that the drag rests on opens.
  await expect(async () => {
    await app.window.mouse.move(target.x++, target.y);
    expect(await row(app, 'd.txt').count()).toBe(1);
  }).toPass();
  await app.window.mouse.up();
});
