import fc from 'fast-check';
import { Paths } from '../../../../shared/base/paths';

test('any bytes come back from their path as they were', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }).map((bytes) => Buffer.from(bytes)),
    fc.string({ unit: 'binary', maxLength: 3 }).map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bytes = Buffer.concat(pieces);
      expect([...Paths.toBytes(Paths.fromBytes(bytes))]).toEqual([...bytes]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('only the bytes that are not UTF-8 are escaped', () => {
  const bytes = Buffer.concat([Buffer.from('\ufeffé💀'), Buffer.from([0xfc, 0x2e])]);
  expect(Paths.fromBytes(bytes)).toBe('\ufeffé💀\udcfc.');
});

test('a path in a plugin’s file system has its scheme and host as its root', () => {
  expect(Paths.join('acme://host', 'a//b', '../c d%20.txt')).toBe('acme://host/a/c d%20.txt');
  expect([
    Paths.dirname('acme://host/a'),
    Paths.dirname('acme://host/'),
    Paths.join('acme:///a'),
  ]).toEqual(['acme://host/', 'acme://host/', 'acme:///a']);
  expect([
    Paths.contains('acme://host', 'acme://host/a'),
    Paths.contains('acme://ho', 'acme://host/a'),
    Paths.contains('/', 'acme://host/a'),
  ]).toEqual([true, false, false]);
  expect(['acme://h/a', '/a', 'C://a', 'https://h/a', 'file:///a'].map(Paths.schemeOf)).toEqual([
    'acme',
    ...Array(4).fill(undefined),
  ]);
  expect(['https://h/a', 'file:///a'].map(Paths.isAbsolute)).toEqual([false, false]);
});

test.each([
  ['/a/100%2F b.zip', '/a/100%2F b.zip/x/y'],
  ['C:\\a\\b.zip', 'C:\\a\\b.zip\\x\\y'],
  [Paths.join(Paths.rootIn('zip', 'acme://h/a.zip'), 'b.jar'), 'acme://h/a.zip/b.jar/x/y'],
])('what %s holds leads back to it, and reads as if it were a folder', (file, readable) => {
  const entry = Paths.join(Paths.rootIn('zip', file), 'x', 'y');
  expect([Paths.containerOf(entry), Paths.segments(entry), Paths.readable(entry)]).toEqual([
    file,
    ['x', 'y'],
    readable,
  ]);
});

test('a move takes along what a folder or an archive holds, and nothing else', () => {
  const entryOf = (archive) => Paths.join(Paths.rootIn('zip', archive), 'x');
  const paths = ['/a', '/a/b', '/ab', entryOf('/a/c.zip'), entryOf('/d.zip')];
  expect(paths.map((path) => Paths.afterMove(path, '/a', '/z/y'))).toEqual([
    '/z/y',
    '/z/y/b',
    '/ab',
    entryOf('/z/y/c.zip'),
    entryOf('/d.zip'),
  ]);
});
