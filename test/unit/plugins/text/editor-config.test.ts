import { propertiesOf } from '../../../../plugins/text/editor-config';
import { editsBy, indentationBy } from '../../../../plugins/text/file-conventions';
import { matchesSection } from '../../../../plugins/text/section-glob';

test.each([
  ['*', ['/a', '/x/.b'], []],
  ['*.{js,ts}', ['/a.js', '/x/y/b.ts'], ['/a.jsx', '/a.{js,ts}']],
  ['{Makefile,*.{mk,mak}}', ['/Makefile', '/x/a.mak'], ['/a.m']],
  ['lib/*.c', ['/lib/a.c'], ['/x/lib/a.c', '/lib/x/a.c']],
  ['/lib/**.c', ['/lib/a.c', '/lib/x/a.c'], ['/a.c']],
  ['a/**/z', ['/a/z', '/a/b/c/z'], ['/az']],
  ['?.[ch]', ['/a.c', '/é.h'], ['/ab.c', '/a.o']],
  ['[!a]*', ['/b'], ['/a']],
  ['v{3..12}', ['/v3', '/v12'], ['/v2', '/v13', '/v03']],
  ['{one}+(x', ['/{one}+(x'], ['/one+(x']],
  ['{a,b', ['/{a,b'], ['/a']],
  ['\\*', ['/*'], ['/a']],
  ['v{1..3}{0..5}', ['/v25'], ['/v46', '/v2']],
  ['{a,}b[z-a]', [], ['/ab', '/abz']],
  // As regular expressions, these would not end.
  ['*a'.repeat(12), [`/${'a'.repeat(200)}`], [`/${'a'.repeat(200)}b`]],
  ['{a,a}'.repeat(60), [`/${'a'.repeat(60)}`], [`/${'a'.repeat(60)}b`]],
  [`${'{,}'.repeat(100)}x`, ['/x'], ['/y']],
])('the section [%s]', (glob, matching, others) => {
  expect([...matching, ...others].filter((path) => matchesSection(glob, path))).toEqual(matching);
});

test('nearer files and later sections win, up to the root, however the file is saved', async () => {
  const files = {
    '/.editorconfig': '[*]\ncharset = latin1',
    '/w/.editorconfig':
      '\ufeffROOT = True\r\n\r\n[*]\r\nIndent_Size=4 # four\r\ntab_width = 8\r\n; end_of_line = cr\r\n[*.md]\r\ntab_width = 3\r\n[src/*] # code\r\nindent_style = "Tab"',
    '/w/src/.editorconfig': 'nonsense\n  [*.c]\n  tab_width = unset  \n',
  };
  const read = async (path) => files[path] ?? Promise.reject(new Error('No such file'));
  const properties = await propertiesOf('/w/src/a.c', read);
  expect(properties).toEqual({ indent_size: '4', tab_width: 'unset', indent_style: 'tab' });
  expect(indentationBy(properties, { tabs: false, size: 2 })).toEqual({ tabs: true, size: 4 });
  expect(indentationBy({}, { tabs: false, size: 3 })).toEqual({ tabs: false, size: 3 });
});

test.each([
  ['a \t\n  \nb  ', 'a\n\nb\n'],
  ['a\n  ', 'a\n'],
  ['a', 'a\n'],
  ['', ''],
])('%j is saved as %j', async (text, saved) => {
  const edits = await editsBy(
    { trim_trailing_whitespace: 'true', insert_final_newline: 'true' },
    text.split('\n'),
  );
  expect(
    edits.reduceRight(
      (each, { from, to, insert }) => each.slice(0, from) + insert + each.slice(to),
      text,
    ),
  ).toBe(saved);
  expect(await editsBy({}, text.split('\n'))).toEqual([]);
});
