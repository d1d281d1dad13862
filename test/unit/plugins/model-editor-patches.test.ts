import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { JsonModel, MAX_LENGTH } from '../../../plugins/model-editor/json-model';
import {
  endOf,
  keyOf,
  membersOf,
  parseJson,
  valueNodeOf,
  valueOf,
} from '../../../plugins/model-editor/json/parse';
import { patchText } from '../../../plugins/model-editor/json/patch-text';
import { applyPatch } from '../../../shared/forms/json-patch';

const add = (path, value) => ({ op: 'add', path, value });
const replace = (path, value) => ({ op: 'replace', path, value });
const remove = (path) => ({ op: 'remove', path });
const move = (from, path) => ({ op: 'move', from, path });
const read = (text) => {
  const root = parseJson(text);
  return root && valueOf(root);
};

test.each([
  [
    'replaces only the value',
    '{ "a" : 1 /* c */, "b": 1e999 }',
    replace('/a', 'x'),
    '{ "a" : "x" /* c */, "b": 1e999 }',
  ],
  ['keeps the spelling of an equal value', '[1.0]', replace('/0', 1), '[1.0]'],
  [
    'replaces only what differs in an object',
    '{"a":{"n":12345678901234567890,/*c*/"b":1}}',
    replace('/a', { n: Number('12345678901234567890'), b: 2 }),
    '{"a":{"n":12345678901234567890,/*c*/"b":2}}',
  ],
  [
    'replaces only what differs in an array',
    '[1.0, /* c */ 3.0]',
    replace('', [1, 2, 3]),
    '[1.0, 2, /* c */ 3.0]',
  ],
  [
    'adds after the comment of the last line',
    '{\n  "a": [1,2] // c\n}',
    add('/b', 2),
    '{\n  "a": [1,2], // c\n  "b": 2\n}',
  ],
  [
    'follows tabs and trailing commas',
    '{\n\t"a": 1,\n}',
    add('/b', { c: [1] }),
    '{\n\t"a": 1,\n\t"b": {\n\t\t"c": [\n\t\t\t1\n\t\t]\n\t},\n}',
  ],
  [
    'keeps one line as one line',
    '{ "a": 1 }',
    add('/b', { c: [1, 2] }),
    '{ "a": 1, "b": { "c": [1, 2] } }',
  ],
  ['keeps a minified text minified', '{"a":{}}', add('/a/b', [1, 2]), '{"a":{"b":[1,2]}}'],
  [
    'writes a row like its neighbour',
    '[\n  { "a": 1 }\n]',
    add('/1', { a: 2 }),
    '[\n  { "a": 1 },\n  { "a": 2 }\n]',
  ],
  [
    'opens an empty container',
    '{\n    "a": []\n}',
    add('/a/-', 1),
    '{\n    "a": [\n        1\n    ]\n}',
  ],
  [
    'adds after the comments of an empty container',
    '{\n  // c\n}',
    add('/a', 1),
    '{\n  // c\n  "a": 1\n}',
  ],
  [
    'inserts before the comment of the next item',
    '[\n  // c\n  2\n]',
    add('/0', 1),
    '[\n  1,\n  // c\n  2\n]',
  ],
  ['fills an empty text', '', add('', { a: 1 }), '{\n  "a": 1\n}\n'],
  ['fills a text of comments', '// c', add('', { a: 1 }), '// c\n{\n  "a": 1\n}\n'],
  ['removes a whole line', '{\n  "a": 1,\n  "b": 2\n}', remove('/a'), '{\n  "b": 2\n}'],
  [
    'removes the last comma too',
    '{\n  "a": 1, // c\n  "b": 2\n}',
    remove('/b'),
    '{\n  "a": 1 // c\n}',
  ],
  [
    'keeps the comments around what it removes',
    '{\n  // c\n  "a": 1, // d\n  "b": 2\n}',
    remove('/a'),
    '{\n  // c\n  // d\n  "b": 2\n}',
  ],
  ['removes within a line', '[1, 2, 3]', remove('/2'), '[1, 2]'],
  ['closes an emptied container', '{ "a": [\n  1\n] }', remove('/a/0'), '{ "a": [] }'],
  ['edits the last of a repeated key', '{"a":1,"a":2}', replace('/a', 3), '{"a":1,"a":3}'],
  ['removes every repetition of a key', '{"a":1,"b":0,"a":2}', remove('/a'), '{"b":0}'],
  [
    'renames a key in its place',
    '{ "a/~": 1, /* c */ "b": 2 }',
    move('/a~1~0', '/"'),
    '{ "\\"": 1, /* c */ "b": 2 }',
  ],
  [
    'moves an item with its comments',
    '[\n  // a\n  1, // aa\n  2 // bb\n]',
    move('/0', '/1'),
    '[\n  2, // bb\n  // a\n  1 // aa\n]',
  ],
  [
    'leaves a comment that stands apart',
    '[\n  // all\n\n  1,\n  2\n]',
    move('/1', '/0'),
    '[\n  // all\n\n  2,\n  1\n]',
  ],
  ['moves within a line', '[/* a */ 1, 2 /* b */]', move('/0', '/1'), '[2 /* b */, /* a */ 1]'],
  [
    'lets no moved comment swallow the bracket',
    '[1, // a\n 2]',
    move('/0', '/1'),
    '[2,\n 1 // a\n ]',
  ],
  [
    'takes __proto__ for a key like any other',
    '{"__proto__":{"a":1}}',
    replace('/__proto__/a', 2),
    '{"__proto__":{"a":2}}',
  ],
])('a patch %s', (_name, before, operation, after) => {
  expect(patchText(before, [operation]).text).toBe(after);
});

test.each([remove('/b'), replace('/a/0', 1), add('/a/b', 1), add('/l/2', 1), move('/a', '/l/0')])(
  'a patch that does not fit the text is refused: %j',
  (operation) => expect(() => patchText('{ "a": 1, "l": [] }', [operation])).toThrow(),
);

test.each([
  ['{\n  "a": 1\n  "b": 2\n}', 'Line 3, column 3: A comma is expected.'],
  ['{ "a": ', 'Line 1, column 8: A value is expected.'],
  ['['.repeat(100_000), 'Line 1, column 101: Values are nested more than 100 deep.'],
  ['[},'.repeat(100_000), 'Values are nested more than 100 deep.'],
])('a text that does not parse says where (%#)', (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

describe('for random documents and patches', () => {
  const key = fc.constantFrom('a', 'b', 'c', 'a/b', '~', '', '// no', '__proto__');
  const gap = fc
    .array(fc.constantFrom('', ' ', '\t', '\n', '\n  ', '\n\n', '/*#*/', '/*#,\n]*/', '//#,"\n'), {
      maxLength: 3,
    })
    .map((parts) => parts.join(''));
  const padded = (inner) => fc.tuple(gap, inner, gap).map((parts) => parts.join(''));
  const container = (open, member, close) =>
    fc
      .tuple(fc.array(padded(member), { maxLength: 4 }), fc.boolean(), gap)
      .map(([members, hasComma, last]) => {
        const comma = hasComma && members.length > 0 ? ',' : '';
        return `${open}${members.join(',')}${comma}${last}${close}`;
      });
  const { holder } = fc.letrec((tie) => ({
    literal: fc.constantFrom(
      '1',
      '1.50',
      '1e999',
      '12345678901234567890',
      'null',
      '"\\u00e9"',
      '"/*,*/"',
    ),
    value: fc.oneof({ maxDepth: 3 }, tie('literal'), tie('holder')),
    property: fc
      .tuple(key, gap, gap, tie('value'))
      .map(([name, a, b, value]) => `"${name}"${a}:${b}${value}`),
    holder: fc.oneof(container('[', tie('value'), ']'), container('{', tie('property'), '}')),
  }));
  /** Each comment gets a number of its own. */
  const document = padded(holder).map((text) => text.replace(/#/g, (_, offset) => `#${offset}#`));
  const value = fc.constantFrom(7, 'new\n"', null, [], {}, [1, [2]], { a: 1, b: { c: [] } });
  const choice = fc.record({
    kind: fc.nat(3),
    place: fc.nat(),
    first: fc.nat(),
    second: fc.nat(),
    key,
    value,
  });

  const escaped = (name) => name.replaceAll('~', '~0').replaceAll('/', '~1');
  const commentsIn = (text) => text.match(/#\d+#/g) ?? [];

  function containersIn(node, pointer = '') {
    if (!node.children) return [];
    const named = membersOf(node).map((member, index) => [
      node.type === 'array' ? String(index) : keyOf(member),
      member,
    ]);
    const inner = [...new Map(named)].flatMap(([name, member]) =>
      containersIn(valueNodeOf(member), `${pointer}/${escaped(name)}`),
    );
    return [{ node, pointer, named }, ...inner];
  }

  /** An operation that fits the text, its container, and the members that it may rewrite. */
  function operationFor(text, { kind, place, first, second, key, value }) {
    const all = containersIn(parseJson(text));
    const { node, pointer, named } = all[place % all.length];
    const at = (name) => `${pointer}/${escaped(String(name))}`;
    const called = (name) => named.filter(([each]) => each === name).map(([, member]) => member);
    const isArray = node.type === 'array';
    if (kind === 0 || named.length === 0) {
      const operation = add(at(isArray ? first % (named.length + 1) : key), value);
      return { operation, node, own: called(key) };
    }
    const [name] = named[first % named.length];
    if (kind === 1) return { operation: remove(at(name)), node, own: called(name) };
    if (kind === 2 || called(key).length > 0)
      return { operation: replace(at(name), value), node, own: called(name) };
    if (!isArray)
      return { operation: move(at(name), at(key)), node, own: [], renamed: called(name) };
    return { operation: move(at(name), at(second % named.length)), node, own: [] };
  }

  test('the text reads as the patched value, and all that the patch is not about stays', () => {
    const check = (original, choices) => {
      let text = original;
      const patch = [];
      for (const each of choices) {
        const { operation, node, own, renamed = [] } = operationFor(text, each);
        const after = patchText(text, [operation]).text;
        const errors = [];
        parse(after, errors, { allowTrailingComma: true });
        expect(errors).toEqual([]);
        expect(read(after)).toEqual(applyPatch(read(text), [operation]));
        expect(after.startsWith(text.slice(0, node.offset + 1))).toBe(true);
        expect(after.endsWith(text.slice(endOf(node) - 1))).toBe(true);

        const sourceOf = (member) => text.slice(member.offset, endOf(member));
        for (const member of membersOf(node).filter((other) => !own.includes(other)))
          expect(after).toContain(
            sourceOf(renamed.includes(member) ? valueNodeOf(member) : member),
          );
        const inside = own.flatMap((member) => commentsIn(sourceOf(member)));
        const outside = (source) =>
          commentsIn(source).filter((comment) => !inside.includes(comment));
        if (operation.op === 'move') expect(outside(after).sort()).toEqual(outside(text).sort());
        else expect(outside(after)).toEqual(outside(text));
        text = after;
        patch.push(operation);
      }
      expect(read(patchText(original, patch).steps.reduce(edited, original))).toEqual(read(text));
    };
    fc.assert(fc.property(document, fc.array(choice, { minLength: 1, maxLength: 4 }), check), {
      seed: 20_260_101,
      numRuns: 300,
    });
  });
});

function edited(text, edits) {
  return edits.reduceRight(
    (result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to),
    text,
  );
}

describe('the model', () => {
  function modelOf(text) {
    const document = {
      text,
      joins: [],
      getText: () => document.text,
      getLength: () => document.text.length,
      getVersion: () => document.joins.length,
      applyEdits(edits, _origin, { join }) {
        document.text = edited(document.text, edits);
        document.joins.push(join);
      },
    };
    return { document, model: new JsonModel(document) };
  }

  test('makes one step of a patch, and of the typing in one field', () => {
    const { document, model } = modelOf('{}');
    model.apply([add('/a', 1), add('/b', 1)]);
    model.apply([replace('/a', 2)], 'a');
    model.apply([replace('/a', 3)], 'a');
    model.apply([replace('/b', 3)], 'b');
    model.endTyping();
    model.apply([replace('/b', 4)], 'b');
    expect(document.joins).toEqual([false, true, false, true, false, false]);
  });

  test('puts a key back in its place when its field is emptied and filled again', () => {
    const { document, model } = modelOf('{\n  "a": "x", // c\n  "b": 1\n}');
    model.apply([remove('/a')], 'a');
    model.apply([add('/a', 'y')], 'a');
    expect(document.text).toBe('{\n  "a": "y", // c\n  "b": 1\n}');
  });

  test('keeps the comments of a group whose last field is emptied', () => {
    const { document, model } = modelOf('{ "g": { /* c */ "h": { "a": "x" } } }');
    model.apply([remove('/g')], 'a');
    expect(document.text).toBe('{ "g": { /* c */ } }');
    model.apply([add('/g', { h: { a: 'y' } })], 'a');
    expect(document.text).toBe('{ "g": { /* c */ "h": { "a": "y" } } }');
  });

  test('keeps an edit that came between the emptying and the filling', () => {
    const { document, model } = modelOf('{ "a": "x", "b": 1 }');
    model.apply([remove('/a')], 'a');
    document.applyEdits([{ from: 0, to: 0, insert: '// new\n' }], undefined, {});
    model.apply([add('/a', 'y')], 'a');
    expect(document.text).toBe('// new\n{ "b": 1, "a": "y" }');
  });

  test('changes nothing if a later operation fails', () => {
    const { document, model } = modelOf('{}');
    expect(() => model.apply([add('/a', 1), remove('/b')])).toThrow('/b');
    expect(document.text).toBe('{}');
  });

  test('refuses a text past the limit', () => {
    expect(modelOf(`1${' '.repeat(MAX_LENGTH - 1)}`).model.read()).toBe(1);
    expect(() => modelOf(`1${' '.repeat(MAX_LENGTH)}`).model.read()).toThrow('1,000,000');
  });
});
