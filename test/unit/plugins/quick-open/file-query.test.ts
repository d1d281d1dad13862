import { bestMatch, parseQueries } from '../../../../plugins/quick-open/file-query';
import { shownAs } from '../../../../plugins/quick-open/shown-text';

const find = (typed, path, folder = '/w') =>
  bestMatch(parseQueries(typed, folder, !folder.startsWith('/')), shownAs(path));

test.each([
  ['notes:12', 'notes', [12, undefined]],
  ['notes:12', 'notes:12', [undefined, undefined]],
  ['notes:12:3', 'notes', [12, 3]],
  ['notes:12:3', 'notes:12', [3, undefined]],
  ['notes:12:3:4', 'notes:12', [3, 4]],
  ['notes:12:3:', 'notes', [12, 3]],
  ['notes:12', 'notes:1-2', [12, undefined]],
  [':12', 'notes:12', [12, undefined]],
  ['./:12', ':12', [undefined, undefined]],
])('%s opens %s at %j', (typed, path, position) => {
  const { line, column } = find(typed, path).query;
  expect([line, column]).toEqual(position);
});

test('a name that ends like a position comes before a position in a shorter name', () => {
  expect(find('notes:12', 'notes:12').score).toBeGreaterThan(find('notes:12', 'notes').score);
});

test('a backslash is a separator on Windows alone', () => {
  expect(find('a\\b', 'a\\b')).toBeDefined();
  expect(find('a\\b', 'a/b')).toBeUndefined();
  expect(find('C:\\w\\a\\b', 'a/b', 'C:\\w').query.words).toEqual(['a/b']);
});

test.each([
  ['caf\xe9', 'cafe\u0301'],
  ['cafe\u0301', 'caf\xe9'],
  ['한글', '한글'.normalize('NFD')],
  ['a↵b', 'a\nb'],
  ['men\ufffd', 'men\udcfc'],
])('%j matches every letter of %j', (typed, path) => {
  expect(find(typed, path).positions).toHaveLength(shownAs(path).length);
});
