import fs from 'node:fs';
import {
  answer,
  belowRows,
  button,
  dropFiles,
  expectAccessible,
  fromMenu,
  naming,
  pick,
  row,
  rows,
  select,
  selected,
} from './support/explorer';
import { MIRROR, mirrorFiles } from './support/mirror-files';
import { centre, drag, expect, test } from './support/test';

const workspaceOf = (scratch, ...paths) => {
  const folders = paths.map((path) => ({ path }));
  return `${scratch.folder('.', { 'all.code-workspace': { folders } })}/all.code-workspace`;
};

async function dragRow(app, from, to) {
  const end = await centre(row(app, to));
  await drag(app.window, await centre(row(app, from)), end, { hold: true });
  await app.window.mouse.move(end.x + 1, end.y);
  await expect(app.window.locator('.m-drop-target')).toBeVisible();
  await app.window.mouse.up();
}

test('folders are dropped in, reordered and removed', async ({ start, scratch }) => {
  const [one, two, three] = ['one', 'two', 'three'].map((name) =>
    scratch.folder(name, { [`${name}.txt`]: '' }),
  );
  const app = await start(one);
  const view = app.part('mullion.explorer');
  await dropFiles(app, [two], await centre(view.getByText('one', { exact: true })));
  await expect(button(app, 'Add Folder')).toBeFocused();
  await app.window.keyboard.press('Enter');
  await expect(rows(app)).toHaveText(['one', 'one.txt', 'two', 'two.txt']);
  await dropFiles(app, [three], await belowRows(app));
  await expect(selected(app)).toHaveText(['three']);
  await expectAccessible(app);

  const tops = view.locator('[aria-level="1"]');
  await view.getByRole('tree').press('Alt+ArrowUp');
  await expect(tops).toHaveText(['one', 'three', 'two']);
  await fromMenu(app, 'one', 'Move Down');
  await expect(tops).toHaveText(['three', 'one', 'two']);
  await dragRow(app, 'two', 'three');
  await expect(tops).toHaveText(['two', 'three', 'one']);

  await select(app, 'three');
  await app.window.keyboard.press('F2');
  await app.window.keyboard.press('Delete');
  await expect(app.window.getByRole('alertdialog')).toContainText('No files are deleted.');
  await expect(naming(app)).toHaveCount(0);
  await app.answer('Remove Folder');
  await fromMenu(app, 'one', 'Remove Folder');
  await expect(rows(app)).toHaveText(['two.txt']);
  expect([one, three].map((folder) => fs.readdirSync(folder))).toEqual([
    ['one.txt'],
    ['three.txt'],
  ]);

  await dropFiles(app, [one], await belowRows(app));
  await app.answer('Copy Folder');
  await expect(rows(app)).toHaveText(['one', 'two.txt']);
  await app.run(({ page }, folder) => page.removeFolder(folder), two);
  await expect(button(app, 'Choose a Folder')).toBeVisible();
  const newFile = app.window.getByRole('toolbar').getByRole('button', { name: 'New File' });
  await expect(newFile).toHaveCount(0);
  await dropFiles(app, [three], await belowRows(app));
  await expect(rows(app)).toHaveText(['three.txt']);
  await expect(newFile).toBeEnabled();
});

test('nested and missing folders keep their rows, and files go between folders', async ({
  start,
  scratch,
}) => {
  scratch.folder('outer', { 'inner/in.txt': '', 'out.txt': '' });
  const file = workspaceOf(scratch, 'outer', 'outer/inner', 'later');
  let app = await start(file);
  await expect(rows(app)).toHaveText([
    'outer',
    'inner',
    'out.txt',
    'inner',
    'in.txt',
    'latermissing',
  ]);
  scratch.folder('later', { 'late.txt': '' });
  await expect(row(app, 'late.txt')).toBeVisible();
  await expect(row(app, 'later')).toHaveText('later');

  await row(app, 'inner').first().click();
  await expect(row(app, 'in.txt')).toHaveCount(2);
  await app.run(({ page }, path) => void page.openEditor(path), scratch.path('outer/out.txt'));
  await expect(app.text()).toBeFocused();
  await app.run(({ page }, path) => void page.openEditor(path), scratch.path('outer/inner/in.txt'));
  await expect(row(app, 'in.txt').last()).toHaveAttribute('aria-selected', 'true');
  await expect(selected(app)).toHaveCount(1);

  await dragRow(app, 'out.txt', 'later');
  await expect(selected(app)).toHaveText(['out.txt']);
  await expect.poll(() => fs.readdirSync(scratch.path('later'))).toEqual(['late.txt', 'out.txt']);
  await fromMenu(app, 'later', 'New File');
  await answer(app, 'src/new.txt');
  await expect(selected(app)).toHaveText(['new.txt']);
  await fromMenu(app, 'new.txt', 'Copy Relative Path');
  await expect.poll(() => app.copied()).toBe('src/new.txt');

  await row(app, 'inner').last().click();
  const names = [
    'outer',
    'inner',
    'in.txt',
    'inner',
    'later',
    'src',
    'new.txt',
    'late.txt',
    'out.txt',
  ];
  await expect(rows(app)).toHaveText(names);
  await app.quit();
  app = await start(file);
  await expect(rows(app)).toHaveText(names);
});

test('a provider offers only what it can do, and its faults hold up nothing else', async ({
  start,
  scratch,
}) => {
  const mirror = mirrorFiles(
    scratch,
    { 'far.txt': 'far', 'locked.txt': 'kept' },
    { methods: ['writeBytes', 'delete'] },
  );
  const folder = scratch.folder('disk', { 'near.txt': 'near' });
  const app = await start(mirror.args, folder);
  const view = app.part('mullion.explorer');
  mirror.fail({ list: 'hang' });
  await app.run(({ page }, path) => page.addFolder(path), MIRROR);
  await expect(rows(app).last()).toContainText('loading…');
  await fromMenu(app, 'disk', 'New Folder');
  await answer(app, 'made');
  await expect(selected(app)).toHaveText(['made']);
  mirror.fail({ list: 'throw' });
  await expect(view.getByRole('status')).toContainText('The server is down.');
  await expectAccessible(app);
  // A refresh that is still due may bring the files back before the click.
  mirror.fail();
  await button(app, 'Retry').evaluateAll((all) => all.forEach((each) => each.click()));
  await expect(row(app, 'far.txt')).toBeVisible();
  await expect(button(app, 'Retry')).toHaveCount(0);

  await row(app, 'far.txt').click({ button: 'right' });
  const menu = app.window.getByRole('menu');
  await expect(menu).toContainText('New File');
  await expect(menu).not.toContainText(/New Folder|Rename|File Manager|System Editor/);
  await pick(app, 'Delete');
  await expect(button(app, 'New Folder')).toBeDisabled();
  await expect(app.window.getByRole('alertdialog')).toContainText('There is no trash here');
  await app.answer('Delete Permanently');
  await expect(selected(app)).toHaveText(['locked.txt']);

  await dragRow(app, 'near.txt', 'locked.txt');
  await expect(selected(app)).toHaveText(['near.txt']);
  await expect(rows(app).last()).toHaveText('near.txt');
  await expect(row(app, 'near.txt')).toHaveCount(1);
  await fromMenu(app, 'locked.txt', 'Copy');
  await fromMenu(app, 'disk', 'Paste');
  await expect(row(app, 'locked.txt')).toHaveCount(2);
  expect(scratch.read('disk/locked.txt')).toBe('kept');
  expect(fs.readdirSync(mirror.folder)).toEqual(['locked.txt', 'near.txt']);
});
