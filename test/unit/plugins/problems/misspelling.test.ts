import { misspellingIn } from '../../../../plugins/problems/misspelling';

test.each([
  ['nme: is not a known key. Did you mean "name"?', 'nme', undefined, 'name'],
  [
    'main: the file indx.ts does not exist. Did you mean "index.ts"?',
    'main',
    'indx.ts',
    'index.ts',
  ],
  [
    'views[0].class: a.ts exports no "Clok". Did you mean "Clock"?',
    'views[0].class',
    'Clok',
    'Clock',
  ],
])('it reads %s', (message, field, value, correction) => {
  expect(misspellingIn(message)).toEqual({ field, value, correction });
});

test.each(['"square"', '"round" or "square"'])(
  'the allowed values %s are not taken for the misspelt one',
  (allowed) => {
    const message = `extensions.acme.shapes[0].shape: must be ${allowed}. Did you mean "square"?`;
    expect(misspellingIn(message)).toBeUndefined();
  },
);
