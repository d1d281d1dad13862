import fc from 'fast-check';
import { editsFor } from '../../../../plugins/automation/replacements';

const named = (list) => list.map((each, index) => ({ ...each, name: `edits.${index}` }));
const edited = (text, ...list) =>
  editsFor(text, named(list)).reduceRight(
    (all, { from, to, insert }) => all.slice(0, from) + insert + all.slice(to),
    text,
  );

test('every edit refers to the text before the call, in any order', () => {
  expect(edited('a b', { oldText: 'b', newText: 'a' }, { oldText: 'a', newText: 'b' })).toBe('b a');
});

test('line ends of any kind match, and the new text is taken literally', () => {
  expect(edited('a\nb\n', { oldText: 'a\r\nb', newText: '$&\r\n$1' })).toBe('$&\n$1\n');
});

test('replaceAll takes each occurrence once', () => {
  expect(edited('aaaaa', { oldText: 'aa', newText: 'b', replaceAll: true })).toBe('bba');
});

test('the text around a change is not part of the edit, and no change is no edit', () => {
  const list = [
    { oldText: 'let a = 1;', newText: 'let a = 22;' },
    { oldText: 'same', newText: 'same' },
  ];
  expect(editsFor('let a = 1; same', named(list))).toEqual([{ from: 8, to: 9, insert: '22' }]);
});

test.each([
  ['a\nb\na', [{ oldText: 'a' }], /edits.0 occurs 2 times, on lines 1, 3\. Include more/],
  ['aaa', [{ oldText: 'aa' }], /occurs 2 times, on line 1\./],
  ['a', [{ oldText: 'z' }], /was not found. Read the document again/],
  ['\tif (a)', [{ oldText: '  if (a)' }], /only in its white space/],
  ['\nabc', [{ oldText: 'ab' }, { oldText: 'bc' }], /edits.0 and edits.1 overlap on line 2/],
  ['a', [{}], /exists already/],
  ['', [{}, {}], /overlap/],
])('%j refuses %j', (text, list, message) => {
  expect(() => edited(text, ...list.map((each) => ({ ...each, newText: 'x' })))).toThrow(message);
});

test('an edit gives what replaceAll of a string gives', () => {
  const piece = (minLength) =>
    fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀', '😁'), minLength });
  fc.assert(
    fc.property(piece(0), piece(1), piece(0), piece(0), (before, oldText, after, newText) => {
      const text = before + oldText + after;
      expect(edited(text, { oldText, newText, replaceAll: true })).toBe(
        text.replaceAll(oldText, newText),
      );
    }),
    { seed: 1 },
  );
});
