// The validator reports a flat list with an error for every level. This finds the causes in it, each with its schema.
import type { OutputUnit } from '@cfworker/json-schema';
import { childOf, isJsonObject, pathOf, valueAt, type ValuePath } from './json-values';
import type { AnySchema, Schema, SchemaDocument } from './schema-document';

/** A rule that a value breaks. */
export interface Violation {
  /** As the schema has it. It is `false` for a key or an item that is not allowed at all. */
  keyword: string;
  /** The schema that has the keyword. */
  schema: Schema;
  path: ValuePath;
  value: unknown;
  /** The key at the path breaks the rule, and not the value. */
  isKey: boolean;
  /** The validator's own words. They may quote the value. */
  text: string;
}

/** These keywords only say that there is an error further in. */
const WRAPPERS =
  /^(properties|(pattern|additional|unevaluated)Properties|propertyNames|items|(prefix|additional|unevaluated)Items|allOf|if|\$ref|\$recursiveRef|dependentSchemas)$/;
/** In a location, the name or the index after one of these is no keyword. */
const WITH_NAMES =
  /^(properties|patternProperties|dependentSchemas|dependencies|prefixItems|allOf|anyOf|oneOf)$/;
/** An error inside one of these is no cause by itself, since another branch or item might have passed. */
const ALTERNATIVES = ['anyOf', 'oneOf', 'contains'];

const namesOf = (location: string): string[] => pathOf(location.slice(1)).map(decodeURIComponent);

export function violationsOf(
  document: SchemaDocument,
  root: AnySchema,
  value: unknown,
): Violation[] {
  const errors = document.errorsOf(root, value);
  return errors.flatMap((error, index) => {
    if (WRAPPERS.test(error.keyword)) return [];
    const { schema, keywords } = locate(document, root, locationOf(errors, index));
    if (keywords.some((each) => ALTERNATIVES.includes(each))) return [];
    const path = pathIn(value, namesOf(error.instanceLocation));
    const isKey = keywords.includes('propertyNames');
    const found = isKey ? path.at(-1) : valueAt(value, path);
    return { keyword: error.keyword, schema, path, value: found, isKey, text: error.error };
  });
}

/** The error of a `false` schema does not say where that schema is. The error before it does. */
function locationOf(errors: readonly OutputUnit[], index: number): string {
  const located = errors.findLast(({ keyword }, at) => at <= index && keyword !== 'false');
  return located?.keywordLocation ?? '#';
}

/** Walks to the schema that holds the last keyword of the location, and notes the keywords on the way. */
function locate(document: SchemaDocument, root: AnySchema, location: string) {
  const names = namesOf(location).slice(0, -1);
  const keywords: string[] = [];
  let schema: unknown = root;
  for (let name = names.shift(); name !== undefined; name = names.shift()) {
    keywords.push(name);
    if (name === '$ref') schema = document.target(schema as Schema);
    else schema = childOf(schema, name);
    if (WITH_NAMES.test(name) || Array.isArray(schema))
      schema = childOf(schema, names.shift() ?? '');
  }
  return { schema: (isJsonObject(schema) ? schema : {}) as Schema, keywords };
}

/** An index into a list is a number. */
function pathIn(root: unknown, names: readonly string[]): ValuePath {
  let value = root;
  return names.map((name) => {
    const key = Array.isArray(value) ? Number(name) : name;
    value = childOf(value, key);
    return key;
  });
}
