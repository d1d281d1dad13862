// Which texts of a JSON Schema a person reads.
import { isJsonObject } from '../../shared/forms/json-values';

const TEXTS = ['title', 'description', 'patternErrorMessage'];
/** These hold values, in which a key named "title" is only data. */
const VALUES = ['default', 'const', 'enum', 'examples', 'defaultSnippets'];
/** These hold schemas under names of the author's choice. */
const NAMED = /^(properties|patternProperties|definitions|\$defs|dependentSchemas|dependencies)$/;

export type Reword = (text: string) => string;

const mapValues = (object: object, map: (value: unknown, key: string) => unknown): object =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** A copy of the schema with other titles, descriptions and messages. */
export function withSchemaTexts<T>(schema: T, reword: Reword): T {
  if (Array.isArray(schema))
    return schema.map((each: unknown) => withSchemaTexts(each, reword)) as T;
  if (!isJsonObject(schema)) return schema;
  return mapValues(schema, (value, key) => {
    if (typeof value === 'string') return TEXTS.includes(key) ? reword(value) : value;
    if (VALUES.includes(key)) return value;
    return NAMED.test(key) && isJsonObject(value)
      ? mapValues(value, (each) => withSchemaTexts(each, reword))
      : withSchemaTexts(value, reword);
  }) as T;
}

/** A copy of a value, in which each text that its schema gives `"format": "message"` is another. */
export function withMessages<T>(value: T, schema: unknown, reword: Reword): T {
  if (!isJsonObject(schema)) return value;
  const { format, items, properties, additionalProperties } = schema as Record<string, unknown>;
  if (typeof value === 'string') return format === 'message' ? (reword(value) as T) : value;
  if (Array.isArray(value))
    return value.map((each: unknown) => withMessages(each, items, reword)) as T;
  if (!isJsonObject(value)) return value;
  const known = new Map(Object.entries(isJsonObject(properties) ? properties : {}));
  return mapValues(value, (each, key) =>
    withMessages(each, known.get(key) ?? additionalProperties, reword),
  ) as T;
}
