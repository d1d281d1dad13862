import fs from 'node:fs';
import path from 'node:path';
import { manifestJsonSchema } from '../../../../main/manifests/manifest-schema';
import { productJsonSchema } from '../../../../main/products/product-schema';
import { JsonLanguage } from '../../../../plugins/web-languages/backend/languages/json';
import { YamlLanguage } from '../../../../plugins/web-languages/backend/languages/yaml';
import { matcherOf } from '../../../../plugins/web-languages/backend/schemas/file-patterns';
import {
  PREFERENCE_FILES,
  preferenceSchemaAt,
} from '../../../../plugins/web-languages/window/preference-schemas';
import { labelsOf, messagesOf, textOf } from './texts';

const PORT = { properties: { port: { type: 'integer', description: 'Where it listens.' } } };
const WRONG_PORT = 'Incorrect type. Expected "integer".';

/** Reads from these files, and nothing from the web. */
const readerOf = (files) => async (location) => {
  const content = files[location];
  if (content === undefined)
    return location.startsWith('/')
      ? { fault: `The schema ${location} does not exist.`, isMissing: true }
      : {};
  return { text: typeof content === 'string' ? content : JSON.stringify(content, undefined, 2) };
};

test.each([
  [['app.json'], '/w/.config/app.json', true],
  [['app.json'], '/w/my-app.json', false],
  [['*.acme.{json,yml}'], '/w/.a.acme.yml', true],
  [['/conf/*.json'], '/w/conf/a.json', true],
  [['conf/*.json'], '/w/conf/deep/a.json', false],
  [['conf/**/*.json'], '/w/conf/deep/a.json', true],
  [['*.json', '!package.json'], '/w/package.json', false],
  [['*.json', '!old/*', 'keep.json'], '/w/old/keep.json', true],
  [['!a.json'], '/w/b.json', false],
  [['a.json'], 'acme://host/a.json', true],
])('%j on %s is %s', (patterns, file, expected) => {
  expect(matcherOf(patterns)(file)).toBe(expected);
});

// JSON is also YAML, so one text serves both.
describe.each([
  ['json', JsonLanguage],
  ['yaml', YamlLanguage],
])('a schema for %s', (id, Language) => {
  function languageWith(files) {
    const language = new Language(readerOf(files));
    const associations = [{ files: ['*.acme.*'], location: '/p/s.json' }];
    language.notice({ kind: 'schemas', associations });
    return language;
  }
  const problemsOf = async (files, value, name = 'a.acme') =>
    messagesOf(
      await languageWith(files).validate(
        textOf(`/w/.x/${name}.${id}`, id, JSON.stringify(value))[0],
      ),
    );
  const naming = (reference, name = 'b') =>
    textOf(
      `/w/gr%C3%B6%C3%9Fe%20%231/${name}.${id}`,
      id,
      id === 'json'
        ? `{ "$schema": "${reference}", "port": "x" }`
        : `# yaml-language-server: $schema=${reference}\nport: x\n`,
    )[0];

  test('gives completion, hover and problems to the files that it is tied to', async () => {
    const files = { '/p/s.json': PORT };
    const at = (marked) => textOf(`/w/.x/a.acme.${id}`, id, marked);
    const language = languageWith(files);
    expect(labelsOf(await language.complete(...at(id === 'json' ? '{ | }' : 'p|')))).toEqual([
      'port',
    ]);
    expect(JSON.stringify(await language.hover(...at('{ "po|rt": 1 }')))).toContain(
      'Where it listens',
    );
    expect(await problemsOf(files, { port: 'x' })).toEqual([WRONG_PORT]);
    expect(await problemsOf(files, { port: 'x' }, 'other')).toEqual([]);
  });

  test.each([
    ['a file', { $ref: 'parts/b.json' }, { '/p/parts/b.json': PORT }],
    ['a YAML file', { $ref: 'b.yml' }, { '/p/b.yml': 'properties:\n  port: { type: integer }' }],
    [
      'a part of a file',
      { $ref: './b.json#/$defs/a~1b' },
      { '/p/b.json': { $defs: { 'a/b': PORT } } },
    ],
    [
      'a file beside it, despite its id',
      { $id: 'https://acme.test/s', $ref: 'b.json' },
      { '/p/b.json': PORT },
    ],
    ['an anchor', { $ref: '#here', $defs: { a: { $anchor: 'here', ...PORT } } }, {}],
    ['an id', { $ref: 'urn:acme:a', $defs: { a: { $id: 'urn:acme:a', ...PORT } } }, {}],
    [
      'a file with comments',
      { $ref: 'b.json' },
      { '/p/b.json': `// Note\n${JSON.stringify(PORT)}` },
    ],
  ])('may refer to %s', async (_, schema, others) => {
    expect(await problemsOf({ '/p/s.json': schema, ...others }, { port: 'x' })).toEqual([
      WRONG_PORT,
    ]);
  });

  test('may describe a tree', async () => {
    const files = {
      '/p/s.json': { properties: { ...PORT.properties, list: { $ref: 'list.json' } } },
      '/p/list.json': { items: { $ref: 's.json' } },
    };
    expect(await problemsOf(files, { list: [{ list: [{ port: 'x' }] }] })).toEqual([WRONG_PORT]);
  });

  test.each([
    ['/p/b.json:2:11 refers to itself without end, through #.', { $ref: '#' }],
    [
      '/p/b.json:4:15 refers to itself without end, through s.json.',
      { anyOf: [{ $ref: 's.json' }] },
    ],
    ['/p/b.json:2:11 refers to #/gone, which is missing.', { $ref: '#/gone' }],
    ['/p/b.json:2:3 is not valid JSON: a comma is missing before this.', '{ "a": 1\n  "b": 2 }'],
    ['/p/b.json:2:11 has a fault: "enum" must be a list.', { enum: 5 }],
    ['/p/b.json must hold an object in { }.', '[]'],
    ['/p/b.json does not exist.', undefined],
  ])('says that %s The rest still holds', async (fault, other) => {
    const files = { '/p/s.json': { ...PORT, allOf: [{ $ref: 'b.json' }] }, '/p/b.json': other };
    expect(await problemsOf(files, { port: 'x' })).toEqual([`The schema ${fault}`, WRONG_PORT]);
  });

  test.each([
    ['2:1', 'a key is repeated', 'a: 1\na: 2'],
    ['2:1', 'a tab cannot indent a line', 'a:\n\tb: 1'],
    ['1:6', 'a quote, a bracket or a separator is missing', 'a: "b'],
    ['1:4', 'text that begins with this character needs quotes', 'a: @b'],
    ['1:4', 'the indentation is wrong, or text with a colon needs quotes', 'a: b: c'],
    ['1:7', 'this cannot be understood', 'a: &b &c d'],
    ['2:4', 'the alias has no anchor before it', 'a: 1\nb: *c'],
    ['2:6', 'the alias is part of its own value', 'a: &a\n  b: *a'],
  ])('that is not valid YAML at %s says that %s', async (position, cause, text) => {
    const files = { '/p/s.json': { $ref: 'b.yml' }, '/p/b.yml': text };
    expect(await problemsOf(files, {})).toEqual([
      `The schema /p/b.yml:${position} is not valid YAML: ${cause}.`,
    ]);
  });

  test('that is partly on the web causes no problems of its own', async () => {
    const remote = (name) => ({ $ref: `https://acme.test/${name}#/definitions/a` });
    const schema = { ...PORT, oneOf: [remote('a'), remote('b')], not: remote('c') };
    expect(await problemsOf({ '/p/s.json': schema }, { port: 1 })).toEqual([]);
  });

  test('from the web cannot refer to a file', async () => {
    const files = { 'https://acme.test/s': { $ref: 'file:///p/s.json' }, '/p/s.json': PORT };
    expect(await languageWith(files).validate(naming('https://acme.test/s'))).toEqual([]);
  });

  test.each([
    ['./own.json', PORT],
    ['own.json#/definitions/a', { definitions: { a: PORT } }],
  ])('that a file names as %s replaces the one of its name', async (reference, schema) => {
    const files = { '/w/größe #1/own.json': schema, '/p/s.json': { required: ['other'] } };
    const found = await languageWith(files).validate(naming(reference, 'b.acme'));
    expect(messagesOf(found)).toEqual([WRONG_PORT]);
  });

  test('for its name holds while the one that a file names is out of reach', async () => {
    const language = languageWith({ '/p/s.json': PORT });
    const problems = async (reference) =>
      messagesOf(await language.validate(naming(reference, 'b.acme')));
    expect(await problems('https://acme.test/s.json')).toEqual([WRONG_PORT]);
    expect(await problems('../gone.json')).toEqual([
      'The schema /w/gone.json does not exist.',
      WRONG_PORT,
    ]);
  });
});

test('each document of a YAML file has the schema that it names', async () => {
  const language = new YamlLanguage(
    readerOf({ '/w/a.json': PORT, '/w/b.json': { required: ['b'] } }),
  );
  const documents = ['a', 'b'].map((name) => `$schema: ${name}.json\nport: x\n`);
  const found = await language.validate(textOf('/w/a.yml', 'yaml', documents.join('---\n'))[0]);
  expect(messagesOf(found)).toEqual([WRONG_PORT, 'Missing property "b".']);
});

describe('the bundled schemas', () => {
  const GENERATED = {
    'plugin.schema.json': manifestJsonSchema,
    'product.schema.json': productJsonSchema,
  };
  const PREFERENCES = [
    {
      id: 'acme.mode',
      label: 'Mode',
      default: 'a',
      choices: [
        { value: 'a', label: 'A' },
        { value: 'b', label: 'B' },
      ],
    },
    { id: 'acme.size', label: 'Size', default: 2, minimum: 1, scopes: ['folder'] },
    {
      id: 'acme.list',
      label: 'List',
      default: [],
      schema: { items: { $ref: '#/$defs/a' }, $defs: { a: PORT } },
    },
  ];
  const language = new JsonLanguage(async (location) => {
    if (location.startsWith('mullion-schema:'))
      return { text: JSON.stringify(preferenceSchemaAt(location, PREFERENCES)) };
    // The build writes the generated schemas into the plugin.
    const generate = GENERATED[path.basename(location)];
    return { text: generate ? JSON.stringify(generate()) : fs.readFileSync(location, 'utf8') };
  });
  const contributed = ['debug', 'manifest-editors'].flatMap((plugin) =>
    JSON.parse(fs.readFileSync(`plugins/${plugin}/plugin.json`, 'utf8')).extensions[
      'mullion.languages.schemas'
    ].map(({ files, schema }) => ({ files, location: path.resolve('plugins', plugin, schema) })),
  );
  language.notice({ kind: 'schemas', associations: [...PREFERENCE_FILES, ...contributed] });
  const problemsOf = async (name, value) => {
    const content = typeof value === 'string' ? value : JSON.stringify(value);
    return messagesOf(await language.validate(textOf(`/w/${name}`, 'jsonc', content)[0]));
  };

  test('find no fault in the project’s own manifests', async () => {
    const plugins = fs.readdirSync('plugins').map((name) => `plugins/${name}/plugin.json`);
    for (const file of [...plugins, 'product.json'])
      expect([file, await problemsOf(file, fs.readFileSync(file, 'utf8'))]).toEqual([file, []]);
  });

  test.each([
    ['plugin.json', { id: 'acme-panel', type: 'panel', name: 'Panel', info: {} }],
    ['plugin.json', { name: 'Notes' }],
    ['product.json', { id: 7, name: 'Tea', price: 3 }],
    ['preferences.json', { version: '3.1', languages: ['en'] }],
    ['preferences.json', { values: { 'other.plugin': 1, 'keys.a': 'F2', 'plugins.a': false } }],
    [
      '.vscode/launch.json',
      {
        version: '0.2.0',
        configurations: [
          { name: 'A', type: 'lldb', request: 'custom', cargo: { args: [] }, env: [{ name: 'A' }] },
          { name: 'B', type: 'coreclr', request: 'launch', serverReadyAction: {}, args: [1] },
          { name: 'C', type: 'node', skipFiles: [], presentation: { group: 'a', order: 1 } },
        ],
        inputs: [{ id: 'a', type: 'command', command: 'acme.pick' }],
      },
    ],
    [
      '.vscode/tasks.json',
      {
        version: '2.0.0',
        tasks: [
          { type: 'gulp', task: 'a', problemMatcher: ['$lessc'], group: 'none', runOptions: {} },
          { label: 'B', dependsOn: { type: 'npm', script: 'a' }, presentation: { panel: 'new' } },
          {
            command: 'c',
            args: [{ value: 'a b', quoting: 'strong' }],
            problemMatcher: { pattern: '$tsc' },
          },
        ],
      },
    ],
  ])('leave a %s of another program alone', async (name, value) => {
    expect(await problemsOf(name, value)).toEqual([]);
  });

  test.each([
    [
      'plugin.json',
      { id: 'acme.a', name: 'A', version: '1.0.0', veiws: [] },
      'veiws is not allowed',
    ],
    ['product.json', { id: 'acme.a', name: 'A', version: '1.0.0', lockLayout: 1 }, '"boolean"'],
    ['preferences.json', { values: { 'acme.mode': 'c' } }, 'Valid values: "a", "b"'],
    ['preferences.json', { values: { 'acme.list': [{ port: 'x' }] } }, WRONG_PORT],
    ['preferences.json', { languages: { go: { 'acme.size': 2 } } }, 'for one language'],
    ['.mullion/preferences.json', { values: { 'acme.mode': 'a' } }, 'for one folder'],
    ['.mullion/preferences.json', { values: { 'acme.size': 0 } }, 'minimum of 1'],
    [
      '.vscode/launch.json',
      { configurations: [{ name: 'A', type: 'go', request: 'run' }] },
      '"attach"',
    ],
    ['.vscode/tasks.json', { tasks: [{ label: 'A', dependsOrder: 'any' }] }, '"sequence"'],
  ])('find the mistake in a %s', async (name, value, part) => {
    expect(await problemsOf(name, value)).toEqual([expect.stringContaining(part)]);
  });

  test.each([
    ['plugin.json', '{ "|" }', 'views'],
    ['preferences.json', '{ "values": { "acme.mode": | } }', '"b"'],
    ['.vscode/launch.json', '{ "configurations": [{ | }] }', 'preLaunchTask'],
    ['.vscode/launch.json', '{ "configurations": [{ "type": | }] }', '"debugpy"'],
    ['.vscode/tasks.json', '{ "tasks": [{ "problemMatcher": | }] }', '"$tsc"'],
  ])('complete in a %s at %s', async (name, marked, label) => {
    expect(labelsOf(await language.complete(...textOf(`/w/${name}`, 'jsonc', marked)))).toContain(
      label,
    );
  });
});
