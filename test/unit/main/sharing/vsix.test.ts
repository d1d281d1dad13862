import { parse } from 'jsonc-parser';
import fs from 'node:fs';
import { Installer } from '../../../../main/sharing/installer';
import { contrastOf, parseColor } from '../../../../main/sharing/vsix/colors';
import { variablesOf } from '../../../../main/sharing/vsix/theme-variables';
import { describeIncomingPlugins } from '../../../../shared/ipc/install-wording';
import { PSEUDO_LOCALE, useLanguage } from '../../../../shared/l10n/language';
import { plistOf, vsixOf, zipOf } from '../../../fixtures/vsix';
import { scratch } from '../../scratch';

const GRAMMAR = { patterns: [{ name: 'keyword', match: '<a&b>' }] };
const WITH_GRAMMAR = { contributes: { grammars: [{ scopeName: 'source.a', path: './a.json' }] } };

afterEach(() => useLanguage('en'));

async function prepare(bytes) {
  const root = scratch({});
  const [file, folder] = [`${root}/stuff.vsix`, `${root}/plugins`];
  fs.writeFileSync(file, await bytes);
  const installer = new Installer([], folder, async () => ({}));
  return { file, folder, root, preparing: installer.prepare(file) };
}

async function install(manifest, files) {
  const { folder, preparing } = await prepare(vsixOf(manifest, files));
  const { incoming, commit, discard } = await preparing;
  commit();
  await discard();
  const read = (name) => parse(fs.readFileSync(`${folder}/acme.stuff/${name}`, 'utf8'));
  const names = fs.readdirSync(`${folder}/acme.stuff`, { recursive: true });
  return { incoming, ...incoming[0].conversion, read, names, plugin: read('plugin.json') };
}

test('what an extension declares becomes entries, and its code stays out', async () => {
  const { plugin, read, names, incoming } = await install(
    {
      displayName: '%title%',
      description: '%about%',
      main: './out/extension.js',
      extensionDependencies: ['acme.base'],
      contributes: {
        commands: [],
        debuggers: [],
        languages: [
          {
            id: 'tea',
            aliases: ['Tea', 'tea'],
            extensions: ['.tea'],
            filenamePatterns: ['*.tea.txt'],
            firstLine: '^#!.*tea',
            configuration: '.\\Config.json',
          },
        ],
        grammars: [{ language: 'tea', scopeName: 'source.tea', path: 'tea.tmLanguage' }],
        snippets: ['tea', 'python'].map((language) => ({ language, path: 's.json' })),
        jsonValidation: [
          { fileMatch: ['tea.json', '/.tea/*.json'], url: './json/tea.json' },
          { fileMatch: 'far.json', url: 'https://example.test/far.json' },
        ],
      },
    },
    {
      'package.nls.json': { title: 'Tea Tools', about: { message: 'For tea.', comment: [] } },
      'out/extension.js': 'throw 1',
      'config.json': '\ufeff// Loose.\r\n{ "comments": { "lineComment": { "comment": "--" } }, }',
      'tea.tmLanguage': plistOf(GRAMMAR),
      's.json': { a: { body: 'b' } },
      'json/tea.json': { items: [{ $ref: '../part.json#/a' }, { $ref: 'tea.json' }] },
      'part.json': { a: { type: 'string' } },
    },
  );
  expect(plugin).toEqual({
    id: 'acme.stuff',
    name: 'Tea Tools',
    version: '1.0.0',
    description: 'For tea.',
    extensions: {
      'mullion.text.languages': [
        {
          id: 'tea',
          name: 'Tea',
          extensions: ['.tea'],
          filenamePatterns: ['*.tea.txt'],
          firstLine: '^#!.*tea',
          lineComment: '--',
          configuration: 'languages/tea.json',
        },
      ],
      'mullion.text.grammars': [
        { language: 'tea', scopeName: 'source.tea', file: 'grammars/source-tea.json' },
      ],
      'mullion.text.snippets': [
        { languages: ['tea'], file: 'snippets/tea.json' },
        { languages: ['python'], file: 'snippets/tea.json' },
      ],
      'mullion.languages.schemas': [
        { files: ['tea.json', '/.tea/*.json'], schema: 'schemas/json/tea.json' },
      ],
    },
  });
  expect(read('grammars/source-tea.json')).toEqual(GRAMMAR);
  expect(read('schemas/part.json')).toEqual({ a: { type: 'string' } });
  expect(names.filter((name) => name.includes('.') && !name.endsWith('.json'))).toEqual([]);
  expect(describeIncomingPlugins(incoming).split('\n').slice(3)).toEqual([
    'Used: 1 language, 1 grammar, 2 snippet files, 1 JSON schema.',
    'Left out:',
    '- Its code, and all that the code does.',
    '- Its contributions of commands, debuggers.',
    '- The other extensions that it names: acme.base.',
    '- jsonValidation[1]: the schema for far.json is not fetched from https://example.test/far.json.',
    '',
    expect.stringContaining('None of a VS Code extension’s code runs.'),
  ]);
});

test('a wrong contribution is left out with its cause, and the others are used', async () => {
  const grammar = (path) => ({ scopeName: 'source.a', path });
  const { used, leftOut } = await install(
    {
      contributes: {
        grammars: [
          ...['a.json', 'gone.json', 'bad.json', '../a.json', 'cut.plist'].map(grammar),
          { path: 'a.json' },
        ],
        themes: [{ label: 'Round', path: 'round.json' }],
      },
    },
    {
      'a.json': GRAMMAR,
      'bad.json': '{\n  "patterns": []\n  "name": "a" }',
      'cut.plist': plistOf(GRAMMAR).slice(0, -30),
      'round.json': { include: './round.json' },
    },
  );
  expect(used).toEqual(['1 grammar']);
  expect(leftOut).toEqual([
    'grammars[1]: gone.json is not in the archive',
    'grammars[2]: bad.json:3:3 a comma is missing before this',
    'grammars[3]: ../a.json lies outside the extension',
    'grammars[4]: cut.plist is not a property list (</plist> is missing)',
    'grammars[5]: "scopeName" is missing or wrong',
    'themes[0]: round.json includes itself',
  ]);
});

test('what is left out is told in the user’s language, and stored in English', async () => {
  useLanguage(PSEUDO_LOCALE);
  const languages = [{ id: 'tea', configuration: 'bad.json' }];
  const { folder, preparing } = await prepare(
    vsixOf({ main: 'a.js', contributes: { languages } }, { 'bad.json': '{ "a": 1 "b": 2 }' }),
  );
  const { incoming, commit, discard } = await preparing;
  commit();
  await discard();
  expect(incoming[0].conversion.leftOut.map((each) => each[0])).toEqual(['[', '[']);
  const lines = fs.readFileSync(`${folder}/acme.stuff/plugin.json`, 'utf8').split('\n');
  expect(lines.slice(1, 4)).toEqual([
    '// Left out:',
    '// - Its code, and all that the code does.',
    '// - The configuration of tea: bad.json:1:10 a comma is missing before this.',
  ]);
});

test('a theme takes what it includes, and the colours of a .tmTheme', async () => {
  const rule = (scope, foreground) => ({ scope, settings: { foreground } });
  const { plugin, read } = await install(
    {
      contributes: {
        themes: [
          { label: 'Thé Noir', uiTheme: 'vs-dark', path: 'themes/top.json' },
          { label: 'Old', uiTheme: 'vs', path: 'old.tmTheme' },
        ],
      },
    },
    {
      'themes/top.json': `{ "include": "base.json", // Darker.
        "colors": { "editor.background": "#101010", "focusBorder": null },
        "tokenColors": [${JSON.stringify(rule('comment, keyword.control', '#0f0'))}, 7,] }`,
      'themes/base.json': {
        colors: { 'editor.background': '#333333', 'editor.foreground': '#eeeeee' },
        tokenColors: '../old.tmTheme',
      },
      'old.tmTheme': plistOf({
        settings: [
          { settings: { background: '#fffff0', foreground: '#202020' } },
          rule('keyword', '#cc0000'),
          rule('string', '#0000cc'),
        ],
      }),
    },
  );
  expect(plugin.themes).toMatchObject([
    {
      id: 'acme.stuff.the-noir',
      name: 'Thé Noir',
      base: 'dark',
      colors: {
        '--m-background': '#101010',
        '--m-text': '#eeeeee',
        '--m-code-keyword': '#00ff00',
        '--m-code-string': '#0000cc',
      },
    },
    { base: 'light', colors: { '--m-background': '#fffff0', '--m-code-keyword': '#cc0000' } },
  ]);
  const [{ file }] = plugin.extensions['mullion.text.tokenColors'];
  expect(read(file).tokenColors.map(({ scope }) => scope)).toEqual([
    'keyword',
    'string',
    'comment, keyword.control',
  ]);
});

test('text stays readable where a theme pairs a colour with another foreground', () => {
  const variables = variablesOf(
    {
      'editor.background': '#ffffff',
      'editor.foreground': '#222222',
      'sideBar.background': '#202030',
      'list.activeSelectionBackground': '#003080',
      focusBorder: '#00000000',
    },
    [],
    false,
  );
  const contrast = (a, b) =>
    contrastOf(...[a, b].map((name) => parseColor(variables[`--m-${name}`])));
  for (const pair of ['text trim', 'text selection', 'accent background', 'on-accent accent'])
    expect([pair, contrast(...pair.split(' ')) > 4.5]).toEqual([pair, true]);
});

const CENTRAL_HEADER = 'PK\x01\x02';
const stored = () =>
  vsixOf(WITH_GRAMMAR, { 'a.json': GRAMMAR, 'xx/xx/b': '' }, { compress: false });
const replaced = async (from, to) =>
  Buffer.from((await stored()).toString('latin1').replaceAll(from, to), 'latin1');
/** Changes the last entry's record in the archive's directory. */
async function patched(files, change) {
  const bytes = await vsixOf(WITH_GRAMMAR, files);
  change(bytes.subarray(bytes.lastIndexOf(CENTRAL_HEADER)));
  return bytes;
}
const withSize = (size, content) =>
  patched({ 'a.json': content }, (record) => record.writeUInt32LE(size, 24));

test.each([
  ['empty', () => Buffer.alloc(0), 'it is damaged, or no .vsix'],
  ['cut short', async () => (await stored()).subarray(0, 300), 'it is damaged, or no .vsix'],
  ['changed', () => replaced('keyword', 'keyworm'), 'a.json in it is damaged (wrong checksum)'],
  [
    'encrypted',
    () => patched({ 'a.json': GRAMMAR }, (record) => (record[8] |= 1)),
    'it is encrypted',
  ],
  ['leading up', () => replaced('xx/xx', '../..'), 'the path "extension/../../b" leads outside'],
  [
    'absolute',
    () => replaced('extension/xx', '/xtension/xx'),
    'the path "/xtension/xx/xx/b" leads outside',
  ],
  ['huge', () => withSize(2 ** 30, GRAMMAR), 'it unpacks to more than 500 MB'],
  ['with a huge file', () => withSize(9e6, GRAMMAR), 'a.json in it is larger than 8 MB'],
  [
    'larger than it says',
    () => withSize(100, Buffer.alloc(1e6)),
    'a.json in it is damaged (too many bytes',
  ],
  ['of something else', () => zipOf({ a: 'b' }), 'it is no VS Code extension'],
  [
    'with no publisher',
    () => vsixOf({ publisher: undefined }),
    'in its package.json, "publisher" is missing',
  ],
  [
    'with a path for a name',
    () => vsixOf({ name: '../a' }),
    'in its package.json, "name" is missing or wrong',
  ],
  [
    'with a reserved id',
    () => vsixOf({ publisher: 'mullion' }),
    'the id mullion.stuff is reserved',
  ],
  ['with only code', () => vsixOf({ main: 'a.js' }), 'it has no language'],
])('an archive (%s) is refused, and leaves nothing', async (_what, make, cause) => {
  const { file, root, preparing } = await prepare(make());
  await expect(preparing).rejects.toThrow(`${file} is refused: ${cause}`);
  expect(fs.readdirSync(root, { recursive: true }).sort()).toEqual(['plugins', 'stuff.vsix']);
});
