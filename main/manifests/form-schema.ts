// Checks the JSON Schema of a form, as a manifest or a schema file gives it.
import { messageOf } from '../../shared/base/unexpected-error';
import { isJsonObject } from '../../shared/forms/json-values';
import { ProblemFinder } from '../../shared/forms/problems';
import { listOf, SchemaDocument, type Schema } from '../../shared/forms/schema-document';
import { inEnglish } from '../../shared/l10n/translate';
import type { JsonPath } from '../../shared/manifests/manifest';
import { problemsOf } from './schema-problems';
import { schemaSchema } from './schema-schema';

export interface SchemaFault {
  /** Inside the schema. */
  path: JsonPath;
  /** Words that follow the name of the field, as in the other messages about a manifest. */
  message: string;
}

/** Finds wrong keywords, references that lead nowhere or in a circle, and defaults that their own schema refuses. */
export function formSchemaFaults(schema: unknown): SchemaFault[] {
  const faults: SchemaFault[] = [];
  problemsOf(schemaSchema, schema, (path, message) => {
    faults.push({ path, message });
    return { severity: 'error', file: '', line: 1, column: 1, message };
  });
  if (faults.length > 0) return faults;
  try {
    return faultsIn(new SchemaDocument(schema as object));
  } catch (error) {
    return [{ path: [], message: `cannot be used: ${messageOf(error)}` }];
  }
}

function faultsIn(document: SchemaDocument): SchemaFault[] {
  const paths = pathsIn(document.root);
  const faultsAt = (keyword: string, check: (schema: Schema) => string | undefined) =>
    document.all().flatMap((schema) => {
      const message = schema[keyword] === undefined ? undefined : check(schema);
      return message ? { path: [...(paths.get(schema) ?? []), keyword], message } : [];
    });
  const references = faultsAt('$ref', (schema) => {
    if (document.target(schema) === undefined)
      return `there is no "${schema.$ref}" in this schema. A reference must stay inside its schema, as "#/$defs/name" does.`;
    return leadsToItself(document, schema) ? 'leads back to itself, with no end.' : undefined;
  });
  if (references.length > 0) return references;
  return faultsAt('default', (schema) => {
    // Empty text is a usual way to say that there is no default.
    if (schema.default === '') return undefined;
    const [problem] = new ProblemFinder(document, new Map()).problemsOf(schema.default, schema);
    return (
      problem &&
      `does not fit its own schema${problem.path && ` at ${problem.path}`}: ${inEnglish(problem.message)}`
    );
  });
}

/** Recursion is fine only if it goes into a property or an item on its way. */
function leadsToItself(document: SchemaDocument, start: Schema): boolean {
  const next = (schema: Schema): unknown[] => [
    document.target(schema),
    ...[schema.allOf, schema.anyOf, schema.oneOf].flatMap(listOf),
  ];
  // A set's iterator also visits what is added on the way.
  const reached = new Set(next(start));
  for (const each of reached)
    if (isJsonObject(each)) for (const more of next(each)) reached.add(more);
  return reached.has(start);
}

function pathsIn(value: unknown, path: JsonPath = [], paths = new Map<unknown, JsonPath>()) {
  if (typeof value !== 'object' || value === null) return paths;
  paths.set(value, path);
  for (const [key, child] of Object.entries(value))
    pathsIn(child, [...path, Array.isArray(value) ? Number(key) : key], paths);
  return paths;
}
