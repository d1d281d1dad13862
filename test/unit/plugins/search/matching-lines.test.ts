import { matchingLines } from '../../../../plugins/search/backend/matching-lines';

function textAround(text, withText = true) {
  const from = text.indexOf('needle');
  const matches = [{ from, to: from + 6, insert: '' }];
  return matchingLines({ path: '/a', text, firstLine: 1 }, matches, {
    replacement: '',
    withText,
  })[0].text;
}

test('a line comes with its exact text only if the query asks for that', () => {
  expect(textAround('a\n\t a needle \nb')).toBe('\t a needle ');
  expect(textAround('needle', false)).toBeUndefined();
});

test('of a very long line, the part around the match is given', () => {
  const filler = 'x'.repeat(1000);
  expect(textAround(`${filler}needle${filler}`)).toMatch(/^…x{250}needlex{244}…$/);
  expect(textAround(`${filler}needle`)).toMatch(/^…x{494}needle$/);
});
