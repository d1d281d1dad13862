import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Translations } from '../../../../main/l10n/translations';
import { useLanguage } from '../../../../shared/l10n/language';
import { t, translateGroup } from '../../../../shared/l10n/translate';
import { dataOf, foldEntries } from '../../../../shared/manifests/points';

let root;
beforeEach(() => (root = fs.mkdtempSync(path.join(os.tmpdir(), 'mullion-l10n-'))));
afterEach(() => {
  fs.rmSync(root, { recursive: true });
  useLanguage('en');
});

function folder(name, files = {}) {
  for (const [file, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    fs.mkdirSync(path.dirname(path.join(root, name, file)), { recursive: true });
    fs.writeFileSync(
      path.join(root, name, file),
      isRaw ? content : JSON.stringify(content, undefined, 2),
    );
  }
  return path.join(root, name);
}

const plugin = (id, written, files?) => ({
  manifest: { id, name: id, version: '1.0.0', ...written, entries: foldEntries(written) },
  folder: folder(id, files),
  bundled: false,
});

async function load(locale, plugins, product = {}) {
  const roots = { workbench: folder('workbench'), product: folder('product') };
  const translations = new Translations({ sources: [], ...product }, roots);
  translations.use(locale);
  await translations.follow(plugins, []);
  return translations;
}

const said = (id, ...texts) => texts.map((text) => t.call(id, text));

test('de-AT falls back to de, and then to English', async () => {
  const files = {
    'l10n/de-AT.json': { January: 'Jänner' },
    'l10n/de.json': { January: 'Januar', May: 'Mai' },
  };
  await load('de-AT', [plugin('a', {}, files)]);
  expect(said('a', 'January', 'May', 'June')).toEqual(['Jänner', 'Mai', 'June']);
});

test('the product wins over a language pack, and that over the plugin and the workbench', async () => {
  folder('workbench', { 'l10n/de.json': { A: 'own', B: 'own', C: 'own' } });
  folder('product', {
    'l10n/de.json': { A: 'product' },
    'l10n/en.json': { C: 'never', D: 'reworded' },
  });
  const translations = ['a', 'mullion'].map((id) => ({ plugin: id, locale: 'de', file: 'x.json' }));
  await load('de', [
    plugin('a', {}, { 'l10n/de.json': { A: 'own', B: 'own', C: 'own' } }),
    plugin('pack', { translations }, { 'x.json': { A: 'pack', B: 'pack' } }),
  ]);
  for (const id of ['a', 'mullion'])
    expect(said(id, 'A', 'B', 'C', 'D')).toEqual(['product', 'pack', 'own', 'reworded']);
});

test('a product offers the languages that it ships, and those of the user’s packs', async () => {
  folder('workbench', { 'l10n/de.json': { A: 'de' }, 'l10n/zh-CN.json': { A: 'zh' } });
  const pack = plugin('pack', {
    translations: [{ plugin: 'mullion', locale: 'fr', file: 'x.json' }],
  });
  expect((await load('en', [])).offered).toEqual(['en', 'de', 'zh-CN']);
  expect((await load('zh-CN', [pack], { locales: ['de'] })).offered).toEqual(['fr', 'de']);
  expect(t('A')).toBe('A');
});

test('a manifest’s texts are translated, and its ids and values are not', async () => {
  const parameters = {
    title: 'Export',
    properties: { title: { title: 'Title', default: 'Title', enum: ['Title'] } },
    default: { title: 'Title' },
    defaultSnippets: [{ body: { title: 'Title' } }],
  };
  const point = { properties: { hint: { format: 'message' }, name: { type: 'string' } } };
  const written = {
    name: 'Export',
    commands: [
      {
        id: 'a.go',
        label: 'Export',
        menu: 'Tools/Export',
        keywords: ['Title'],
        parameters,
        expose: ['cli'],
      },
    ],
    views: [{ id: 'a.view', name: 'Export', class: 'Export', category: 'Tools' }],
    extensionPoints: [{ id: 'a.point', name: 'Title', schema: point }],
    extensions: { 'a.point': [{ label: 'Title', hint: 'Title', name: 'Title' }] },
  };
  const catalogue = {
    Export: 'Exportieren',
    'Export::a.view': 'Ausfuhr',
    Title: 'Titel',
    Tools: 'Extras',
  };
  const own = plugin('a', written, { 'l10n/de.json': catalogue });
  const manifest = (await load('de', [own])).manifestOf(own.manifest);

  expect(manifest).toMatchObject({ name: 'Exportieren', english: 'Export' });
  expect(dataOf(manifest, 'views')).toEqual([
    { id: 'a.view', name: 'Ausfuhr', class: 'Export', category: 'Tools' },
  ]);
  const [command] = manifest.entries['mullion.commands'];
  expect(command).toMatchObject({ english: 'Export', written: written.commands[0] });
  expect(command.data).toMatchObject({
    label: 'Exportieren',
    menu: 'Tools/Export',
    keywords: ['Titel', 'Title'],
  });
  expect(command.data.parameters).toEqual({
    title: 'Exportieren',
    properties: { title: { title: 'Titel', default: 'Title', enum: ['Title'] } },
    default: { title: 'Title' },
    defaultSnippets: [{ body: { title: 'Title' } }],
  });
  expect(manifest.entries['a.point'][0].data).toEqual({
    label: 'Titel',
    hint: 'Titel',
    name: 'Title',
  });
  expect([translateGroup('Tools', 'menu'), translateGroup('Tools', 'category')]).toEqual([
    'Extras',
    'Extras',
  ]);
});

test('in English, a manifest is not even copied', async () => {
  const own = plugin('a', { name: 'Clock' }, { 'l10n/de.json': '{ broken' });
  const translations = await load('en-US', [own]);
  expect(translations.manifestOf(own.manifest)).toBe(own.manifest);
  expect(translations.problems).toEqual([]);
});

test('a broken entry costs only itself, and gets one problem that says where and why', async () => {
  const catalogue = {
    Fine: 'Gut',
    Later: '',
    'Hi {name}': 'Hallo {nmae}',
    'Bye {name}': 'Tschüss',
    'Of {name}': "d'{name}",
    '{n, plural, other {# rows}}': '{n, plural, one {# Zeile}}',
    Number: 3,
    '{n, plural, one {A file} other {Files}}': 'Dateien',
  };
  const { problems } = await load('de', [plugin('a', {}, { 'l10n/de.json': catalogue })]);
  expect(said('a', 'Fine', 'Later', 'Number')).toEqual(['Gut', 'Later', 'Number']);
  expect(t.call('a', 'Hi {name}', { name: 'Ada' })).toBe('Hi Ada');
  expect(problems.map(({ line, message }) => `${line}: ${message}`)).toEqual([
    '4: the translation of "Hi {name}" has the placeholder {nmae}, and the English text has only {name}.',
    '5: the translation of "Bye {name}" lacks the placeholder {name}.',
    `6: the translation of "Of {name}" lacks the placeholder {name}. An apostrophe before a brace hides it: write '' or ’.`,
    '7: the translation of "{n, plural, other {# rows}}" is not valid ICU MessageFormat (missing other clause).',
    '8: the translation of "Number" must be text.',
  ]);
});

test.each([
  ['{ "Fine": "Gut" "More": "Mehr" }', 'a comma is missing before this.'],
  ['["Gut"]', 'must be an object that maps each English text to its translation.'],
  ['', 'the file is empty.'],
])('the broken catalogue %j gets one problem', async (text, message) => {
  const { problems } = await load('de', [plugin('a', {}, { 'l10n/de.json': text })]);
  expect(problems).toMatchObject([{ severity: 'warning', message }]);
  expect(said('a', 'Fine')).toEqual(['Fine']);
});

test.each([
  ['a byte order mark and CRLF', '\ufeff{\r\n"Size": "Größe"\r\n}'],
  ['comments and a last comma', '// Checked.\n{ "Size": "Größe", }'],
  ['UTF-16', Buffer.from('\ufeff{ "Size": "Größe" }', 'utf16le')],
  ['Windows-1252', Buffer.from('{ "Size": "Größe" }', 'latin1')],
])('a catalogue with %s reads like a clean one', async (_name, content) => {
  const { problems } = await load('de', [plugin('a', {}, { 'l10n/de_DE.json': content })]);
  expect([said('a', 'Size'), problems]).toEqual([['Größe'], []]);
});

test('following again names the plugins whose texts have changed', async () => {
  const plugins = ['a', 'b'].map((id) => plugin(id, {}, { 'l10n/de.json': { Size: 'Größe' } }));
  const translations = await load('de', plugins);
  folder('b', { 'l10n/de.json': { Size: 'Umfang' } });
  expect(await translations.follow(plugins, [], () => true)).toEqual(['b']);
  expect(said('b', 'Size')).toEqual(['Umfang']);
});
