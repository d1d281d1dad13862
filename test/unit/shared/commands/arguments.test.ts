import { ArgumentRules } from '../../../../shared/commands/arguments';
import { requireExposed } from '../../../../shared/commands/exposed-commands';
import { parametersOf } from '../../../../shared/commands/parameters';
import { foldEntries } from '../../../../shared/manifests/points';

const parameters = {
  type: 'object',
  required: ['table', 'columns'],
  properties: {
    table: { type: 'string' },
    columns: { type: 'array', items: { type: 'string' } },
    limit: { type: 'integer', minimum: 1, default: 1000 },
    style: { enum: ['comma', 'semicolon'] },
    inputs: { type: 'array', items: { type: 'string', format: 'file' } },
    server: {
      type: 'object',
      additionalProperties: false,
      properties: { host: { type: 'string' }, password: { $ref: '#/$defs/secret' } },
    },
  },
  $defs: { secret: { type: 'string', format: 'password' } },
};
const rules = new ArgumentRules({ id: 'db.export', parameters });
const enough = { table: 't', columns: [] };

function refusalOf(action) {
  try {
    action();
  } catch ({ code, message }) {
    return `${code}: ${message}`;
  }
}

test('defaults are filled into a copy', () => {
  expect(rules.check(enough)).toEqual({ table: 't', columns: [], limit: 1000 });
  expect(enough).toEqual({ table: 't', columns: [] });
});

test.each([
  [{}, 'db.export needs the argument "table".\ndb.export needs the argument "columns".'],
  [{ ...enough, limit: 0 }, 'The argument "limit" of db.export is wrong. Must be at least 1.'],
  [
    { ...enough, columns: ['a', 2] },
    'The argument "columns.1" of db.export is wrong. Must be text.',
  ],
  [
    { ...enough, limit: 2 ** 53 },
    'The argument "limit" of db.export is wrong. A whole number beyond 9007199254740991 cannot be passed exactly.',
  ],
  [{ tabel: 't' }, 'db.export has no argument "tabel". Did you mean "table"?'],
  [
    { ...enough, server: { hots: 'a' } },
    'db.export has no argument "server.hots". Did you mean "host"?',
  ],
  [
    { ...enough, style: 'coma' },
    'The argument "style" of db.export must be one of "comma", "semicolon". Did you mean "comma"?',
  ],
  [
    JSON.parse('{"__proto__": 1}'),
    'db.export has no argument "__proto__". It takes "table", "columns", "limit", "style", "inputs", "server".',
  ],
  [['t'], 'The arguments of db.export must be an object, such as { "name": "value" }.'],
])('%j is refused', (args, message) => {
  expect(refusalOf(() => rules.check(args))).toBe(`BAD_ARGUMENTS: ${message}`);
});

test('a command without parameters takes no argument', () => {
  const none = new ArgumentRules({ id: 'plain' });
  expect([none.check(undefined), none.check({})]).toEqual([undefined, undefined]);
  expect(refusalOf(() => none.check({ a: 1 }))).toBe(
    'BAD_ARGUMENTS: plain has no argument "a". It takes none.',
  );
});

test('other names are taken where the schema allows them in so many words', () => {
  const open = new ArgumentRules({
    id: 'a',
    parameters: { type: 'object', additionalProperties: true },
  });
  expect(open.check({ any: 1 })).toEqual({ any: 1 });
});

test('only paths are resolved, at any depth', () => {
  expect(rules.resolvePaths({ table: 'a', inputs: ['a', '../b', '/c/../d', ''] }, '/w/x')).toEqual({
    table: 'a',
    inputs: ['/w/x/a', '/w/b', '/d', ''],
  });
});

test('what is remembered has no password, and no argument that has gone', () => {
  const args = { table: 't', old: 1, server: { host: 'h', password: 'p' } };
  expect(rules.withoutSecrets(args)).toEqual({ table: 't', server: { host: 'h' } });
});

test('the parameters of every variant and condition are known', () => {
  const variant = (kind, name) => ({
    required: ['kind', name],
    properties: { kind: { const: kind }, [name]: { type: 'string' } },
  });
  const command = {
    id: 'a',
    parameters: {
      type: 'object',
      oneOf: [variant('file', 'path'), variant('server', 'host')],
      if: { required: ['host'] },
      then: { properties: { port: { type: 'integer', default: 80 } } },
    },
  };
  expect(parametersOf(command).map(({ name }) => name)).toEqual(['port', 'kind', 'path', 'host']);
  expect(new ArgumentRules(command).check({ kind: 'server', host: 'h' })).toEqual({
    kind: 'server',
    host: 'h',
    port: 80,
  });
});

test.each([
  ['db.exprot', 'UNKNOWN_COMMAND: There is no command "db.exprot". Did you mean "db.export"?'],
  [
    'db.import',
    'NOT_EXPOSED: The command db.import is not exposed to the command line: its "expose" does not list "cli". Did you mean "db.export"?',
  ],
  [
    'wipe',
    'NOT_EXPOSED: The command wipe is not exposed to the command line: the product hides it.',
  ],
  ['mullion.quit', expect.stringMatching(/^NOT_EXPOSED/)],
  ['db.export', undefined],
])('what the command line is told of %s', (id, refusal) => {
  const commands = [
    { id: 'db.export', expose: ['cli'] },
    { id: 'db.import', expose: ['agents'] },
    { id: 'wipe', expose: ['cli'] },
  ];
  const manifests = [{ entries: foldEntries({ commands }) }];
  expect(
    refusalOf(() => requireExposed({ hiddenCommands: ['wipe'] }, manifests, 'cli', id)),
  ).toEqual(refusal);
});
