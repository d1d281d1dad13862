import { pathsIn } from '../../../../plugins/terminal/path-mentions';

test.each([
  ['src/a.c:12:5: error', 'src/a.c', 12, 5],
  ['src/a.ts(3,14): error TS2322', 'src/a.ts', 3, 14],
  ['  File "/w/my app/größe.py", line 7, in f', '/w/my app/größe.py', 7, undefined],
  ['    at f (file:///w/a.mjs:2:9)', '/w/a.mjs', 2, 9],
  ['C:\\w\\a.cs(8)', 'C:\\w\\a.cs', 8, undefined],
  ['See ../docs/a.md.', '../docs/a.md', undefined, undefined],
])('%s', (text, path, line, column) => {
  expect(pathsIn(text).find((each) => each.path === path)).toMatchObject({ line, column });
});

test('a URL holds no path', () => {
  expect(pathsIn('https://example.com/src/a.c:12')).toEqual([]);
});
