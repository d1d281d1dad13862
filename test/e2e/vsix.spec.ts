import fs from 'node:fs';
import { plistOf, vsixOf } from '../fixtures/vsix';
import { mullion } from './support/command';
import { prefer } from './support/habits';
import { underlined } from './support/languages';
import { expect, test } from './support/test';

const COLORS = {
  'keyword.control': [255, 0, 0],
  'source.tea constant.numeric': [0, 255, 0],
  'storage.type': [0, 128, 255],
  'keyword.note': [255, 255, 0],
  'entity.name.table': [255, 0, 255],
};
const hexOf = (channels) => `#${Buffer.from(channels).toString('hex')}`;

const TEA = [
  {
    displayName: 'Tea',
    main: 'extension.js',
    contributes: {
      commands: [{ command: 'tea.brew', title: 'Brew' }],
      languages: [{ id: 'tea', aliases: ['Tea'], firstLine: '^#!tea', configuration: 'c.json' }],
      grammars: [
        {
          language: 'tea',
          scopeName: 'source.tea',
          path: 'tea.tmLanguage',
          embeddedLanguages: { 'meta.embedded.script': 'javascript' },
        },
        { language: 'sql', scopeName: 'source.sql', path: 'sql.json' },
      ],
      themes: [{ label: 'Night Tea', uiTheme: 'vs-dark', path: 'theme.json' }],
      jsonValidation: [{ fileMatch: '/.tea/*.json', url: './json/pot.json' }],
      snippets: [{ language: 'tea', path: 'snippets.json' }],
    },
  },
  {
    'extension.js': 'throw new Error("It ran.")',
    'c.json': {
      comments: { lineComment: '--' },
      autoClosingPairs: [['<', '>']],
      indentationRules: { increaseIndentPattern: 'brew$', decreaseIndentPattern: '^\\s*done' },
    },
    'tea.tmLanguage': plistOf({
      patterns: [
        { name: 'comment.line', begin: '--', end: '$' },
        { name: 'keyword.control', match: 'brew' },
        { name: 'constant.numeric', match: '\\d+' },
        {
          begin: '^js',
          end: '^sj',
          contentName: 'meta.embedded.script',
          patterns: [{ include: 'source.js' }],
        },
        { begin: '^sql', end: '$', patterns: [{ include: 'source.sql' }] },
      ],
    }),
    'sql.json': { patterns: [{ name: 'entity.name.table', match: 'pots' }] },
    'theme.json': {
      colors: { 'editor.background': '#102018', 'editor.foreground': '#eeeeee' },
      tokenColors: Object.entries(COLORS).map(([scope, color]) => ({
        scope,
        settings: { foreground: hexOf(color) },
      })),
    },
    'json/pot.json': { properties: { cups: { $ref: '../count.json' } } },
    'count.json': { type: 'integer' },
    'snippets.json': { Steep: { prefix: 'steep', body: 'steep($1)' } },
  },
];

const NOTES = [
  {
    name: 'notes',
    contributes: {
      grammars: [{ scopeName: 'notes', path: 'notes.json', injectTo: ['source.tea', 'source.js'] }],
    },
  },
  {
    'notes.json': {
      injectionSelector: 'L:comment',
      patterns: [{ name: 'keyword.note', match: 'NOTE' }, { match: '(' }],
    },
  },
];

async function archive(scratch, name, manifest, files) {
  return `${scratch.folder('downloads', { [name]: await vsixOf(manifest, files) })}/${name}`;
}

test('the command line installs, updates, lists and uninstalls a .vsix', async ({ scratch }) => {
  const command = (...args) => mullion(['--user-data-dir', scratch.path('user-data'), ...args]);
  const first = await command('--install-plugin', await archive(scratch, '1.vsix', ...TEA));
  expect(first.said).toContain('Left out:\n- Its code');
  const newer = await archive(scratch, '2.vsix', { ...TEA[0], version: '1.1.0' }, TEA[1]);
  expect((await command('--install-plugin', newer)).last).toBe(
    'Installed acme.stuff 1.1.0, in place of version 1.0.0.',
  );
  fs.truncateSync(newer, 500);
  expect(await command('--install-plugin', newer)).toMatchObject({
    code: 1,
    said: expect.stringContaining(`${newer} is refused: it is damaged`),
  });
  expect((await command('--list-plugins')).said).toContain('acme.stuff 1.1.0 (installed)');
  await command('--uninstall-plugin', 'acme.stuff');
  expect(fs.readdirSync(scratch.path('user-data/plugins'))).toEqual([]);
});

test('a .vsix brings its language, grammars, theme, snippets and schema to open editors', async ({
  start,
  scratch,
}) => {
  const folder = scratch.folder('w', {
    recipe: '#!tea\nbrew 3 -- NOTE it\nsql pots\njs\nconst a = {};\nsj\n',
    'a.js': 'const a = "NOTE"; // NOTE it',
    '.tea/a.json': '{ "cups": "two" }',
    'a.sql': 'select 1 from pots',
  });
  const app = await start(folder, `${folder}/recipe`);
  const { keyboard } = app.window;
  const lines = app.text().locator('.cm-line');
  const install = async (file, said) => {
    await app.answerPicker(file);
    await app.choose('Help', 'Install Plugin from File');
    await expect(app.window.getByRole('alertdialog')).toContainText(said);
    await app.answer('Install');
  };
  const expectColor = (text, scope) =>
    expect(app.text().getByText(text, { exact: true })).toHaveCSS(
      'color',
      `rgb(${COLORS[scope].join(', ')})`,
    );

  await install(await archive(scratch, 'tea.vsix', ...TEA), /Left out:[^]*commands[^]*None of/);
  await expect(app.window.getByRole('button', { name: 'Tea', exact: true })).toBeVisible();
  await prefer(app, 'mullion.theme', 'acme.stuff.night-tea');
  await expect(app.text().locator('xpath=../..').locator('.cm-gutters')).toHaveCSS(
    'background-color',
    'rgb(16, 32, 24)',
  );
  await expectColor('brew', 'keyword.control');
  await expectColor('3', 'source.tea constant.numeric');
  await expectColor('pots', 'entity.name.table');
  await expectColor('const', 'storage.type');

  await lines.nth(4).click();
  await keyboard.press('ControlOrMeta+/');
  await expect(lines.nth(4)).toHaveText('// const a = {};');
  await keyboard.press('ControlOrMeta+End');
  await keyboard.insertText('brew');
  await keyboard.press('Escape');
  await keyboard.type('\n<stee');
  await app.window.getByRole('option', { name: 'Steep' }).click();
  await keyboard.type('5');
  await expect(lines.last()).toHaveText(/^ {2}<steep\(5\)>$/);

  await install(await archive(scratch, 'notes.vsix', ...NOTES), 'Used: 1 grammar.');
  await expectColor('NOTE', 'keyword.note');
  await expect
    .poll(() =>
      app.run(({ m, get }) =>
        get(m.IMarkers)
          .getMarkers()
          .map(({ message }) => message)
          .join(),
      ),
    )
    .toContain('a pattern in grammars/notes.json is wrong');
  await app.open(`${folder}/a.js`);
  await expectColor('const', 'storage.type');
  await expectColor('NOTE', 'keyword.note');
  await app.open(`${folder}/a.sql`);
  await expectColor('pots', 'entity.name.table');
  await app.open(`${folder}/.tea/a.json`);
  await expect(underlined(app)).toHaveText(['"two"']);
});
