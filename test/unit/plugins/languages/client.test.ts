import { Text } from '@codemirror/state';
import fc from 'fast-check';
import { merged, rootOf, sectionOf, wordsOf } from '../../../../plugins/languages/client/entry';
import { editsOf, offsetOf, rangeOf, textOf } from '../../../../plugins/languages/client/positions';
import { ServedText } from '../../../../plugins/languages/client/served-text';
import { pathOf, uriOf } from '../../../../plugins/languages/client/uris';
import { matchesName, watchedEventsOf } from '../../../../plugins/languages/client/watched-files';

const SEED = { seed: 18, numRuns: 200 };
const words = fc
  .array(fc.constantFrom('a', 'b', '\n', '😀', '😁', 'é'), { maxLength: 8 })
  .map((all) => all.join(''));

test.each([
  ['/w/my größe #1/a%20?.ts', 'file:///w/my%20gr%C3%B6%C3%9Fe%20%231/a%2520%3F.ts'],
  ['/w/men\udcfc.c', 'file:///w/men%FC.c'],
  ['C:\\My Work\\a.ts', 'file:///C%3A/My%20Work/a.ts'],
  ['\\\\host\\share\\a.ts', 'file://host/share/a.ts'],
])('the path %j and its URI', (path, uri) => {
  expect([uriOf(path), pathOf(uri, !path.startsWith('/'))]).toEqual([uri, path]);
});

test('other spellings of a URI mean the same file, or none', () => {
  expect(pathOf('file:///c:/w/a.ts', true)).toBe('C:\\w\\a.ts');
  expect(pathOf('file:/w/größe/100%.ts', false)).toBe('/w/größe/100%.ts');
  expect(['untitled:a', 'file://host/a', null].map((uri) => pathOf(uri, false))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('a server that applies the changes in order has the same text', () => {
  const edit = fc.tuple(fc.nat(20), fc.nat(3), words);
  fc.assert(
    fc.property(
      words,
      fc.array(fc.array(edit, { maxLength: 3 }), { maxLength: 4 }),
      (first, steps) => {
        let theirs = Text.empty;
        const notify = (_method, { textDocument, contentChanges = [textDocument] }) => {
          for (const { range, text } of contentChanges)
            theirs = range
              ? theirs.replace(
                  offsetOf(theirs, range.start),
                  offsetOf(theirs, range.end),
                  textOf(text),
                )
              : textOf(text);
        };
        const served = new ServedText({ getText: () => first }, '/a', 'c', undefined, () => 1);
        served.openIn({ notify, capabilities: { textDocumentSync: 2 } });
        for (const step of steps) {
          let end = 0;
          const place = (offset) => (end = Math.min(offset, served.text.length));
          served.follow(
            step.map(([gap, length, insert]) => ({
              from: place(end + gap),
              to: place(end + length),
              insert,
            })),
          );
        }
        served.flush();
        expect(theirs.toString()).toBe(served.text.toString());
      },
    ),
    SEED,
  );
});

test('an edit is cut down to what differs, and never inside a character', () => {
  fc.assert(
    fc.property(words, words, (before, after) => {
      const text = textOf(before);
      const edits = editsOf(text, [
        {
          range: rangeOf(text, { from: 0, to: text.length }),
          newText: after.replaceAll('\n', '\r\n'),
        },
      ]);
      expect(
        edits.reduce(
          (each, { from, to, insert }) => each.slice(0, from) + insert + each.slice(to),
          before,
        ),
      ).toBe(after);
      expect(edits.filter(({ insert }) => /\p{Surrogate}/u.test(insert))).toEqual([]);
    }),
    SEED,
  );
});

test('a formatter’s edit keeps stray bytes', () => {
  const text = textOf('a  \udcfc  b');
  const range = rangeOf(text, { from: 0, to: text.length });
  expect(editsOf(text, [{ range, newText: 'a \ufffd b' }])).toEqual([
    { from: 2, to: 5, insert: '\udcfc' },
  ]);
});

test('a command and settings are read as people write them', () => {
  expect(wordsOf(` "C:\\My Tools\\x.exe"  --log='a b' --stdio`)).toEqual([
    'C:\\My Tools\\x.exe',
    '--log=a b',
    '--stdio',
  ]);
  const settings = merged({ a: { b: 1, c: { 'x.y': 2 } } }, { 'a.c': { 'z.w': 3 } });
  expect([sectionOf(settings, 'a'), sectionOf(settings, 'a.b.none')]).toEqual([
    { b: 1, c: { 'x.y': 2, 'z.w': 3 } },
    null,
  ]);
});

test('a section that is not set is an object, and what may be a single value is null', () => {
  const asked = ['css', 'constructor', 'python.analysis', 'editor.tabSize', 'off', undefined];
  expect(asked.map((section) => sectionOf({ off: false }, section))).toEqual([
    {},
    {},
    null,
    null,
    false,
    { off: false },
  ]);
});

test('a root is the nearest folder with the best root file, within the page’s', async () => {
  const workspace = {
    stat: async (path) =>
      ['/go.work', '/w/a/go.work', '/w/a/b/go.mod', '/w/c/go.mod'].includes(path) ? {} : undefined,
  };
  const rootFor = (path, folder) => rootOf(path, folder, ['go.work', 'go.mod'], workspace);
  const roots = [
    rootFor('/w/a/b/x.go', '/w'),
    rootFor('/w/c/d/x.go', '/w'),
    rootFor('/w/x.go', '/w'),
    rootFor('/e/x.go'),
  ];
  expect(await Promise.all(roots)).toEqual(['/w/a', '/w/c', '/w', undefined]);
});

test('a server hears of the files that its globs could mean', () => {
  const names = ['a.ts', 'b.go', 'go.mod', 'c.png'];
  const heard = (glob) => names.filter((name) => matchesName(glob, name));
  expect(['**/*.{ts,go}', '**/go.mod', '*.ts', '/w/**'].map(heard)).toEqual([
    ['a.ts', 'b.go'],
    ['go.mod'],
    ['a.ts'],
    names,
  ]);
});

test('a server hears of folders, and not of the files that its build writes', async () => {
  const globs = ['**/*.rs', '**/Cargo.{lock,toml}', '/home/.config/rust-analyzer', '{/w/a,/w/b}'];
  const watchers = globs.map((globPattern) => ({ globPattern }));
  const stat = async (path) => ({ kind: path === '/w/src' ? 'folder' : 'file' });
  const changes = [
    ...['src', 'src/a.rs', 'Cargo.lock', 'target/stderr', 'target/info.json', 'b'].map((name) => ({
      path: `/w/${name}`,
      kind: 'created',
    })),
    { path: '/w/gone', kind: 'deleted' },
  ];
  const events = await watchedEventsOf(changes, watchers, { stat });
  expect(events.map(({ uri }) => uri.replace('file:///w/', ''))).toEqual([
    'src',
    'src/a.rs',
    'Cargo.lock',
    'b',
    'gone',
  ]);
});
