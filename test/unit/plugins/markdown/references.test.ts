import {
  candidatesOf,
  isUrl,
  positionOf,
  interpretationsOf,
} from '../../../../plugins/markdown/references';

jest.mock('mullion', () => jest.requireActual('../../../../shared/base/paths'), { virtual: true });

test.each([
  ['a.md#b', 'a.md', 'b'],
  ['#%C3%A9', '', 'é'],
  ['?plain=1#L3', '', 'L3'],
  ['a%20b.png?raw=true', 'a b.png', ''],
  ['%23%3F%2525.txt', '#?%25.txt', ''],
  ['100%.txt', '100%.txt', ''],
  ['men%FC%C3%BC.txt', 'men\udcfcü.txt', ''],
  ['%EF%BB%BFa', '\uFEFFa', ''],
])('%j is first read as a URL is', (address, path, fragment) => {
  expect(interpretationsOf(address)[0]).toEqual({ path, fragment });
});

test('an address is also read with its signs as part of the name', () => {
  expect(interpretationsOf('c#.md#intro')).toContainEqual({ path: 'c#.md', fragment: 'intro' });
  expect(interpretationsOf('why?.md')).toContainEqual({ path: 'why?.md', fragment: '' });
  expect(interpretationsOf('a%20b')).toContainEqual({ path: 'a%20b', fragment: '' });
  expect(interpretationsOf('plain.md')).toHaveLength(1);
});

test('a URL has a scheme or a host', () => {
  const addresses = ['https://a', 'mailto:a', '//a/b', '/a', './a:b', '12:30.txt', '#fn:1'];
  expect(addresses.filter(isUrl)).toEqual(['https://a', 'mailto:a', '//a/b']);
});

test.each([
  ['L12', { line: 12, column: 1 }],
  ['L12-L20', { line: 12, column: 1 }],
  ['L20-L12', { line: 12, column: 1 }],
  ['L12C4-L13C2', { line: 12, column: 4 }],
  ['l12', undefined],
  ['L2-cache', undefined],
])('the position of #%s', (fragment, position) => expect(positionOf(fragment)).toEqual(position));

test('a srcset is cut into its candidates', () => {
  expect(candidatesOf(' a.png, b,c.png 2x,d.png 300w')).toEqual([
    { address: 'a.png', descriptor: '' },
    { address: 'b,c.png', descriptor: '2x' },
    { address: 'd.png', descriptor: '300w' },
  ]);
  expect(candidatesOf('a,b.png')).toEqual([{ address: 'a,b.png', descriptor: '' }]);
});
