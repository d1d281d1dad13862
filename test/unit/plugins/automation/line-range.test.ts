import { lineRangeOf, MAX_CHARACTERS } from '../../../../plugins/automation/line-range';

test.each([
  ['a\nb\nc\n', 1, 9, { text: 'a\nb\nc\n', endLine: 3, lineCount: 3, truncated: false }],
  ['a\nb\nc', 2, 9, { text: 'b\nc', endLine: 3, lineCount: 3, truncated: false }],
  ['a\nb\nc', 2, 1, { text: 'b\n', endLine: 2, lineCount: 3, truncated: true }],
  ['', 1, 9, { text: '', endLine: 1, lineCount: 1, truncated: false }],
])('%j from line %d, at most %d', (text, line, limit, expected) => {
  expect(lineRangeOf(text, line, limit)).toEqual({ line, ...expected });
});

test('a line beyond the end is an error', () => {
  expect(() => lineRangeOf('a\nb\n', 3, 1)).toThrow('the text ends on line 2');
});

test('a long text comes in pieces of whole lines, which add up to it', () => {
  const whole = `${'x'.repeat(999)}\n`.repeat(250);
  const pieces = [lineRangeOf(whole, 1, 2000)];
  while (pieces.at(-1).truncated) pieces.push(lineRangeOf(whole, pieces.at(-1).endLine + 1, 2000));
  expect(pieces.map(({ endLine }) => endLine)).toEqual([100, 200, 250]);
  expect(pieces.map(({ text }) => text).join('')).toBe(whole);
});

test('a line that is too long by itself is cut between two characters', () => {
  const { text, truncated } = lineRangeOf(`x${'😀'.repeat(MAX_CHARACTERS)}`, 1, 1);
  expect([text.length, truncated]).toEqual([MAX_CHARACTERS - 1, true]);
});
