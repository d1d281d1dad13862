import { readPluginFolder } from '../../../../main/manifests/plugin-folder';
import { wrongPageParents } from '../../../../main/manifests/preference-pages';
import { scratch } from '../../scratch';

const read = (entries) =>
  readPluginFolder(
    scratch({
      'plugin.json': { id: 'a', name: 'A', version: '1.0.0', main: 'index.ts', ...entries },
      'index.ts': '',
    }),
    false,
  );
const worded = (problems) => problems.map(({ field, message }) => `${field}: ${message}`);
const PASSWORD = { type: 'string', format: 'password' };
const NUMBERS = { type: 'array', items: { type: 'number' } };

test.each([
  [{ default: [1], schema: NUMBERS, scopes: ['folder', 'language'] }],
  [{ default: null, schema: { type: ['string', 'null'] } }],
  [{ default: '', schema: { type: 'string', format: 'uri' } }],
  [{ default: '', schema: { ...PASSWORD, minLength: 8 } }],
])('%j is a sound preference', async (entry) => {
  const { problems } = await read({ preferences: [{ id: 'a.b', label: 'B', ...entry }] });
  expect(problems).toEqual([]);
});

test.each([
  [{}, /default: is missing/],
  [{ schema: NUMBERS }, /default: is missing/],
  [{ default: [] }, /default: .*needs a "schema"/],
  [
    { default: [1, 'x'], schema: NUMBERS },
    /default\[1\]: does not fit the schema: Must be a number/,
  ],
  [{ default: 1, schema: 'number' }, /schema: must be/],
  [{ default: 1, schema: { type: 'nubmer' } }, /schema\.type: /],
  [{ default: 1, schema: { $ref: '#/gone' } }, /schema\.\$ref: there is no/],
  [{ default: 1, schema: {}, minimum: 0 }, /minimum: cannot stand beside "schema"/],
  [{ default: 1, scopes: ['project'] }, /scopes\[0\]: must be "folder" or "language"/],
  [{ default: 'x', schema: PASSWORD }, /default: must be "" for a password/],
  [{ default: '', schema: PASSWORD, scopes: ['folder'] }, /scopes: a password cannot/],
  [
    { default: [], schema: { items: PASSWORD } },
    /schema\.items\.format: a password cannot be a part/,
  ],
  [{ id: 'plugins.b', default: true, scopes: ['folder'] }, /scopes: only the user/],
])('%j is refused with its cause', async (entry, cause) => {
  const { problems } = await read({ preferences: [{ id: 'a.b', label: 'B', ...entry }] });
  expect(worded(problems)).toEqual([expect.stringMatching(cause)]);
});

test('a page’s parent must exist, and must not lead back to the page', async () => {
  const parents = { top: 'Workbench', under: 'top', lost: 'tpo', one: 'two', two: 'one' };
  const { plugin } = await read({
    preferencePages: Object.entries(parents).map(([id, parent]) => ({
      id,
      name: id,
      class: 'P',
      parent,
    })),
  });
  expect(worded(wrongPageParents(plugin, [plugin]))).toEqual([
    expect.stringMatching(/^preferencePages\[2\]\.parent: there is no .* "tpo"/),
    expect.stringMatching(/^preferencePages\[3\]\.parent: leads back/),
    expect.stringMatching(/^preferencePages\[4\]\.parent: leads back/),
  ]);
});
