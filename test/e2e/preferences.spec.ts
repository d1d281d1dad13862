import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { App } from './support/app';
import { mullion } from './support/command';
import { sizeWindow } from './support/habits';
import { startKeyring } from './support/keyring';
import { expect, test } from './support/test';

const OWN = '.mullion/preferences.json';
const CODE = `
  import { Composite, element, IDirtyHandler, IPreferenceStore, ISecrets } from 'mullion';
  globalThis.kept ??= {};
  globalThis.kept.made ??= 0;
  export class Values {
    static inject = [Composite, IPreferenceStore, ISecrets];
    constructor(parent, store, secrets) {
      const show = () => {
        const values = ['db.hosts', 'db.pool', 'db.client', 'db.rows'].map((id) => store.getValue(id));
        parent.element.textContent = JSON.stringify(values);
      };
      show();
      store.onDidChange(show);
      globalThis.kept.password = () => secrets.get('db.password');
    }
  }
  export class Drivers {
    static inject = [Composite, IDirtyHandler];
    doSave() { globalThis.kept.saved = true; }
    constructor(parent, dirty) {
      globalThis.kept.made++;
      parent.element.oninput = () => dirty.setDirty(true);
      parent.element.append(element('input', { 'aria-label': 'Driver' }));
    }
  }
  export class Broken {
    constructor() { throw new Error('No driver folder.'); }
  }`;
const MANIFEST = {
  name: 'Database',
  views: [{ id: 'db.values', name: 'Values', class: 'Values' }],
  preferences: [
    {
      id: 'db.client',
      label: 'Client',
      description: 'The <b>program</b> that runs queries.',
      default: 'psql',
      scopes: ['folder'],
    },
    { id: 'db.rows', label: 'Most rows', default: 100, scopes: ['folder', 'language'] },
    {
      id: 'db.password',
      label: 'Password',
      default: '',
      schema: { type: 'string', format: 'password' },
    },
    {
      id: 'db.hosts',
      label: 'Hosts',
      category: 'Database/Network',
      default: ['a.example'],
      schema: { type: 'array', items: { type: 'string' } },
    },
    {
      id: 'db.pool',
      label: 'Pool',
      category: 'Database/Network',
      default: { size: 4 },
      schema: {
        type: 'object',
        properties: { size: { type: 'integer', title: 'Size', minimum: 1 } },
      },
    },
  ],
  preferencePages: [
    { id: 'db.drivers', name: 'Drivers', class: 'Drivers', parent: 'Database' },
    { id: 'db.broken', name: 'Downloads', class: 'Broken', parent: 'db.drivers' },
  ],
};

const plugin = (scratch, code = CODE) => scratch.plugin('db', MANIFEST, code);

function editorOf(app) {
  const editor = app.part('mullion.preferences');
  return {
    editor,
    search: editor.getByRole('searchbox'),
    page: (name) => editor.getByRole('treeitem', { name, exact: true }),
    row: (label) => editor.locator('.preferences-row', { hasText: label }),
    field: (label) => editor.getByLabel(label, { exact: true }),
  };
}

async function openPreferences(app) {
  await app.choose('File', 'Preferences');
  await expect(editorOf(app).search).toBeFocused();
  return editorOf(app);
}

test('lists and objects are edited by keyboard alone, in a tab that comes back after a restart', async ({
  start,
  scratch,
}) => {
  const args = plugin(scratch);
  let app = await start(args);
  const { keyboard } = app.window;
  const values = await app.showView('db.values');
  const { editor, page, row, field } = await openPreferences(app);
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  await press('Tab', 'Tab');
  await keyboard.type('Datab');
  await expect(editor).toContainText('The <b>program</b> that runs queries.');
  await press('ArrowRight', 'ArrowDown');
  await expect(editor.getByRole('heading')).toHaveText('Database › Network');
  await expect(row('Hosts')).toContainText('Default');

  await press('Tab', 'ControlOrMeta+a');
  await keyboard.type('b.example');
  await press('Enter');
  await expect(values).toContainText('[["b.example"],{"size":4}');
  await expect(row('Hosts')).toContainText('From your user preferences');
  await row('Hosts').getByRole('button', { name: /^Add/ }).press('Enter');
  await keyboard.type('c.example');
  await field('Size').fill('0');
  await press('Enter');
  await expect(row('Pool')).toContainText('Must be at least 1.');
  await field('Size').fill('8');
  await press('Enter');
  await expect(values).toContainText('[["b.example","c.example"],{"size":8}');
  await press('Tab', 'Enter');
  await expect(field('Size')).toHaveValue('4');
  await expect(field('Size')).toBeFocused();

  await app.choose('File', 'Preferences');
  await expect(app.tab('Preferences')).toHaveCount(1);
  await expect(page('Network')).toHaveAttribute('aria-selected', 'true');
  await app.quit();
  expect(JSON.parse(app.stored('preferences.json')).values).toEqual({
    'db.hosts': ['b.example', 'c.example'],
  });
  app = await start(args);
  await expect(editorOf(app).editor.getByRole('heading')).toHaveText('Database › Network');
});

test('a plugin’s page is found by its name and made when it shows, and a failing one says why', async ({
  start,
  scratch,
  expectedErrors,
}) => {
  expectedErrors.push(/Downloads cannot be shown|No driver folder/);
  const app = await start(plugin(scratch));
  await app.showView('db.values');
  const { editor, search, page, field } = await openPreferences(app);
  await search.fill('drivers');
  await expect(editor.getByRole('treeitem')).toHaveText(['Database', 'Drivers', 'Downloads']);
  expect(await app.run(({ kept }) => kept.made)).toBe(0);
  await editor.getByRole('button', { name: 'Open Drivers' }).click();
  await field('Driver').fill('typed');
  await page('Downloads').click();
  await expect(editor.getByRole('alert')).toContainText('No driver folder.');
  await page('Drivers').click();
  await expect(field('Driver')).toHaveValue('typed');
  await expect(app.tab('Preferences')).toHaveAttribute('data-dirty');
  await app.choose('File', 'Save');
  await expect(app.tab('Preferences')).not.toHaveAttribute('data-dirty');
  expect(await app.run(({ kept }) => kept.saved)).toBe(true);

  plugin(scratch, CODE.replace("'Driver'", "'Mended driver'"));
  await expect(field('Mended driver')).toBeVisible();
  await search.fill('no such thing');
  await expect(editor).toContainText('No preference matches.');
});

test('a folder’s values are set in the page and followed in the file, and free text waits for trust', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('shop', { 'a.txt': '' });
  const write = (text) => {
    fs.writeFileSync(scratch.path('next'), text);
    fs.renameSync(scratch.path('next'), `${folder}/${OWN}`);
  };
  const app = await start(plugin(scratch), folder);
  const values = await app.showView('db.values');
  const { editor, page, row, field } = await openPreferences(app);
  await editor.getByRole('radio', { name: 'Folder shop' }).check();
  await page('Database').click();
  await expect(editor.locator('.preferences-row')).toHaveCount(2);
  expect(fs.readdirSync(folder)).toEqual(['a.txt']);
  await field('Most rows').fill('5');
  await field('Most rows').press('Enter');
  await expect(row('Most rows')).toContainText('From the folder shop');
  await expect.poll(() => scratch.read('shop', OWN)).toContain('"db.rows": 5');

  write(
    '{\n  "values": {\n    "db.client": "./run", // Ours.\n    "db.rows": 7\n  },\n  "team": 1\n}',
  );
  await expect(values).toContainText('"psql",7]');
  await expect(row('Client')).toContainText('held back until you trust the folder');
  await editor.getByRole('button', { name: 'Trust Folder…' }).press('Enter');
  await editor.getByRole('button', { name: 'Not Now' }).press('Enter');
  await expect(editor).not.toContainText('Do you trust');
  await app.window.keyboard.press('Enter');
  await expect(editor).toContainText('Do you trust the folder shop?');
  await app.window.keyboard.press('Tab');
  await app.window.keyboard.press('Enter');
  await expect(editor.getByRole('searchbox')).toBeFocused();
  await expect(values).toContainText('"./run",7]');
  await expect(editor).not.toContainText('held back');
  await editor.getByRole('button', { name: 'Reset Most rows' }).click();
  await expect
    .poll(() => scratch.read('shop', OWN))
    .toBe('{\n  "values": {\n    "db.client": "./run" // Ours.\n  },\n  "team": 1\n}');

  const broken = '{\n  "values": { "db.rows" 9 } }';
  write(broken);
  await expect(app.window.getByRole('alert')).toContainText('preferences.json:2:25 a colon is');
  await field('Most rows').fill('6');
  await field('Most rows').press('Enter');
  await expect(row('Most rows')).toContainText('The file was left as it is.');
  await expect(values).toContainText('"./run",100]');
  expect(scratch.read('shop', OWN)).toBe(broken);
  await editor.getByRole('radio', { name: 'User' }).check();
  await expect(row('Client')).toContainText('Overridden by the folder shop.');
  fs.rmSync(`${folder}/.mullion`, { recursive: true });
  await expect(values).toContainText('"psql",100]');
  await expect(app.window.getByRole('alert')).toHaveCount(0);
});

test('the text editor follows the values of its folder and its language', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('shop', {
    'a.py': 'pass',
    'b.txt': 'text',
    [OWN]: { values: { 'mullion.text.indentSize': 3, 'mullion.text.wrap': true } },
  });
  const app = await start(folder, `${folder}/a.py`);
  const indentation = (name) => app.window.getByRole('button', { name });
  await expect(app.text()).toHaveClass(/cm-lineWrapping/);
  await expect(indentation('Spaces: 3')).toBeVisible();

  const { search, row, field } = await openPreferences(app);
  await field('Language').selectOption('Python');
  await search.fill('indent with');
  await field('Indent with').selectOption('Tabs');
  await expect(row('Indent with')).toContainText('From your user preferences for Python');
  await app.tab('a.py').click();
  await expect(indentation('Tabs: 3')).toBeVisible();
  await app.open(`${folder}/b.txt`);
  await expect(indentation('Spaces: 3')).toBeVisible();

  await app.runCommand('mullion.text.toggleWrap');
  await expect(app.text()).not.toHaveClass(/cm-lineWrapping/);
  expect(JSON.parse(app.stored('preferences.json'))).toEqual({
    version: 1,
    values: {},
    languages: { python: { 'mullion.text.indentStyle': 'tab' } },
  });
});

test('a password reaches its plugin through the keyring, and no file', async ({
  scratch,
  display,
}) => {
  test.skip(process.platform !== 'linux', 'On other systems, the keyring is the user’s own.');
  const userData = scratch.folder('user-data', {
    'preferences.json': { values: { 'db.password': 'by-hand' } },
  });
  const keyring = await startKeyring(display, scratch.folder('home'));
  let app;
  try {
    app = await App.start(
      userData,
      [...plugin(scratch), '--password-store=gnome-libsecret'],
      keyring.env,
    );
    await expect(app.window.getByRole('alert')).toContainText('db.password is a password');
    await app.showView('db.values');
    const { search, row, field } = await openPreferences(app);
    await search.fill('db.password');
    await expect(row('Password')).toContainText('Not set');
    await field('Password').fill('hunter2');
    await field('Password').press('Enter');
    await expect(row('Password')).toContainText('Stored encrypted');
    await expect(field('Password')).toHaveValue('');
    expect(await app.run(({ kept }) => kept.password())).toBe('hunter2');
    await app.quit();
  } finally {
    await app?.kill();
    keyring.stop();
  }
  const telling = fs
    .readdirSync(userData, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .filter(({ parentPath, name }) =>
      /hunter2|by-hand/.test(fs.readFileSync(`${parentPath}/${name}`, 'latin1')),
    );
  expect(telling).toEqual([]);
});

test('without a keyring, the page says that the password is not stored', async ({
  start,
  scratch,
}) => {
  test.skip(process.platform !== 'linux', 'Other systems always have a keyring.');
  const app = await start(plugin(scratch), '--password-store=basic');
  const { search, row, field } = await openPreferences(app);
  await search.fill('db.password');
  await field('Password').fill('hunter2');
  await field('Password').press('Enter');
  await expect(row('Password')).toContainText('the system offers no keyring');
  await expect(row('Password')).toContainText('Not set');
  expect(app.log()).not.toContain('hunter2');
});

test('a perspective without an editor area has one only while Preferences is open', async ({
  start,
  scratch,
}) => {
  const perspectives = [{ id: 'db.plain', name: 'Plain', layout: { views: ['db.values'] } }];
  const args = scratch.plugin('db', { ...MANIFEST, perspectives }, CODE);
  let app = await start(args, '--perspective', 'db.plain');
  await openPreferences(app);
  await expect(app.part('db.values')).toBeVisible();
  await app.quit();
  app = await start(args);
  await editorOf(app).search.press('ControlOrMeta+w');
  await expect.poll(() => app.run(({ page }) => page.isEditorAreaVisible())).toBe(false);
});

for (const theme of ['light', 'dark']) {
  test(`every kind of page fits a small window and passes axe in the ${theme} theme`, async ({
    start,
    scratch,
  }) => {
    scratch.folder('user-data', { 'preferences.json': { values: { 'mullion.theme': theme } } });
    const folder = scratch.folder('shop', { [OWN]: { values: { 'db.client': './run' } } });
    const app = await start(plugin(scratch), folder);
    await sizeWindow(app, 800, 600);
    const { editor, search } = await openPreferences(app);
    for (const query of ['', 'database', 'keys save', 'no such thing']) {
      await search.fill(query);
      const axe = new AxeBuilder({ page: app.window }).setLegacyMode().include('.preferences');
      expect((await axe.analyze()).violations, query).toEqual([]);
      const overflow = (pane) => pane.scrollWidth - pane.clientWidth;
      expect(await editor.locator('.preferences-pane').evaluate(overflow), query).toBe(0);
    }
  });
}

test('--check-plugin gives the file, the line and the cause of a wrong schema', async ({
  scratch,
}) => {
  const manifest = `{ "id": "db", "name": "Db", "version": "1.0.0", "preferences": [
    { "id": "db.pool", "label": "Pool", "default": {},
      "schema": { "properties": { "size": { "type": "int" } } } }] }`;
  const { code, said } = await mullion([
    '--check-plugin',
    scratch.folder('db', { 'plugin.json': manifest }),
  ]);
  expect(said).toMatch(
    /plugin\.json:3:\d+ preferences\[0\]\.schema\.properties\.size\.type: .*integer/,
  );
  expect(code).toBe(1);
});
