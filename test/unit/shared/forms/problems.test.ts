import { formSchemaFaults } from '../../../../main/manifests/form-schema';
import { problemsOf } from '../../../../shared/forms/problems';

const object = (properties, more?) => ({ type: 'object', properties, ...more });
const found = (schema, value) =>
  problemsOf(schema, value).map(({ path, message }) => `${path} ${message}`);

test.each([
  [{ type: 'integer' }, 1.5, 'Must be a whole number.'],
  [{ type: ['string', 'null'] }, 1, 'Must be text or null.'],
  [{ minimum: 1 }, 0, 'Must be at least 1.'],
  [{ exclusiveMaximum: 1 }, 1, 'Must be less than 1.'],
  [{ multipleOf: 5 }, 7, 'Must be a multiple of 5.'],
  [{ minLength: 1 }, '', 'A value is required.'],
  [{ maxLength: 1 }, 'ab', 'Must have at most 1 character.'],
  [{ pattern: '^a' }, 'b', 'Must match the pattern ^a.'],
  [{ pattern: '^a', patternErrorMessage: 'Begin with a.' }, 'b', 'Begin with a.'],
  [{ format: 'uri' }, 'example', 'Must be a full address, such as https://example.com.'],
  [{ format: 'date' }, '2030-02-30', 'Must be a date, such as 2030-12-31.'],
  [{ enum: ['a', 'b'] }, 'c', 'Choose one of the listed values.'],
  [{ oneOf: [{ const: 1 }, { const: 2 }] }, 3, 'Choose one of the listed values.'],
  [{ minItems: 2 }, [1], 'Needs at least 2 items.'],
  [{ maxProperties: 1 }, { a: 1, b: 2 }, 'Takes at most 1 entry.'],
  [{ contains: { const: 1 } }, [2], 'Lacks an item of the required kind.'],
  [false, 1, 'Is not allowed here. Remove it.'],
])('%j says of %j: %s', (rules, value, message) => {
  expect(found(object({ a: rules }), { a: value })).toEqual([`/a ${message}`]);
});

test('a problem is at its own field, through references, lists and odd keys', () => {
  const schema = {
    $ref: '#/$defs/node',
    $defs: {
      node: object(
        { 'a/b ü%#': { type: 'string' }, oneOf: { items: { $ref: '#/$defs/node' } } },
        { required: ['name'], additionalProperties: { type: 'number' } },
      ),
    },
  };
  expect(found(schema, { name: 1, oneOf: [{ name: 1 }, { 'a/b ü%#': 1, x: '' }] })).toEqual([
    '/oneOf/1/name A value is required.',
    '/oneOf/1/a~1b ü%# Must be text.',
    '/oneOf/1/x Must be a number.',
  ]);
  expect(found({ uniqueItems: true }, [1, 2, 1])).toEqual(['/2 Is already in the list.']);
  expect(found({ propertyNames: { maxLength: 1 } }, { ab: 1 })).toEqual([
    '/ab The name is not valid. Must have at most 1 character.',
  ]);
});

test('of a union, only the problems of the branch that the value is meant as count', () => {
  const schema = {
    oneOf: [
      object({ kind: { const: 'file' }, path: { type: 'string' } }, { required: ['path'] }),
      object({ kind: { const: 'tcp' }, port: { type: 'integer' } }, { required: ['port'] }),
    ],
  };
  expect(found(schema, { kind: 'tcp' })).toEqual(['/port A value is required.']);
  expect(found(schema, { port: 'x' })).toEqual(['/port Must be a whole number.']);
  expect(found(schema, { path: 'a', port: 1 })).toEqual([
    ' Fits several of the alternatives, and must fit one.',
  ]);
  const either = object(
    { a: { title: 'Address' }, b: {} },
    { anyOf: [{ required: ['a'] }, { required: ['b'] }] },
  );
  expect(found(either, {})).toEqual([' Fill in at least one of these: Address, b.']);
});

test('no message quotes the value, and a wrong schema is a problem and no crash', () => {
  const schema = { type: 'string', format: 'password', minLength: 20, pattern: '^\\d', not: {} };
  expect(JSON.stringify(problemsOf(schema, 'hunter2'))).not.toContain('hunter2');
  expect(found({ $ref: '#/nowhere' }, 1)).toEqual([
    ` The form's schema cannot be used: Unresolved $ref "#/nowhere".`,
  ]);
});

test.each([
  [object({ a: { type: 'text' } }), 'properties.a.type', /must be "object" or/],
  [object({ a: { title: 1 } }), 'properties.a.title', /must be text/],
  [{ if: { pattern: '(' } }, 'if.pattern', /regular expression/],
  [object({ a: { $ref: '#/$defs/b' } }), 'properties.a.$ref', /there is no "#\/\$defs\/b"/],
  [{ $defs: { a: { $ref: '#/$defs/a' } } }, '$defs.a.$ref', /leads back to itself/],
  [object({ a: { type: 'integer', default: 'x' } }), 'properties.a.default', /whole number/],
])('the schema %j is wrong at %s', (schema, place, cause) => {
  const faults = formSchemaFaults(schema).map(({ path, message }) => [path.join('.'), message]);
  expect(faults).toEqual([[place, expect.stringMatching(cause)]]);
});

test('a schema that holds itself in a property is right', () => {
  expect(formSchemaFaults(object({ child: { $ref: '#' } }))).toEqual([]);
});
