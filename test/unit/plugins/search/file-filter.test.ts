import { FileFilter } from '../../../../plugins/search/backend/file-filter';
import { expandGlob, splitGlobs } from '../../../../plugins/search/backend/globs';
import { TypedNames } from '../../../../plugins/search/backend/typed-names';

test('commas part globs, except in braces, in a class and after a backslash', () => {
  expect(splitGlobs(' *.{ts,js},[,;]x , a\\,b,,[c, d], e\\, f')).toEqual([
    '*.{ts,js}',
    '[,;]x',
    'a\\,b',
    '[c',
    'd]',
    'e\\',
    'f',
  ]);
});

test('a glob takes each letter in either normalisation, and leaves classes alone', () => {
  expect(expandGlob('*.ts')).toEqual(['**/*.ts', '**/*.ts/**']);
  expect(expandGlob('./e\u0301*[\xe9]')[0]).toBe('/{\xe9,e\u0301}*[\xe9]');
});

test.each([
  ['app/[id]', 'app/[id]/page.tsx', ['/app/[id]']],
  ['app/[id]', 'lib/app/[id]/page.tsx', []],
  ['[id]/', 'lib/app/[id]/page.tsx', ['[id]']],
  ['./[id]', 'app/[id]/page.tsx', []],
  ['x, a,b, y', 'in/a,b', ['a,b']],
  ['x,  lead', ' lead', [' lead']],
  ['lead', ' lead', []],
  ['trail ', 'trail ', ['trail ']],
  ['two lines', 'two\nlines', ['two\nlines']],
  ['caf\xe9', 'cafe\u0301/a', ['cafe\u0301']],
  ['men\ufffd', 'men\udcfc', ['men\udcfc']],
  ['  ', '  ', []],
])('%j names in %j: %j', (text, file, names) => {
  expect(new TypedNames(text).foundIn(file)).toEqual(names);
});

test('a faulty glob is explained only by a name that holds it', () => {
  expect(new TypedNames('{a,b').explains('{a', ['x/{a,b'])).toBe(true);
  expect(new TypedNames('[id], *.{ts').explains('*.{ts', ['[id]/a.ts'])).toBe(false);
});

test('a name adds a glob only if a file has it', () => {
  const filter = new FileFilter('[a', ['[a']);
  expect(filter.globs(['b'])).toEqual([]);
  expect(filter.globs(['x/[a', 'y/[a'])).toEqual(['**/\\[a', '**/\\[a/**']);
});
