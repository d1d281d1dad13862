import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { expect, test } from './support/test';

const field = (window) => window.getByRole('combobox');
const options = (window) => window.getByRole('option');
const text = (window, name) => window.getByRole('textbox', { name, exact: true });
const openEditor = (app, path) => app.open(path);

async function ask(window, typed = '', key = 'ControlOrMeta+p') {
  await window.keyboard.press(key);
  await expect(field(window)).toBeFocused();
  await window.keyboard.type(typed);
}

const askForCommand = (window, typed?) => ask(window, typed, 'ControlOrMeta+Shift+p');

test('files are found by a few letters, the name before the path, and open at a line', async ({
  start,
  scratch,
}) => {
  const odd = `-100% <b>#1 "ü" 日本.txt`;
  const app = await start(
    scratch.folder('w', {
      '.git/tree.txt': '',
      '.gitignore': 'built/\n',
      '.hidden/the-red-bee.txt': '',
      'built/tree.txt': '',
      'src/tree.txt': 'one\ntwo\nthree\n',
      'src/TreeViewer.txt': '',
      'tree/other.txt': '',
      [odd]: 'odd',
    }),
  );
  const { window } = app;
  await expect(window.getByRole('tree')).toBeFocused();
  await ask(window, 'tree');
  await expect(options(window)).toHaveText([
    'tree.txtsrc',
    'TreeViewer.txtsrc',
    'the-red-bee.txt.hidden',
    'other.txttree',
  ]);
  const { violations } = await new AxeBuilder({ page: window }).setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))).toEqual([]);
  await field(window).fill('src tv');
  await expect(options(window).locator('mark')).toHaveText(['T', 'V', 'src']);
  await field(window).fill('(*[');
  await expect(window.getByText('Nothing matches.')).toBeVisible();
  await field(window).fill(`${scratch.path('w/src/tree.txt')}:3:2`);
  await window.keyboard.press('Enter');
  await expect(text(window, 'tree.txt')).toBeFocused();
  await window.keyboard.type('X');
  await ask(window, ':2\n');
  await expect(text(window, 'tree.txt')).toBeFocused();
  await window.keyboard.type('Y');
  await expect(window.locator('.cm-line:visible')).toHaveText(['one', 'Ytwo', 'tXhree', '']);

  await ask(window, '<b>Ü日');
  await expect(options(window)).toHaveText([odd]);
  await options(window).click();
  await expect(text(window, odd)).toHaveText('odd');

  fs.writeFileSync(scratch.path('w/late.txt'), '');
  fs.rmSync(scratch.path('w/tree'), { recursive: true });
  await ask(window, 'late');
  await expect(options(window)).toHaveText(['late.txt']);
  await field(window).fill('other');
  await expect(window.getByText('Nothing matches.')).toBeVisible();
});

test('editors come first, in order of use, here and under Ctrl+Tab', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'a.txt': '', 'b.txt': '', 'c.txt': '', 'd.txt': '' });
  const app = await start(folder);
  const { window } = app;
  const { keyboard } = window;
  await expect(window.getByRole('tree')).toBeFocused();
  for (const name of ['a.txt', 'b.txt', 'c.txt', 'd.txt', 'b.txt']) {
    await ask(window, `${name}\n`);
    await expect(text(window, name)).toBeFocused();
  }
  await keyboard.down('Control');
  await keyboard.press('Tab');
  await expect(options(window)).toHaveText(['b.txt', 'd.txt', 'c.txt', 'a.txt']);
  await keyboard.press('Tab');
  await expect(window.getByRole('option', { selected: true })).toHaveText('c.txt');
  await keyboard.up('Control');
  await expect(text(window, 'c.txt')).toBeFocused();
  await keyboard.press('Control+Tab');
  await expect(text(window, 'b.txt')).toBeFocused();

  await keyboard.press('ControlOrMeta+w');
  await expect(text(window, 'c.txt')).toBeFocused();
  await ask(window);
  await expect(options(window)).toHaveText(['c.txtopen', 'd.txtopen', 'a.txtopen', 'b.txtrecent']);
  await keyboard.press('Escape');
  await app.quit();

  const { window: next } = await start(folder);
  await expect(text(next, 'c.txt')).toBeFocused();
  await ask(next, 'a.');
  await expect(options(next)).toHaveText([/^a\.txt/]);
  await field(next).fill('');
  await expect(options(next)).toHaveText(['c.txtopen', 'd.txtopen', 'a.txtopen']);
  await options(next).last().click();
  await expect(text(next, 'a.txt')).toBeFocused();
});

test('without a folder it lists the open editors', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'a.txt': '', 'unopened.txt': '' });
  const app = await start();
  const { window } = app;
  await expect(window.getByRole('button', { name: 'Choose a Folder' })).toBeFocused();
  await ask(window);
  await expect(window.getByText('Open a folder to find its files.')).toBeVisible();
  await window.keyboard.press('Escape');
  await openEditor(app, `${folder}/a.txt`);
  await app.choose('File', 'New File');
  await expect(window.getByRole('textbox', { name: 'Untitled' })).toBeFocused();
  await ask(window);
  await expect(options(window)).toHaveText([/^Untitled/, `a.txt${folder}open`]);
  await window.keyboard.type('txt\n');
  await expect(text(window, 'a.txt')).toBeFocused();
});

test('the palette runs commands where the focus was, and remembers them', async ({
  start,
  scratch,
}) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'alpha' }), scratch.path('w/a.txt'));
  const { window } = app;
  await expect(text(window, 'a.txt')).toBeFocused();
  await askForCommand(window, 'sel all');
  await expect(options(window).first()).toHaveText(/^Select AllEdit(Ctrl\+|⌘)A$/);
  await expect(options(window).first().locator('mark')).toHaveText(['Sel', 'All']);
  await window.keyboard.press('Enter');
  await expect(text(window, 'a.txt')).toBeFocused();
  await expect.poll(() => window.evaluate(() => String(getSelection()))).toBe('alpha');

  await ask(window, '>persp editing');
  await expect(options(window).first()).toHaveText('Open Perspective: EditingWindow');
  await field(window).fill('>problems');
  await expect(options(window).first()).toHaveText('Show View: ProblemsWindow');
  await window.keyboard.press('Enter');
  await expect(app.part('mullion.problems')).toBeVisible();

  await text(window, 'a.txt').click();
  await ask(window);
  await window.keyboard.press('ControlOrMeta+Shift+p');
  await expect(field(window)).toHaveValue('>');
  await expect(options(window).nth(0)).toContainText('Show View: Problems');
  await expect(options(window).nth(1)).toContainText('Select All');
  await window.keyboard.press('Backspace');
  await expect(options(window)).toHaveText(['a.txtopen']);
  await window.keyboard.press('Escape');
  await expect(text(window, 'a.txt')).toBeFocused();

  const detached = await app.opening(() =>
    askForCommand(window, 'detach').then(() => window.keyboard.press('Enter')),
  );
  await expect(text(detached, 'a.txt')).toBeFocused();
  await askForCommand(detached, 'find');
  await expect(field(window)).toBeHidden();
  await detached.keyboard.press('Enter');
  await expect(text(detached, 'Find')).toBeFocused();
});
