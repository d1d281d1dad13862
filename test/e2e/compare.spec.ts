import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { expect, test } from './support/test';

/** Long enough that a comparison by characters alone would give up. */
const numbered = (changes = {}) =>
  Array.from({ length: 5000 }, (_, i) => changes[i + 1] ?? `this is line ${i + 1}`).join('\n');
const MINE = { 1: 'mine this is line 1' };
const THEIRS = { 2500: 'theirs', 4990: 'also theirs' };

async function startConflict(start, scratch) {
  const app = await start(`${scratch.folder('w', { 'a.txt': numbered() })}/a.txt`);
  const { window } = app;
  const editor = app.part('mullion.text').getByRole('textbox');
  await expect(editor).toBeFocused();
  await window.keyboard.type('mine ');
  fs.writeFileSync(scratch.path('w/a.txt'), numbered(THEIRS));
  const dialog = window.getByRole('dialog', { name: 'Compare a.txt' });
  const [left, right] = ['On disk', 'Your text'].map((name) =>
    dialog.getByRole('textbox', { name }),
  );
  const button = (name) => dialog.getByRole('button', { name, exact: true });
  const compare = async () => {
    await window.keyboard.press('ControlOrMeta+s');
    await window.getByRole('button', { name: 'Compare', exact: true }).click();
  };
  await compare();
  return { app, window, editor, dialog, left, right, button, compare };
}

test('changes are taken from disk by mouse and key, and Overwrite saves the result', async ({
  start,
  scratch,
}) => {
  const { app, window, dialog, left, right, button } = await startConflict(start, scratch);
  await expect(dialog.getByRole('heading', { level: 3 })).toHaveText([/^On disk/, /^Your text/]);
  await expect(dialog).toContainText('3 differences');
  await expect(left).toContainText('2492 unchanged lines');
  const { violations } = await new AxeBuilder({ page: window }).setLegacyMode().analyze();
  expect(violations.filter(({ impact }) => /serious|critical/.test(impact))).toEqual([]);

  await left.press('x');
  await expect(left).not.toContainText('x');
  const take = button('Take this change from disk');
  await take.last().click();
  await expect(take).toHaveCount(2);
  await take.last().press('Enter');
  await expect(dialog).toContainText('1 difference');
  await expect(right).toBeFocused();
  await window.keyboard.press('ControlOrMeta+z');
  await expect(dialog).toContainText('2 differences');
  await window.keyboard.press('ControlOrMeta+Shift+Z');
  await window.keyboard.press('ControlOrMeta+Home');
  await window.keyboard.type('all ');
  await button('Overwrite').click();
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');
  expect(scratch.read('w/a.txt')).toBe(numbered({ ...THEIRS, 1: `all ${MINE[1]}` }));
});

test('Cancel keeps both, a later change on disk shows, and Reload takes it', async ({
  start,
  scratch,
}) => {
  const { app, editor, dialog, left, right, button, compare } = await startConflict(start, scratch);
  await button('Next').click();
  await expect(right).toBeFocused();
  await app.window.keyboard.type('edited ');
  await expect(right).toContainText('edited this is line 2500');
  await button('Cancel').click();
  await expect(dialog).toHaveCount(0);
  await expect(editor).toContainText(MINE[1]);
  await expect(app.tab('a.txt')).toHaveAttribute('data-dirty');
  expect(scratch.read('w/a.txt')).toBe(numbered(THEIRS));

  await compare();
  await expect(right).toContainText('edited this is line 2500');
  const later = numbered({ ...THEIRS, 20: 'later' });
  fs.writeFileSync(scratch.path('w/a.txt'), later);
  await expect(left).toContainText('later');
  await expect(dialog).toContainText('4 differences');
  await dialog.getByLabel('Show unchanged lines').check();
  await expect(left).toContainText('this is line 10');
  await button('Reload').click();
  await expect(app.tab('a.txt')).not.toHaveAttribute('data-dirty');
  await expect(editor).toContainText('later');
  await expect(editor).not.toContainText('mine');
  expect(scratch.read('w/a.txt')).toBe(later);

  await editor.press('y');
  fs.writeFileSync(scratch.path('w/a.txt'), Buffer.from([1, 0, 2]));
  await compare();
  await expect(dialog.getByRole('alert')).toContainText('binary');
});

test('a file that has grown too long to compare says how to keep both texts', async ({
  start,
  scratch,
}) => {
  const file = `${scratch.folder('w', { 'a.txt': 'short' })}/a.txt`;
  const { window } = await start(file);
  await expect(window.getByRole('textbox', { name: 'a.txt' })).toBeFocused();
  await window.keyboard.type('mine ');
  fs.writeFileSync(file, 'long line\n'.repeat(1_000_001));
  await window.keyboard.press('ControlOrMeta+s');
  await window.getByRole('button', { name: 'Compare', exact: true }).click();
  await expect(window.getByRole('dialog', { name: 'Compare a.txt' })).toContainText(
    'cannot be compared. To keep both, cancel and use Save As.',
  );
});
