import fc from 'fast-check';
import { TextContentBuilder, piecesOf } from '../../../renderer/workspace/text-content';
import { differenceOf } from '../../../renderer/workspace/text-difference';
import { PLAIN_UTF8 } from '../../../shared/base/encodings';
import { PIECE_LENGTH } from '../../../shared/ipc/texts';

const contentOf = (...pieces) =>
  pieces.reduce((builder, each) => builder.add(each), new TextContentBuilder()).finish(PLAIN_UTF8);
const text = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n'), maxLength: 8 });

test('a text reads the same wherever it is cut, and is written as it came', () => {
  fc.assert(
    fc.property(fc.array(text, { maxLength: 5 }), (pieces) => {
      const whole = pieces.join('');
      const content = contentOf(...pieces);
      expect(content.text.toString()).toBe(whole.replace(/\r\n?/g, '\n'));
      expect([...piecesOf(content)].join('')).toBe(whole);
      expect(content.ends.usual).toBe(contentOf(whole).ends.usual);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('no piece of a long line ends inside a character', () => {
  const line = `a${'😀'.repeat(PIECE_LENGTH)}`;
  const pieces = [...piecesOf(contentOf(`first\r\n${line}\r\nlast`))];
  expect(
    pieces.filter((each) => each.length > PIECE_LENGTH || /\p{Surrogate}/u.test(each)),
  ).toEqual([]);
  expect(pieces.join('') === `first\r\n${line}\r\nlast`).toBe(true);
});

test('the difference of two long texts is only what lies between their common ends', async () => {
  const long = 'line\n'.repeat(PIECE_LENGTH / 2);
  const [before, after] = ['old', 'newer'].map((word) => contentOf(long + word + long).text);
  const { from, to, insert } = await differenceOf(before, after);
  expect([from, to, insert.toString()]).toEqual([long.length, long.length + 3, 'newer']);
});

test.each([
  ['a😀b', 'a😁b', '😁'],
  ['a\u{1F600}b', 'a\u{1FA00}b', '\u{1FA00}'],
])('the difference between %s and %s holds whole characters', async (before, after, inserted) => {
  const { from, to, insert } = await differenceOf(contentOf(before).text, contentOf(after).text);
  expect([from, to, insert.toString()]).toEqual([1, 3, inserted]);
});
