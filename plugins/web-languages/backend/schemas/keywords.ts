// The keywords of JSON Schema, as far as joining schema files needs to know them.
import { t } from 'mullion';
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

/** Says in a sentence what is wrong with a keyword's value. */
export function faultOf(keyword: string, value: unknown): string | undefined {
  if (REFERENCES.has(keyword))
    return typeof value === 'string' ? undefined : t('"{keyword}" must be text.', { keyword });
  if (keyword === 'enum')
    return Array.isArray(value) ? undefined : t('"{keyword}" must be a list.', { keyword });
  if (keyword === 'type')
    return [value].flat().every((each) => TYPES.includes(each))
      ? undefined
      : t('"{keyword}" must be one of {types}.', { keyword, types: TYPES.join(', ') });
  if (LISTS.includes(keyword))
    return Array.isArray(value) && value.every(isSchema)
      ? undefined
      : t('"{keyword}" must be a list of schemas.', { keyword });
  if (WITH_SCHEMAS.has(keyword))
    return [value].flat().every(isSchema)
      ? undefined
      : t('"{keyword}" must be a schema.', { keyword });
  if (!WITH_NAMED_SCHEMAS.has(keyword)) return undefined;
  const isRight = (each: unknown): boolean =>
    isSchema(each) || (keyword === 'dependencies' && Array.isArray(each));
  return isFields(value) && Object.values(value).every(isRight)
    ? undefined
    : t('"{keyword}" must have a schema for each name.', { keyword });
}
