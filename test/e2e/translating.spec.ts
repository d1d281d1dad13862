import fs from 'node:fs';
import { App } from './support/app';
import { isRunning, onOldElectron, startWithoutDisplay } from './support/automation';
import { mullion } from './support/command';
import { expect, test } from './support/test';

const MANIFEST = {
  name: 'Shop',
  backend: 'backend.ts',
  views: [{ id: 'shop.orders', name: 'Orders', class: 'Orders', category: 'Sales' }],
  editors: [{ id: 'shop.item', name: 'Item', extensions: ['item'], schema: 'item.json' }],
  commands: [
    {
      ...{ id: 'shop.price', label: 'Set Price', class: 'Price', menu: 'Sales', expose: ['cli'] },
      parameters: {
        type: 'object',
        required: ['price'],
        properties: { price: { type: 'number', title: 'Price', maximum: 1000.5 } },
      },
    },
    { id: 'shop.fail', label: 'Fail', class: 'Fail' },
  ],
};
const CODE = `
  import { Composite, IBackend, t } from 'mullion';
  import * as all from 'mullion';
  import { count } from './old.cjs';
  export class Orders {
    static inject = [Composite, IBackend];
    constructor(parent, backend) {
      backend.connect().words().then((words) =>
        parent.element.append([t('Open'), all.t('Open', {}, 'order'), count(1200), ...words].join(' | ')));
    }
  }
  export class Price { run({ price }) { return (globalThis.price = { price, said: t('Open') }); } }
  export class Fail {
    static inject = [IBackend];
    constructor(backend) { this.backend = backend; }
    run() { return this.backend.connect().fail(); }
  }`;
const FILES = {
  'old.cjs': `const { t } = require('mullion'); exports.count = (n) => t('{n, plural, one {# order} other {# orders}}', { n });`,
  'backend.ts': `
    import { t } from 'mullion';
    import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    export const words = async () => [t('Stock'), ...(await once(new Worker(new URL('./thread.ts', import.meta.url)), 'message'))];
    export function fail() { throw new Error(t('The shop is closed.')); }`,
  'thread.ts': `import { t } from 'mullion'; import { parentPort } from 'node:worker_threads'; parentPort.postMessage(t('Price'));`,
  'item.json': { type: 'object', properties: { weight: { type: 'number', title: 'Weight' } } },
};
const GERMAN = {
  Shop: 'Laden',
  Orders: 'Aufträge',
  Item: 'Artikel',
  Sales: 'Verkauf',
  'Set Price': 'Preis <b>&</b> mehr',
  Price: 'Preis',
  Fail: 'Scheitern',
  Open: 'Öffnen',
  'Open::order': 'Offen',
  '{n, plural, one {# order} other {# orders}}': '{n, plural, one {# Auftrag} other {# Aufträge}}',
  Stock: 'Lager',
  'The shop is closed.': 'Der Laden ist geschlossen.',
  Weight: 'Gewicht',
};

const shop = (scratch, german = GERMAN) =>
  scratch.plugin('shop', MANIFEST, CODE, { ...FILES, 'l10n/de.json': german });

test.describe(() => {
  test.use({ expectedErrors: [/^\S+ ERROR shop The shop is closed\./] });

  test('one catalogue translates a plugin’s code, backend, manifest and forms, and the log stays English', async ({
    start,
    scratch,
  }) => {
    const folder = scratch.folder('w', { 'a.item': { weight: 2.5 } });
    const app = await start('--locale', 'de-AT', shop(scratch), folder);
    await expect(app.window.locator('html')).toHaveAttribute('lang', 'de-AT');
    await app.choose('Fenster', 'Ansicht anzeigen', 'Verkauf', 'Aufträge');
    await expect(app.part('shop.orders')).toHaveText(
      /^Öffnen \| Offen \| 1.200 Aufträge \| Lager \| Preis$/,
    );

    await app.window.getByRole('menuitem', { name: 'Verkauf' }).click();
    await app.window.getByRole('menuitem', { name: 'Preis <b>&</b> mehr' }).click();
    const price = app.window.getByRole('dialog').getByLabel('Preis', { exact: true });
    await price.fill('2000');
    await price.press('Enter');
    await expect(app.window.getByRole('dialog')).toContainText(/höchstens 1.?000,5/);
    await price.fill('1,5');
    await price.press('Enter');
    await expect.poll(() => app.run(() => globalThis.price?.price)).toBe(1.5);

    await app.open(`${folder}/a.item`);
    await expect(app.part('shop.item').getByLabel('Gewicht', { exact: true })).toHaveValue('2,5');

    await app.window.keyboard.press('ControlOrMeta+Shift+P');
    await app.window.keyboard.type('scheitern');
    await expect(app.window.getByRole('option').first()).toContainText('Scheitern');
    await app.window.keyboard.press('Enter');
    await expect(app.window.getByRole('region', { name: 'Benachrichtigungen' })).toContainText(
      'Der Laden ist geschlossen.',
    );
    await expect.poll(() => app.log()).toContain('The shop is closed.');
    expect(app.log()).not.toContain('geschlossen');
  });
});

test('the palette also finds English names, and menus have mnemonics and translated keys', async ({
  start,
  scratch,
}) => {
  test.skip(process.platform !== 'linux', 'Only there does the window draw its menu bar.');
  let app = await start('--locale', 'de', scratch.folder('w'));
  await app.window.keyboard.press('Alt+d');
  await expect(
    app.window.getByRole('menuitem', { name: 'Speichern unter', exact: true }),
  ).toHaveAttribute('data-key', 'Strg+Umschalt+S');
  await app.window.keyboard.press('Escape');
  await app.window.keyboard.press('Control+Shift+P');
  await app.window.keyboard.type('show view error log');
  await expect(app.window.getByRole('option').first()).toHaveText(
    /^Ansicht anzeigen: FehlerprotokollShow View: Error Log$/,
  );
  await app.window.keyboard.press('Enter');
  await expect(app.tab('Fehlerprotokoll')).toBeVisible();
  await app.quit();

  app = await start('--locale', 'zh-Hans');
  await expect(app.window.getByRole('menuitem', { name: '文件', exact: true })).toHaveAttribute(
    'data-mnemonic',
    'F',
  );
  await app.window.keyboard.press('Alt+f');
  await expect(app.window.getByRole('menuitem', { name: '另存为', exact: true })).toBeVisible();
});

test('what is stored in German is the same as in English, and opens in Chinese', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w');
  const storedIn = async (locale) => {
    fs.rmSync(scratch.path('user-data'), { recursive: true, force: true });
    const app = await start('--locale', locale, folder);
    await app.runCommand('mullion.openPerspective', 'mullion.pluginDevelopment');
    for (const id of ['mullion.log', 'mullion.problems']) await app.showView(id);
    await app.runCommand('mullion.savePerspective');
    await app.runCommand('mullion.preferences');
    await app.runCommand('mullion.newFile');
    await app.quit();
    const names = (text) => text.match(/"(title|tooltip|name|label)": ?"[^"]*"/g);
    return [names(app.stored('workbench.json')), names(app.stored('perspectives.json'))];
  };
  const english = await storedIn('en');
  expect(english.flat().join()).toMatch(/Error Log.*Plugin Development/);
  expect(await storedIn('de')).toEqual(english);
  const app = await start('--locale', 'zh-CN');
  await expect
    .poll(async () => (await app.stacks()).flat())
    .toEqual(expect.arrayContaining(['错误日志', '问题', '首选项']));
});

test('the system’s language counts until Preferences chooses another, and the restart keeps unsaved text', async ({
  scratch,
  display,
}) => {
  const plugin = scratch.plugin(
    'acme.report',
    { backend: 'backend.ts', startup: [{ class: 'Start' }] },
    `import { IBackend, Locale } from 'mullion';
     export class Start { static inject = [IBackend]; constructor(backend) { backend.connect().note(Locale.tag); } }`,
    {
      'backend.ts': `import fs from 'node:fs';
        export const note = (tag) => fs.writeFileSync(${JSON.stringify(scratch.path('report'))}, process.ppid + ' ' + tag);`,
    },
  );
  const env = { ...display.env, LANGUAGE: 'de_CH:en' };
  let app = await App.start(scratch.path('user-data'), plugin, env);
  try {
    await expect.poll(() => scratch.read('report')).toMatch(/ de-CH$/);
    await app.choose('Datei', 'Neue Datei');
    await app.retype('kept');
    await app.choose('Datei', 'Einstellungen');
    await app
      .part('mullion.preferences')
      .getByLabel('Anzeigesprache', { exact: true })
      .selectOption('简体中文');
    await app.ending(() => app.window.getByRole('button', { name: 'Jetzt neu starten' }).click());
    await expect.poll(() => scratch.read('report'), { timeout: 45_000 }).toMatch(/ zh-CN$/);
    const pid = Number.parseInt(scratch.read('report'));
    process.kill(pid, 'SIGKILL');
    await expect.poll(() => fs.existsSync(`/proc/${pid}/cwd`) && isRunning(pid)).toBe(false);

    app = await App.start(scratch.path('user-data'), [], env);
    await app.window.getByRole('tab', { name: /^无标题|^未命名/ }).click();
    await expect(app.text()).toHaveText('kept');
  } finally {
    await app.kill();
  }
});

test('an edited catalogue shows at once, and a broken entry falls back with one line in Problems', async ({
  start,
  scratch,
}) => {
  const app = await start(
    '--locale=de',
    shop(scratch, { ...GERMAN, Stock: 'Lager {n}' }),
    scratch.folder('w'),
  );
  const problems = await app.showView('mullion.problems');
  await expect(problems.getByRole('treeitem').filter({ hasText: 'the translation of' })).toHaveText(
    [/"Stock" has the placeholder \{n\}/],
  );
  const view = await app.showView('shop.orders');
  await expect(view).toContainText(/Offen.*Stock/);

  shop(scratch, { ...GERMAN, Orders: 'Bestellungen', 'Open::order': 'Unerledigt' });
  await expect(view).toContainText(/Unerledigt.*Lager/);
  await expect(app.tab('Bestellungen')).toBeVisible();
  await app.showView('mullion.problems');
  await expect(problems).not.toContainText('de.json');
});

test('a language pack translates the workbench, a bundled plugin and its help, and Turkish changes no id', async ({
  start,
  scratch,
}) => {
  const translations = [
    { plugin: 'mullion', locale: 'tr', file: 'workbench.json' },
    { plugin: 'mullion.explorer', locale: 'tr', file: 'explorer.json' },
  ];
  const pack = scratch.plugin('acme.turkish', { translations }, undefined, {
    'workbench.json': { 'File::menu': 'Dosya', Quit: 'Çık' },
    'explorer.json': { Explorer: 'Gezgin' },
    'explorer/help/explorer.md': '# Gezgin\n\nDosyalarınızı gösterir.',
  });
  const folder = scratch.folder('w', { 'INDEX.INI': '[a]' });
  const app = await start('--locale', 'tr-TR', pack, folder);
  expect((await app.menu('Dosya')).items).toEqual(expect.arrayContaining(['Save', 'Çık']));
  await app.tab('Gezgin').click();
  await app.window.keyboard.press('F1');
  await expect(app.part('mullion.help')).toContainText('Dosyalarınızı gösterir.');
  await app.window.keyboard.press('ControlOrMeta+p');
  await app.window.keyboard.type('index.ini');
  await app.window.getByRole('option', { name: /INDEX/ }).click();
  await expect(app.window.getByRole('button', { name: 'Properties files' })).toBeVisible();

  scratch.folder('acme.turkish', { 'workbench.json': { 'File::menu': 'Belge' } });
  await expect(app.window.getByRole('menuitem', { name: 'Belge' })).toBeVisible();
  await expect.poll(async () => (await app.menu('Belge'))?.items).toContain('Quit');

  const { code, said } = await mullion(['--extract-messages', pack[1]]);
  expect([code, said]).toEqual([
    0,
    expect.stringMatching(/workbench\.json lacks \d{3} texts:[^]*"Quit"[^]*explorer\.json lacks/),
  ]);
});

test('a product rewords the English of the workbench and of every plugin', async ({
  start,
  scratch,
}) => {
  const product = scratch.folder('product', {
    'product.json': { id: 'com.acme.studio', name: 'Studio', version: '1.0.0' },
    'l10n/en.json': { 'Open Folder': 'Open Project', Explorer: 'Navigator' },
  });
  const app = await start('--product', product, scratch.folder('w'));
  expect((await app.menu('File')).items).toContain('Open Project');
  await expect(app.tab('Navigator')).toBeVisible();
  scratch.folder('product', { 'l10n/en.json': { Explorer: 'Browser' } });
  await expect(app.tab('Browser')).toBeVisible();
});

test('the command line extracts messages, checks catalogues, and runs a command in a language', async ({
  scratch,
}) => {
  const { Weight: _, ...lacking } = GERMAN;
  const plugin = shop(scratch, { ...lacking, Old: 'Alt' });
  const [, folder] = plugin;
  const { code, said } = await mullion(['--extract-messages', folder]);
  expect([code, said]).toEqual([
    0,
    expect.stringContaining(
      'l10n/de.json lacks 1 text:\n  "Weight"\nl10n/de.json has 1 text that nothing uses:\n  "Old"',
    ),
  ]);
  const english = JSON.parse(scratch.read('shop/l10n/en.json'));
  expect(Object.keys(english).sort()).toEqual(Object.keys(GERMAN).sort());
  expect(english['Open::order']).toBe('Open');

  if (!onOldElectron()[0]) {
    const args = [...plugin, '--locale', 'de', '--run', 'shop.price', '--arg', 'price=1234.5'];
    const tooHigh = await startWithoutDisplay(scratch, args).ended;
    expect(tooHigh.err).toContain('is wrong. Must be at most');
    const run = await startWithoutDisplay(scratch, args.with(-1, 'price=1.5')).ended;
    expect(JSON.parse(run.out)).toEqual({ price: 1.5, said: 'Öffnen' });
  }

  scratch.folder('shop', { 'l10n/fr.json': { Stock: '{count, plural, one {# stock}}' } });
  const checked = await mullion(['--check-plugin', folder]);
  expect([checked.code, checked.said]).toEqual([
    1,
    expect.stringMatching(/fr\.json:2:\d+ the translation of "Stock" is not valid ICU/),
  ]);
  expect((await mullion(['--locale', 'german', '--list-plugins'])).said).toContain(
    '"german" is none',
  );
});
