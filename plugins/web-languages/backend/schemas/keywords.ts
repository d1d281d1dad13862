// The keywords of JSON Schema, as far as joining schema files needs to know them.
import { isFields, isSchema } from './schema-file';

/** Their value is a schema, or a list of schemas. */
export const WITH_SCHEMAS = new Set([
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'items', 'prefixItems', 'contains'],
  ...['additionalItems', 'unevaluatedItems', 'additionalProperties', 'unevaluatedProperties'],
  'propertyNames',
]);

/** Their value has a schema for each key. */
export const WITH_NAMED_SCHEMAS = new Set([
  'properties',
  'patternProperties',
  'dependentSchemas',
  'dependencies',
]);

/** Their schemas apply to the same value as the schema around them, and not to a part of it. */
export const IN_PLACE = new Set([
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
  ...['dependentSchemas', 'dependencies'],
]);

/** The dynamic ones are taken to mean the schema that they name in their own file. */
export const REFERENCES = new Set(['$ref', '$dynamicRef', '$recursiveRef']);

/** They only give references something to name. */
export const FOR_REFERENCES = new Set([
  ...['$schema', '$id', 'id', '$anchor', '$dynamicAnchor', '$recursiveAnchor'],
  ...['definitions', '$defs'],
]);

const TYPES: unknown[] = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];
const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];

/** Says what is wrong with a keyword's value, in words that follow the keyword. */
export function faultOf(keyword: string, value: unknown): string | undefined {
  const unless = (isRight: boolean, fault: string) => (isRight ? undefined : fault);
  if (REFERENCES.has(keyword)) return unless(typeof value === 'string', 'must be text.');
  if (keyword === 'enum') return unless(Array.isArray(value), 'must be a list.');
  if (keyword === 'type')
    return unless(
      [value].flat().every((each) => TYPES.includes(each)),
      `must be one of ${TYPES.join(', ')}.`,
    );
  if (LISTS.includes(keyword))
    return unless(Array.isArray(value) && value.every(isSchema), 'must be a list of schemas.');
  if (WITH_SCHEMAS.has(keyword)) return unless([value].flat().every(isSchema), 'must be a schema.');
  if (!WITH_NAMED_SCHEMAS.has(keyword)) return undefined;
  const isRight = (each: unknown): boolean =>
    isSchema(each) || (keyword === 'dependencies' && Array.isArray(each));
  return unless(
    isFields(value) && Object.values(value).every(isRight),
    'must have a schema for each name.',
  );
}
