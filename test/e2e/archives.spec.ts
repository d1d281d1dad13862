import fs from 'node:fs';
import { answer, button, fromMenu, row, rows, select, selected } from './support/explorer';
import { centre, drag, expect, test } from './support/test';
import { withBytes, zipOf } from './support/zips';

test('an archive expands like a folder, and stays a file', async ({ start, scratch }) => {
  const outer = async (text) =>
    withBytes(
      await zipOf({ 'lib/in.jar': await zipOf({ 'deep.txt': text }), 'lib/up/up/evil': 'out' }),
      'up/up/',
      '../../',
    );
  const folder = scratch.folder('w', {
    'a.zip': await outer('one'),
    'bad.zip': 'text',
    'to/x': '',
  });
  const app = await start(folder);
  const { keyboard, mouse } = app.window;
  await select(app, 'a.zip');
  await keyboard.press('ArrowRight');
  await row(app, 'lib').click();
  await row(app, 'in.jar').dblclick();
  await row(app, 'deep.txt').dblclick();
  await expect(app.text()).toHaveText('one');
  await expect(button(app, 'New File')).toBeDisabled();

  fs.writeFileSync(`${folder}/a.zip`, await outer('two, changed'));
  await expect(app.text()).toHaveText('two, changed');
  await button(app, 'Collapse All').click();
  await app.choose('Navigate', 'Reveal in Explorer');
  await expect(selected(app)).toHaveText(['deep.txt']);

  await row(app, 'lib').click({ button: 'right' });
  const menu = app.window.getByRole('menu');
  await expect(menu).toContainText('Copy Path');
  await expect(menu).not.toContainText(/New File|Cut|Paste|Rename|Delete/);
  await menu.press('Escape');
  const target = await centre(row(app, 'to'));
  await drag(app.window, await centre(row(app, 'lib')), target, { hold: true });
  await mouse.move(target.x + 1, target.y);
  await expect(app.window.locator('.m-drop-target')).toBeVisible();
  await mouse.up();
  await expect(row(app, 'lib')).toHaveCount(2);
  await expect(row(app, 'lib').first()).toHaveAttribute('aria-selected', 'true');
  expect(fs.readdirSync(`${folder}/to/lib`)).toEqual(['evil', 'in.jar']);
  expect(fs.readdirSync(folder)).toEqual(['a.zip', 'bad.zip', 'to']);

  await fromMenu(app, 'a.zip', 'Rename');
  await answer(app, 'b.zip');
  await expect(selected(app)).toHaveText(['b.zip']);
  await expect(row(app, 'deep.txt')).toBeVisible();
  fs.writeFileSync(`${folder}/b.zip`, await zipOf({ 'other.txt': '' }));
  await expect(rows(app)).toHaveText(['to', 'lib', 'x', 'b.zip', 'other.txt', 'bad.zip']);

  const notes = app.part('mullion.explorer').getByRole('status');
  await row(app, 'bad.zip').click();
  await expect(notes).toContainText('Cannot list bad.zip: it is not a zip archive');
  await row(app, 'bad.zip').click();
  await expect(notes).toHaveCount(0);
});
