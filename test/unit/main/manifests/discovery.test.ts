import { findPlugins, runnable } from '../../../../main/manifests/discovery';
import { formatProblem } from '../../../../shared/manifests/manifest';
import { scratch } from '../../scratch';
import { dataOf, entriesAt } from '../../../../shared/manifests/points';

const plugin = (id, more = {}) => ({ id, name: id, version: '1.0.0', ...more });

async function discover(manifests, off = []) {
  const folder = scratch(
    Object.fromEntries(
      Object.entries(manifests).map(([name, content]) => [`${name}/plugin.json`, content]),
    ),
  );
  const { plugins, disabled, problems, notes } = runnable(
    await findPlugins([{ folder }]),
    new Set(off),
  );
  const ids = (list) => list.map(({ manifest }) => manifest.id);
  return {
    manifests: plugins.map(({ manifest }) => manifest),
    ids: ids(plugins),
    disabled: ids(disabled),
    notes,
    problems: problems.map((each) => formatProblem(each).slice(folder.length + 1)),
  };
}

test('a manifest as people save it reads like a clean one', async () => {
  const clean = plugin('a', { name: 'Grüße', main: 'src/index.ts' });
  const messy =
    '// Mine.\r\n{\r\n\t"id": "a", "name": "Grüße", /* why */ "version": "1.0.0",\r\n\t"main": ".\\\\src\\\\index.ts",\r\n}\r\n';
  const utf16 = Buffer.from(`\ufeff${messy}`, 'utf16le');
  for (const content of [
    messy,
    `\ufeff${messy}`,
    utf16,
    Buffer.from(utf16).swap16(),
    Buffer.from(messy, 'latin1'),
  ]) {
    expect(await discover({ a: content })).toMatchObject({ manifests: [clean], problems: [] });
  }
});

test.each([
  [plugin('a', { veiws: [] }), /veiws: is not a known key\. Did you mean "views"\?/],
  [{ id: 'a', name: 'A' }, /version: is missing\./],
  [plugin('a', { requires: { b: '^1' } }), /requires\.b: the plugin b is not installed/],
  [plugin('a', { views: [{ id: 'v', name: 'V', class: 'V' }] }), /main: is missing/],
  ['{\n  "id": "a"\n  "name": "A" }', /plugin\.json:3:3 a comma is missing/],
  ['{ "main": "src\\util.ts" }', /plugin\.json:1:\d+ a backslash must be written twice/],
  ['['.repeat(100_000), /nested more than 100 deep/],
  [' '.repeat(2 * 1024 * 1024), /larger than 1 MB/],
  ['', /the file is empty/],
])('fault %# is named', async (content, message) => {
  expect((await discover({ a: content })).problems).toEqual([expect.stringMatching(message)]);
});

test('a plugin comes after those that it requires, and a cycle or a wrong version is named', async () => {
  const { ids, problems } = await discover({
    a: plugin('a', { requires: { z: '^1.0.0' } }),
    b: plugin('b', { requires: { c: '*' } }),
    c: plugin('c', { requires: { b: '*' } }),
    d: plugin('d', { requires: { z: '^2.0.0' } }),
    z: plugin('z'),
  });
  expect(ids).toEqual(['z', 'a']);
  expect(problems.join('\n')).toMatch(
    /require each other: b → c → b[^]*needs z \^2\.0\.0, but version 1\.0\.0 is installed/,
  );
});

test('of two plugins with one id the later wins, and a contribution’s id is taken only once', async () => {
  const sets = { actionSets: [{ id: 'set', label: 'Set' }] };
  const { manifests, notes, problems } = await discover({
    a1: plugin('a'),
    a2: plugin('a', { version: '2.0.0', ...sets }),
    b: plugin('b', sets),
  });
  expect(manifests.map((each) => [each.version, dataOf(each, 'actionSets')])).toEqual([
    ['2.0.0', sets.actionSets],
    ['1.0.0', []],
  ]);
  expect(notes).toEqual([expect.stringMatching(/a2 replaces the one in .*a1/)]);
  expect(problems).toEqual([expect.stringContaining('"set" is already used by the plugin a.')]);
});

test('a scheme has only one file system', async () => {
  const serving = { main: 'index.ts', fileSystems: [{ scheme: 'mem', class: 'Memory' }] };
  const { manifests, problems } = await discover({
    a: plugin('a', serving),
    b: plugin('b', serving),
  });
  expect(manifests.map((each) => dataOf(each, 'fileSystems').length)).toEqual([1, 0]);
  expect(problems).toEqual([expect.stringContaining('"mem" is already used by the plugin a.')]);
});

test('turning a plugin off takes those that require it along, without an error', async () => {
  const all = {
    a: plugin('a', { requires: { b: '*' } }),
    b: plugin('b', { requires: { c: '*' } }),
    c: plugin('c'),
    d: plugin('d'),
  };
  expect(await discover(all, ['c'])).toMatchObject({
    ids: ['d'],
    disabled: ['a', 'b', 'c'],
    problems: [],
  });
});

test('a wrong entry of the workbench’s costs only itself, and later ones keep their place', async () => {
  const set = (id) => ({ id, label: id });
  const { manifests, problems } = await discover({
    a: plugin('a', {
      actionSets: [{ id: 'nameless' }, set('one'), null, set('one')],
      themes: 'dark',
      extensions: { 'mullion.actionSets': [set('two'), { id: 3, label: 'x' }], 'any.point': [7] },
    }),
  });
  expect(dataOf(manifests[0], 'actionSets')).toEqual([set('one'), set('two')]);
  expect(problems.map((each) => each.replace(/^\S+ /, '')).sort()).toEqual([
    'actionSets[0].label: is missing.',
    'actionSets[2]: must be an object in { }.',
    'actionSets[3].id: "one" is already used by the plugin a.',
    'extensions.any.point[0]: must be an object in { }.',
    'extensions.mullion.actionSets[1].id: must be text in double quotes.',
    'themes: must be a list in [ ].',
  ]);
});

describe('an entry for a plugin’s point', () => {
  const SCHEMA = {
    type: 'object',
    required: ['id'],
    additionalProperties: false,
    not: { required: ['size', 'tags'] },
    properties: {
      id: { type: 'string', pattern: '^[a-z]+$' },
      size: { type: 'integer', minimum: 1 },
      shape: { enum: ['round', 'square'] },
      tags: { type: 'array', items: { $ref: '#/$defs/tag' } },
      'a/b c': { anyOf: [{ required: ['x'] }, { required: ['y'] }] },
    },
    $defs: { tag: { type: 'string', minLength: 1 } },
  };
  const withEntry = async (entry, schema = SCHEMA) => {
    const { manifests, problems } = await discover({
      a: plugin('a', { extensions: { point: [{ id: 'good' }, entry] } }),
      z: plugin('z', { extensionPoints: [{ id: 'point', name: 'Point', schema }] }),
    });
    return { kept: entriesAt(manifests[0], 'point').length, problems };
  };

  test.each([
    [{}, '.id: is missing.'],
    [{ id: 1 }, '.id: must be text in double quotes.'],
    [{ id: 'A' }, '.id: must match /^[a-z]+$/.'],
    [{ id: 'a', size: 1.5 }, '.size: must be a whole number.'],
    [{ id: 'a', size: 0 }, '.size: must be at least 1.'],
    [{ id: 'a', sise: 1 }, '.sise: is not a known key. Did you mean "size"?'],
    [{ id: 'a', shape: 'sqare' }, '.shape: must be "round" or "square". Did you mean "square"?'],
    [{ id: 'a', tags: ['x', ''] }, '.tags[1]: must not be empty.'],
    [{ id: 'a', size: 1, tags: [] }, ': must not have "size" together with "tags".'],
    [{ id: 'a', 'a/b c': {} }, '.a/b c: must have one of "x" and "y".'],
  ])('%j is left out with its field and cause', async (entry, fault) => {
    const { kept, problems } = await withEntry(entry);
    expect([kept, problems.map((each) => each.replace(/:1:\d+/, ''))]).toEqual([
      1,
      [`a/plugin.json extensions.point[1]${fault}`],
    ]);
  });

  test.each([
    [{ properties: { id: { type: 'strng' } } }, 'schema.properties.id.type: must be "object" or'],
    [{ required: 'id' }, 'schema.required: must be a list'],
    [{ properties: { id: { pattern: '(' } } }, 'pattern: must be a regular expression'],
    [{ $ref: '#/nowhere' }, 'schema: cannot be used: Unresolved $ref'],
  ])('is not blamed for the schema %j', async (schema, fault) => {
    const { kept, problems } = await withEntry({ id: 'a' }, schema);
    expect([kept, problems]).toEqual([2, [expect.stringContaining(fault)]]);
    expect(problems[0]).toMatch(/^z.plugin.json/);
  });
});
