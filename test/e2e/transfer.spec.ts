import { expect, test } from './support/test';

/** Opens a wizard, and gives its dialog and controls. */
async function wizard(app, command, name) {
  await app.choose('File', command);
  await app.window.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  const dialog = app.window.getByRole('dialog', { name: `${command} ${name}` });
  const file = dialog.getByRole('textbox', { name: 'File', exact: true });
  const press = (label) => dialog.getByRole('button', { name: label, exact: true }).click();
  await file.waitFor();
  return {
    dialog,
    file,
    press,
    complaint: dialog.getByRole('alert'),
    async finish(path) {
      await file.fill(path);
      await press('Finish');
    },
    async browse(path) {
      await app.answerPicker(path);
      await press('Browse');
      await expect(file).toHaveValue(path);
    },
  };
}

const question = (app) => app.window.getByRole('alertdialog');
const answer = (app, name) => question(app).getByRole('button', { name, exact: true }).click();
const changed = (app) =>
  app.run(({ workbench }) => workbench.getPreferenceStore().getChangedValues());
const set = (app, id, value) =>
  app.run(({ workbench }, args) => workbench.getPreferenceStore().setValue(...args), [id, value]);
const labels = (app) =>
  app.run(({ workbench }) =>
    workbench
      .getPerspectiveRegistry()
      .getPerspectives()
      .map((each) => each.getLabel()),
  );
const clone = (app, id, label) =>
  app.run(
    ({ workbench, page }, args) => {
      workbench.getPerspectiveRegistry().clonePerspective(...args, page.getPerspective());
    },
    [id, label],
  );

test('preferences are exported by keyboard alone', async ({ start, scratch }) => {
  const app = await start();
  const { keyboard } = app.window;
  await set(app, 'mullion.theme', 'dark');
  await set(app, 'keys.mullion.export', 'Mod+Alt+E');
  await app.choose('File', 'Export');
  await expect(app.window.getByRole('button', { name: 'Perspectives' })).toBeFocused();
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(app.window.getByRole('textbox', { name: 'File' })).toBeFocused();
  await keyboard.type(scratch.path('größer.json'));
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await keyboard.press(key);
  await expect(app.window.getByRole('dialog')).toHaveCount(0);
  expect(JSON.parse(scratch.read('größer.json'))).toEqual({
    version: 1,
    values: { 'keys.mullion.export': 'Mod+Alt+E', 'mullion.theme': 'dark' },
  });
});

test('an export asks before it replaces a typed file, but not a picked one', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/it is not a regular file/);
  const folder = scratch.folder('out', { typed: 'old', picked: 'old' });
  const app = await start();
  const empty = '{\n  "version": 1,\n  "values": {}\n}\n';
  const { dialog, file, complaint, finish, browse, press } = await wizard(
    app,
    'Export',
    'Preferences',
  );
  await finish(folder);
  await expect(complaint).toContainText('it is not a regular file');
  await browse(scratch.path('out/picked'));
  await finish(scratch.path('out/typed'));
  await expect(question(app)).toContainText('typed already exists');
  await answer(app, 'Cancel');
  await expect(file).toBeFocused();
  expect(scratch.read('out/typed')).toBe('old');
  await press('Finish');
  await answer(app, 'OK');
  await expect(dialog).toHaveCount(0);
  expect(scratch.read('out/typed')).toBe(empty);

  await wizard(app, 'Export', 'Preferences');
  await browse(scratch.path('out/picked'));
  await press('Finish');
  await expect(dialog).toHaveCount(0);
  expect(scratch.read('out/picked')).toBe(empty);
});

test('preferences are imported from UTF-16 with comments and trailing commas', async ({
  start,
  scratch,
}) => {
  const text =
    '\ufeff// Mine\r\n{ "version": 1, "values": { "mullion.theme": "dark", "acme.b": "ü", }, }';
  scratch.folder('in', { 'p.json': Buffer.from(text, 'utf16le') });
  const app = await start();
  await set(app, 'acme.a', 1);
  const { dialog, browse, press } = await wizard(app, 'Import', 'Preferences');
  await browse(scratch.path('in/p.json'));
  await press('Finish');
  await expect(dialog).toHaveCount(0);
  await expect(app.window.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(JSON.parse(scratch.read('user-data/preferences.json')).values).toEqual({
    'acme.a': 1,
    'acme.b': 'ü',
    'mullion.theme': 'dark',
  });
});

test('a failed import of preferences names the cause and changes nothing', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  const good = { 'mullion.theme': 'dark', 'acme.new': 1 };
  const files = [
    [{ version: 2, values: good }, /from a newer version/],
    [{ version: '1', values: good }, /"version" must be the number 1/],
    [{ version: 1, perspectives: [] }, /it has no "values" object/],
    ['{\r\n  "version": 1\r\n  "values": {} }', /at line 3, column 3: a comma is missing/],
    ['', /is empty/],
    ['['.repeat(100_000), /nested too deeply/],
    [{ values: { ...good, 'mullion.viewBar': [] } }, /mullion\.viewBar must be a boolean/],
    [{ values: { ...good, 'mullion.presentation': 'none' } }, /has no choice "none"/],
    [
      { values: { ...good, 'keys.mullion.import': 'Hyper+' } },
      /keys\.mullion\.import must be a key/,
    ],
  ];
  const cases = [
    ['  ', /No file is named/],
    ['p.json', /"p\.json" is a relative path/],
    [scratch.path('gone.json'), /gone\.json: it does not exist/],
    ...files.map(([content, cause], index) => {
      scratch.folder('in', { [index]: content });
      return [scratch.path('in', String(index)), cause];
    }),
  ];
  const app = await start();
  await set(app, 'mullion.theme', 'light');
  const stored = scratch.read('user-data/preferences.json');
  const { file, complaint, finish } = await wizard(app, 'Import', 'Preferences');
  for (const [path, cause] of cases) {
    expectedErrors.push(cause);
    await finish(path);
    await expect(complaint).toHaveText(cause);
    await expect(file).toBeFocused();
    expect(await changed(app)).toEqual({ 'mullion.theme': 'light' });
    expect(scratch.read('user-data/preferences.json')).toBe(stored);
  }
});

test('chosen perspectives are exported, and an import asks before it replaces one', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/No perspective is chosen/);
  const app = await start();
  await clone(app, 'mine', '<b>Mine</b>');
  const exporting = await wizard(app, 'Export', 'Perspectives');
  for (const box of await exporting.dialog.getByRole('checkbox').all()) await box.uncheck();
  await exporting.finish(scratch.path('out.json'));
  await expect(exporting.complaint).toContainText('No perspective is chosen');
  await exporting.dialog.getByRole('checkbox', { name: '<b>Mine</b>' }).check();
  await exporting.press('Finish');
  await expect(exporting.dialog).toHaveCount(0);
  const text = scratch.read('out.json');
  expect(JSON.parse(text)).toMatchObject({ version: 1, perspectives: [{ id: 'mine' }] });

  scratch.folder('in', {
    new: `// Shared\n${text.replace('"mine"', '"theirs"').replace('<b>Mine</b>', 'Theirs')}`,
    same: text.replace('<b>Mine</b>', 'Renamed'),
  });
  const { dialog, file, finish, press } = await wizard(app, 'Import', 'Perspectives');
  await finish(scratch.path('in/new'));
  await expect(dialog).toHaveCount(0);
  await wizard(app, 'Import', 'Perspectives');
  await finish(scratch.path('in/same'));
  await expect(question(app)).toContainText('Replace your saved perspective "<b>Mine</b>"?');
  await answer(app, 'Cancel');
  await expect(file).toBeFocused();
  expect(await labels(app)).toContain('<b>Mine</b>');
  await press('Finish');
  await answer(app, 'OK');
  await expect(dialog).toHaveCount(0);

  await app.quit();
  expect((await labels(await start())).slice(-2)).toEqual(['Renamed', 'Theirs']);
});

test('a failed import of perspectives names the cause and changes nothing', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  const app = await start();
  const before = await labels(app);
  const { complaint, finish } = await wizard(app, 'Import', 'Perspectives');
  for (const [content, cause] of [
    [{ version: 2, perspectives: [] }, /from a newer version/],
    ['{ "version": 1,\n  perspectives: [] }', /at line 2, column 3: keys and text need double/],
    [[], /it must hold an object/],
    [{ version: 1, values: {} }, /"perspectives" is missing or wrong/],
    [{ version: 1, perspectives: [{ id: 'a' }] }, /"perspectives\.0\.label" is missing/],
    [{ version: 1, perspectives: [] }, /holds no perspectives/],
  ]) {
    expectedErrors.push(cause);
    scratch.folder('in', { 'p.json': content });
    await finish(scratch.path('in/p.json'));
    await expect(complaint).toHaveText(cause);
    expect(await labels(app)).toEqual(before);
  }
});
