import { parseCommandLine } from '../../../../main/arguments/command-line';
import { readLink } from '../../../../main/remote/links';
import { visibleTextOf } from '../../../../shared/base/visible-text';
import { foldEntries } from '../../../../shared/manifests/points';

const product = { name: 'Acme', urlScheme: 'acme', hiddenCommands: ['db.hidden'], subcommands: {} };
const parameters = {
  type: 'object',
  properties: { table: { type: 'string' }, rows: { type: 'integer' } },
};
const commands = [
  { id: 'db.open', label: 'Open', expose: ['links'], parameters },
  { id: 'db.hidden', label: 'Hidden', expose: ['links'] },
  { id: 'db.drop', label: 'Drop', expose: ['cli', 'agents'] },
];
const read = (link) => readLink(link, product, [{ id: 'db', entries: foldEntries({ commands }) }]);

test.each([
  ['acme://run/db.open?table=a+b%26c&rows=5', { table: 'a b&c', rows: 5 }],
  // Windows adds the slash.
  ['ACME://run/db.open/?table=12#top', { table: '12' }],
  ['acme://run/db.open', {}],
])('%s is read', (link, args) => {
  expect(read(link)).toEqual({ commandId: 'db.open', args });
});

test.each([
  ['acme://run/db.drop', /db\.drop/],
  ['acme://run/db.hidden', /db\.hidden/],
  ['acme://run/mullion.quit', /mullion\.quit/],
  ['acme://open/db.open', /must have the form acme:\/\/run\//],
  [`acme://run/db.open?table=${'a'.repeat(4000)}`, /longer than 4000/],
])('link %# is refused', (link, cause) => {
  expect(() => read(link)).toThrow(cause);
});

test('on the command line, a link is never a path, and never goes with a task', () => {
  const { request } = parseCommandLine(['acme:../a', 'file:///b%20c.txt'], '/', product);
  expect(request).toMatchObject({ links: ['acme:../a'], files: [{ path: '/b c.txt' }] });
  expect(() => parseCommandLine(['acme://run/a', '--install-plugin', 'b'], '/', product)).toThrow(
    'A link cannot be given together with --install-plugin.',
  );
});

test.each([
  ['report\u202etxt.exe', 'report⟨U+202E⟩txt.exe'],
  [`ls${' '.repeat(200)}; rm`, '"ls⟨200 spaces⟩; rm"'],
  ['a\nb', 'a⟨U+000A⟩b'],
  ['', '""'],
  [['a', 1], '["a",1]'],
])('all of the argument %j shows', (value, shown) => {
  expect(visibleTextOf(value)).toBe(shown);
});
