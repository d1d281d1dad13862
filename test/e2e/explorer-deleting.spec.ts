import fs from 'node:fs';
import { naming, answer, fromMenu, row, rows, select } from './support/explorer';
import { expect, test } from './support/test';

test('on macOS Cmd+Backspace deletes, but not from a text field', async ({ start, scratch }) => {
  const app = await start(scratch.folder('w', { 'a.txt': 'alpha' }));
  const { keyboard } = app.window;
  const question = app.window.getByRole('alertdialog');
  await app.window.evaluate(() =>
    Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }),
  );
  await select(app, 'a.txt');
  await keyboard.press('Meta+Backspace');
  await expect(question).toContainText('Move “a.txt” to the trash?');
  await app.answer('Cancel');

  await fromMenu(app, 'a.txt', 'Rename');
  await naming(app).getByRole('textbox').press('Meta+Backspace');
  await answer(app, 'b.txt');
  await expect(rows(app)).toHaveText(['b.txt']);
  await expect(question).toHaveCount(0);
});

test('a folder that is deleted and made again shows again', async ({ start, scratch }) => {
  const folder = scratch.folder('w', { 'src/a.txt': '' });
  const app = await start(folder);
  await row(app, 'src').click();
  await expect(rows(app)).toHaveText(['src', 'a.txt']);
  fs.rmSync(folder, { recursive: true });
  await expect(rows(app)).toHaveCount(0);
  await expect(app.part('mullion.explorer')).toContainText(`Cannot list ${folder}`);
  scratch.folder('w', { 'src/b.txt': '' });
  await expect(rows(app)).toHaveText(['src', 'b.txt']);
  scratch.folder('w', { 'src/c.txt': '' });
  await expect(rows(app)).toHaveText(['src', 'b.txt', 'c.txt']);
  await expect(app.part('mullion.explorer')).not.toContainText('Cannot list');
});
