import os from 'node:os';
import { parseCommandLine } from '../../../../main/arguments/command-line';
import { helpOf } from '../../../../main/cli/command-help';
import { argumentsOf } from '../../../../main/remote/argument-texts';
import { outputOf, progressPrinter } from '../../../../main/remote/run-command';

const command = {
  id: 'db.export',
  label: 'Export',
  description: 'Writes a table.',
  parameters: {
    type: 'object',
    required: ['table'],
    properties: {
      table: { type: 'string', title: 'Table' },
      maxRows: { type: 'integer', default: 10, description: 'The most rows' },
      force: { type: 'boolean' },
      out: { type: 'string', format: 'save-file' },
      ports: { type: 'array', items: { type: 'integer' } },
      server: { type: 'object' },
      product: { enum: [1, 'two'] },
      password: { type: 'string', format: 'password', default: 'hunter2' },
    },
  },
};
const lineOf = (text) =>
  parseCommandLine(text.split(' '), os.tmpdir(), { subcommands: { export: 'db.export' } });
const read = (text) => argumentsOf(command, lineOf(text).run);

test.each([
  ['export --table 2024 --max-rows 007', { table: '2024', maxRows: 7 }],
  ['export --table=a=b --maxRows -1', { table: 'a=b', maxRows: -1 }],
  ['export --force --out ~/a.csv', { force: true, out: `${os.homedir()}/a.csv` }],
  ['export --no-force --no-sandbox', { force: false }],
  ['export --ports 1 --ports [2,3]', { ports: [1, 2, 3] }],
  ['export --server {"host":"a"} --arg product=1', { server: { host: 'a' }, product: 1 }],
  ['--run db.export --arg product=two --arg table=', { product: 'two', table: '' }],
  ['--run db.export --arg table=b --args {"table":"a","force":true}', { table: 'b', force: true }],
  // The command's own check names these.
  ['export --max-rows many --tabel t', { maxRows: 'many', tabel: 't' }],
])('%s', (text, args) => {
  expect(read(text)).toEqual(args);
});

test.each([
  ['export --table', 'The argument "table" needs a value.'],
  ['export --table a --table b', 'The argument "table" is given twice.'],
  ['export --args [1]', '--args must be a JSON object'],
  [
    'export --args {password:hunter2}',
    /^--args is not valid JSON( at position 1)?\. Check how[^2]*$/,
  ],
  ['--run db.export --arg table', '--arg needs NAME=VALUE'],
  [
    '--run db.export --table orders.db',
    /--run takes a folder, and .*db is none\. Give an argument as --arg/,
  ],
  ['--run db.export . ..', '--run takes at most one folder.'],
  ['--run db.export --mcp', '--mcp cannot be given together with --run.'],
  ['--arg a=b', '--arg and --args belong to --run.'],
  ['--wait .', '--wait needs a file.'],
  ['exprot', '"exprot" is no subcommand, file or folder. Did you mean "export"?'],
  ['--diff /dev/null missing.txt', /--diff needs two files, and .*missing\.txt is none/],
  ['--diff a', '--diff needs two files.'],
])('%s is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('only the first word can be a subcommand', () => {
  expect(lineOf('--safe-mode export .')).toMatchObject({
    run: { subcommand: 'export' },
    request: { folders: [os.tmpdir()] },
  });
  for (const text of ['. export', './export', '-- export', 'constructor.txt'])
    expect(lineOf(text).run).toBeUndefined();
});

test('the help of a subcommand lists its flags, without the default of a password', () => {
  expect(helpOf('acme', command, 'export')).toBe(`Usage: acme export [folder] --table TEXT [options]

Writes a table.

  --table TEXT         Table. Required.
  --max-rows INTEGER   The most rows. Default: 10.
  --force, --no-force
  --out FILE
  --ports INTEGER      May be repeated.
  --server JSON
  --arg product=1|two
  --password PASSWORD`);
});

test.each([
  [undefined, '', ''],
  ['text', 'text', 'text\n'],
  ['line\n', 'line\n', 'line\n'],
  [null, 'null\n', 'null\n'],
  [{ a: 1 }, '{"a":1}\n', '{\n  "a": 1\n}\n'],
])('the result %j is printed', (result, piped, atTerminal) => {
  expect([outputOf(result, false), outputOf(result, true)]).toEqual([piped, atTerminal]);
});

test('progress is printed for each new message and each further tenth', () => {
  const lines = [];
  const report = progressPrinter((line) => lines.push(line));
  for (const fraction of [0, 0.01, 0.12, 0.13]) report({ message: 'Reading', fraction });
  report({ message: 'Writing' });
  report({});
  expect(lines).toEqual(['[  0%] Reading', '[ 12%] Reading', 'Writing']);
});
