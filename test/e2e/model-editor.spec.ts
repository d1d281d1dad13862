import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { mullion } from './support/command';
import { expect, test } from './support/test';

const SCHEMA = {
  type: 'object',
  properties: {
    name: { type: 'string', title: 'Name' },
    port: { type: 'integer', title: 'Port', default: 80, maximum: 65535 },
    secure: { type: 'boolean', title: 'Secure' },
    hosts: { type: 'array', title: 'Hosts', items: { type: 'string' } },
  },
};
const EDITOR = {
  id: 'acme.server',
  name: 'Server Editor',
  schema: 'forms/server.json',
  extensions: ['server'],
};
const pluginIn = (scratch, schema: unknown = SCHEMA) =>
  scratch.plugin('acme', { editors: [EDITOR] }, undefined, { 'forms/server.json': schema });

const TEXT = [
  '\uFEFF// The server.',
  '{',
  '\t"name": "old", // Its name.',
  '\t"big": 12345678901234567890,',
  '\t"hosts": [',
  '\t\t// First.',
  '\t\t"a",',
  '\t\t"b", // Second.',
  '\t],',
  '}',
].join('\r\n');

async function open(start, scratch, text = TEXT) {
  const file = `${scratch.folder('w', { 'a.server': text })}/a.server`;
  return { app: await start(...pluginIn(scratch), file), file };
}
const field = (app, name) =>
  app.window.getByRole('tabpanel', { name: 'Form' }).getByLabel(name, { exact: true });
const expectSaved = async (app, scratch, text, name = 'a.server') => {
  await app.choose('File', 'Save');
  await expect.poll(() => scratch.read(`w/${name}`)).toBe(text);
};

test('a form edit changes only its own bytes, and is one step of the shared history', async ({
  start,
  scratch,
}) => {
  const { app } = await open(start, scratch);
  const { keyboard } = app.window;
  await expect(field(app, 'Name')).toBeFocused();
  await keyboard.press('ControlOrMeta+a');
  await keyboard.press('Backspace');
  await keyboard.type('<b>new</b>');
  await expect(app.tab('a.server')).toHaveAttribute('data-dirty');
  await keyboard.press('ControlOrMeta+z');
  await expect(field(app, 'Name')).toHaveValue('old');
  await expect(app.tab('a.server')).not.toHaveAttribute('data-dirty');
  await app.choose('Edit', 'Redo');
  await expect(field(app, 'Name')).toHaveValue('<b>new</b>');

  await field(app, 'Port').fill('8080');
  await field(app, 'Hosts 1').press('Alt+ArrowDown');
  await keyboard.press('Alt+PageUp');
  await expect(app.text()).toContainText('"port": 8080');
  const edited = TEXT.replace('old', '<b>new</b>').replace('\t],', '\t],\r\n\t"port": 8080,');
  const moved = edited.replace(/(\t\t\/\/ First.\r\n\t\t"a",\r\n)(.*\r\n)/, '$2$1');
  await expectSaved(app, scratch, moved);
  await expect(app.tab('a.server')).not.toHaveAttribute('data-dirty');
  await keyboard.press('ControlOrMeta+z');
  await app.tab('Form').click();
  await expect(field(app, 'Hosts 1')).toHaveValue('a');
  await expectSaved(app, scratch, edited);
});

test('while the source does not parse, the form says where, and offers nothing to edit', async ({
  start,
  scratch,
}) => {
  const { app } = await open(start, scratch, '{\n  "name": "a"\n  "port": 1\n}');
  const form = app.window.getByRole('tabpanel', { name: 'Form' });
  await expect(form.getByRole('alert')).toContainText('Line 3, column 3: A comma is expected.');
  await expect(form.getByRole('textbox')).toHaveCount(0);
  await app.window.keyboard.press('Enter');
  await expect(app.position()).toHaveText(/3\D+3/);
  await app.window.keyboard.type(',');
  await app.window.keyboard.press('Alt+PageDown');
  await expect(field(app, 'Name')).toBeFocused();
  await expect(field(app, 'Port')).toHaveValue('1');
  await app.window.keyboard.press('ControlOrMeta+z');
  await expect(form.getByRole('button', { name: 'Show in Text' })).toBeFocused();
});

test('an empty file gets only what is entered, a wrong value is marked, and a long file has only its source', async ({
  start,
  scratch,
}) => {
  const { app, file } = await open(start, scratch, '');
  await field(app, 'Secure').check();
  await expectSaved(app, scratch, '{\n  "secure": true\n}\n');
  fs.writeFileSync(file, '{ "port": 70000 }');
  await expect(field(app, 'Port')).toHaveAccessibleDescription(/65,?535/);
  fs.writeFileSync(file, `[\n${'"item",\n'.repeat(200_000)}]`);
  await expect(app.part('acme.server').getByRole('alert')).toContainText('1,000,000 characters');
  await app.tab('Source').click();
  await expect(app.text()).toContainText('"item"');
});

test('the form follows its file and its schema, and its edits survive a crash', async ({
  start,
  scratch,
}) => {
  const { app, file } = await open(start, scratch, '{ "name": "a" }');
  await expect(field(app, 'Name')).toHaveValue('a');
  fs.writeFileSync(file, '{ "name": "b" }');
  await expect(field(app, 'Name')).toHaveValue('b');
  await field(app, 'Name').fill('unsaved');
  pluginIn(scratch, { properties: { name: { type: 'string', title: '<i>Host</i>' } } });
  await expect(field(app, '<i>Host</i>')).toHaveValue('unsaved');

  const copies = `${app.userData}/recovery`;
  // A copy that is still being written has another name, and would not be read after the crash.
  const recovered = () =>
    fs
      .readdirSync(copies)
      .filter((name) => /^[\w-]+\.jsonl$/.test(name))
      .map((name) => app.stored(`recovery/${name}`));
  await expect(() => expect(recovered().join()).toContain('unsaved')).toPass();
  await expect.poll(() => app.stored('workbench.json')).toContain('acme.server');
  await app.kill();
  const again = await app.restart();
  await expect(field(again, '<i>Host</i>')).toHaveValue('unsaved');
  await expectSaved(again, scratch, '{ "name": "unsaved" }');
});

test('after Save As, Find opens the source of the new file, which shows again after a restart', async ({
  start,
  scratch,
}) => {
  const { app, file } = await open(start, scratch, '{ "name": "a" }');
  await field(app, 'Name').fill('copy');
  await app.answerPicker(file.replace('a.server', 'b.server'));
  await app.choose('File', 'Save As');
  await expect(app.tab('b.server')).toBeVisible();
  await field(app, 'Name').press('ControlOrMeta+f');
  await expect(app.text()).toHaveText('{ "name": "copy" }');
  await expect(app.part('mullion.text').getByRole('textbox', { name: 'Find' })).toBeFocused();
  const again = await app.restart();
  await again.tab('b.server').click();
  await expect(again.tab('Source')).toHaveAttribute('aria-selected', 'true');
  await expect(again.part('mullion.text').getByRole('textbox')).toHaveText('{ "name": "copy" }');
});

test('a wrong schema is reported with its place, and the source still works', async ({
  start,
  scratch,
}) => {
  const check = async (schema) => mullion(['--check-plugin', pluginIn(scratch, schema)[1]]);
  expect((await check(SCHEMA)).code).toBe(0);
  expect(await check('{\n  "properties": { "a": { "type": "text" } }\n}')).toMatchObject({
    code: 1,
    said: expect.stringMatching(/server\.json:2:34.*properties\.a\.type: must be "object"/),
  });
  const missing = scratch.plugin('missing', { editors: [EDITOR] })[1];
  expect((await mullion(['--check-plugin', missing])).said).toMatch(
    /plugin\.json:\d+:\d+.*forms\/server\.json does not exist/,
  );
  expect((await check('{\n  "type" "object" }')).said).toMatch(/server\.json:2:10.*colon/);

  const file = `${scratch.folder('w', { 'a.server': '{}' })}/a.server`;
  const app = await start('--plugins', `${scratch.root}/acme`, file);
  await expect(app.part('acme.server').getByRole('alert')).toContainText('Line 2, column 10');
  await app.tab('Source').click();
  await expect(app.text()).toHaveText('{}');
});

const OWN_FILES = {
  'plugin.json': [
    'Plugin Manifest Editor',
    { id: 'a', name: 'Old', version: '1.0.0', views: [{ id: 'a.v', name: 'V', class: 'V' }] },
  ],
  'product.json': ['Product Editor', { id: 'a', name: 'Old', version: '1.0.0' }],
  'launch.json': [
    'Launch Configuration Editor',
    { configurations: [{ name: 'Old', type: 'debugpy', env: { A: '1' } }] },
  ],
};

for (const theme of ['light', 'dark']) {
  test(`Open With offers forms for Mullion’s own files, which pass axe in the ${theme} theme`, async ({
    start,
    scratch,
  }) => {
    scratch.folder('user-data', { 'preferences.json': { values: { 'mullion.theme': theme } } });
    const app = await start();
    for (const [name, [editor, value]] of Object.entries(OWN_FILES)) {
      const text = JSON.stringify(value);
      await app.open(`${scratch.folder('w', { [name]: text })}/${name}`);
      await expect(app.text()).toHaveText(text);
      await app.choose('File', 'Open With', editor);
      await expect(app.text()).toBeHidden();
      await app.window.getByRole('textbox', { name: /^Name/ }).first().fill('New');
      await expectSaved(app, scratch, text.replace('Old', 'New'), name);
      const axe = new AxeBuilder({ page: app.window }).setLegacyMode().include('.m-multi-page');
      expect((await axe.analyze()).violations).toEqual([]);
    }
  });
}
