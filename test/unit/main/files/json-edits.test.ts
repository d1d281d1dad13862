import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { withValueAt } from '../../../../main/files/json-edits';

const lines = (...all) => all.join('\n');

test.each([
  [
    'a new property leaves the last one’s comment on its line',
    lines('{', '  "a": 1 // about a', '}'),
    [['b'], [1]],
    lines('{', '  "a": 1, // about a', '  "b": [', '    1', '  ]', '}'),
  ],
  [
    'a removed property leaves the comments around it',
    lines('{', '  "a": 1, // about a', '  // more', '  "b": 2', '}'),
    [['b'], undefined],
    lines('{', '  "a": 1 // about a', '  // more', '}'),
  ],
  ['the only property takes its comma along', '{ "a": 1, }', [['a'], undefined], '{ }'],
  ['of two equal keys, the last is set', '{"a":1,"a":2}', [['a'], 3], '{"a":1,"a":3}'],
  ['both of two equal keys are removed', '{"a":1,"a":2}', [['a'], undefined], '{}'],
  ['nothing is added in order to remove', '{}', [['a', 'b'], undefined], '{}'],
  [
    'tabs, line ends and trailing commas stay as they are',
    '{\r\n\t"a": 1,\r\n}',
    [['b', 'c'], true],
    '{\r\n\t"a": 1,\r\n\t"b": {\r\n\t\t"c": true\r\n\t},\r\n}',
  ],
  [
    'an item that goes leaves the other items’ comments with them',
    lines('{ "a": [', '  1,', '  2, // two', '  3 // three', '] }'),
    [['a'], [2, 3]],
    lines('{ "a": [', '  2, // two', '  3 // three', '] }'),
  ],
])('%s', (_, text, [path, value], expected) => {
  expect(withValueAt(text, path, value)).toBe(expected);
});

test('any series of edits gives valid JSON with the right values and every comment', () => {
  const key = fc.constantFrom('a', 'b', 'c.d', 'e "f"');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 2, null, true, '', '// ,}'),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
  }));
  const start = fc.constantFrom(
    '{ /*1*/ "values": { /*2*/ } /*3*/ }',
    '//1\n{ "values": { "a": 1 /*2*/ , "b": 2, } } //3',
    '{\n  "values": { //1\n    "a": 1, //2\n    "b": 2 //3\n  }\n}',
    '{"values":{"a":1//1\r\n,/*2*/"b":2//3\r\n}}',
  );
  const edits = fc.array(fc.tuple(key, fc.option(value, { nil: undefined })));
  fc.assert(
    fc.property(start, edits, (first, all) => {
      let text = first;
      const expected = parse(first).values;
      for (const [name, next] of all) {
        text = withValueAt(text, ['values', name], next);
        expected[name] = next;
        const errors = [];
        expect(parse(text, errors, { allowTrailingComma: true }).values).toEqual(expected);
        expect(errors).toEqual([]);
      }
      expect(text.match(/\/[/*]\d/g)).toHaveLength(3);
    }),
    { numRuns: 500 },
  );
});
