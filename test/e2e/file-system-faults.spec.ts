import fs from 'node:fs';
import { MIRROR, mirrorFiles } from './support/mirror-files';
import { expect, test } from './support/test';

const copies = (app) =>
  fs.readdirSync(`${app.userData}/recovery`).filter((name) => /^[\w-]+\.jsonl$/.test(name));
const retry = (app) => app.window.getByRole('tabpanel').getByRole('button', { name: 'Retry' });
const isDirty = (app) => app.run(({ page }) => page.getDirtyEditors().length > 0);

test('a slow or failed write keeps the text, even past a crash and without its plugin', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/The server is down/);
  const mirror = mirrorFiles(scratch, { 'a.txt': 'one' });
  let app = await start(mirror.args, `${MIRROR}a.txt`);
  await expect(app.text()).toHaveText('one');
  mirror.fail({ writeBytes: 'hang' });
  await app.retype('two');
  await app.text().press('ControlOrMeta+s');
  await expect(app.window.getByRole('progressbar', { name: 'Saving a.txt' })).toBeVisible();
  await expect(() => expect(copies(app)).toHaveLength(1)).toPass();
  expect(await isDirty(app)).toBe(true);

  mirror.fail({ writeBytes: 'throw' });
  await expect(
    app.window.getByText('Cannot save mirror://box/a.txt: The server is down.'),
  ).toBeVisible();
  expect([await isDirty(app), copies(app).length]).toEqual([true, 1]);
  await expect.poll(() => app.stored('workbench.json')).toContain('a.txt');
  await app.kill();

  app = await start();
  await expect(app.text()).toHaveText('two');
  await app.text().press('ControlOrMeta+s');
  await expect(app.window.getByRole('alertdialog')).toContainText(
    'no plugin that is running serves',
  );
  await app.answer('Cancel');
  await app.kill();

  mirror.fail({ stat: 'hang' });
  app = await start(mirror.args);
  await expect(app.text()).toHaveText('two');
  mirror.fail();
  await app.text().press('ControlOrMeta+s');
  await expect.poll(() => scratch.read('mirrored/a.txt')).toBe('two');
  await expect.poll(() => copies(app)).toEqual([]);
});

test('a change underneath is noticed before it is overwritten, though the time is unknown', async ({
  start,
  scratch,
}) => {
  const mirror = mirrorFiles(scratch, { 'a.txt': 'one', 'locked.txt': 'fixed' });
  const app = await start(mirror.args, `${MIRROR}a.txt`);
  await expect(app.text()).toHaveText('one');
  await app.retype('mine');
  fs.writeFileSync(`${mirror.folder}/a.txt`, 'two');
  await app.text().press('ControlOrMeta+s');
  await expect(app.window.getByRole('alertdialog')).toContainText(
    'a.txt has changed since it was opened.',
  );
  expect(scratch.read('mirrored/a.txt')).toBe('two');
  await app.answer('Overwrite');
  await expect.poll(() => scratch.read('mirrored/a.txt')).toBe('mine');

  await app.open(`${MIRROR}locked.txt`);
  await expect(app.window.getByText('This file is read-only.')).toBeVisible();
  expect((await app.menu('File', 'Open With')).items).not.toContain('System Editor');
  await app.answerPicker(scratch.path('copy.txt'));
  await app.choose('File', 'Save As');
  await expect(app.tab('copy.txt')).toBeVisible();
  await expect(app.window.getByText('This file is read-only.')).toBeHidden();
  await app.retype('free');
  await expect(app.text()).toHaveText('free');
});

test('a tab whose file system hangs, throws or is gone offers Retry, and the start goes on', async ({
  start,
  scratch,
}) => {
  const mirror = mirrorFiles(scratch, { 'a.txt': 'one' });
  let app = await start(mirror.args, scratch.folder('w', { 'b.txt': 'local' }), `${MIRROR}a.txt`);
  await expect(app.text()).toHaveText('one');
  await app.quit();

  app = await start();
  await expect(app.window.getByRole('alert')).toContainText(
    'no plugin that is running serves paths that begin with mirror://',
  );
  await expect(retry(app)).toBeVisible();
  await app.quit();

  mirror.fail({ readBytes: 'hang' });
  app = await start(mirror.args);
  await expect(retry(app)).toBeVisible();
  await app.window.keyboard.press('ControlOrMeta+p');
  await expect(app.window.getByRole('combobox')).toBeFocused();
  await app.window.keyboard.press('Escape');
  mirror.fail({ readBytes: 'throw' });
  await expect(app.window.getByRole('alert')).toContainText('The server is down.');
  mirror.fail();
  await retry(app).click();
  await expect(app.text()).toHaveText('one');
});

test('an edit across the disk and a file system changes all of its files or none', async ({
  start,
  scratch,
}) => {
  const mirror = mirrorFiles(scratch, { 'a.txt': 'cat', 'locked.txt': 'cat' });
  const folder = scratch.folder('w', { 'b.txt': 'cat' });
  const app = await start(mirror.args, folder);
  const texts = () =>
    ['mirrored/a.txt', 'w/b.txt', 'mirrored/locked.txt'].map((name) => scratch.read(name));
  await app.run(({ page }, path) => page.addFolder(path), MIRROR);
  await app.choose('Edit', 'Replace in Files');
  const view = app.part('mullion.search');
  await view.getByRole('textbox', { name: 'Search for' }).fill('cat');
  await view.getByRole('textbox', { name: 'Replace' }).fill('dog');
  await expect(view.locator('ins')).toHaveCount(3);

  mirror.fail({ writeBytes: 'throw' });
  await view.getByRole('button', { name: 'Replace All' }).click();
  await expect(app.window.getByText('The server is down. No file was changed.')).toBeVisible();
  expect([texts(), copies(app)]).toEqual([['cat', 'cat', 'cat'], []]);

  mirror.fail();
  await view.getByRole('button', { name: 'Replace All' }).click();
  await expect(app.window.getByText('1 file is read-only, and unchanged.')).toBeVisible();
  expect([texts(), copies(app)]).toEqual([['dog', 'dog', 'cat'], []]);
  await app.window.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(texts).toEqual(['cat', 'cat', 'cat']);
});
