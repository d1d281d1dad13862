import { dereference, validate, type OutputUnit, type Schema } from '@cfworker/json-schema';
import { childOf, copyJson, isJsonObject, jsonEqual, jsonTypeOf } from './json-values';

export type { Schema };
/** `true` and `false` are schemas too. */
export type AnySchema = Schema | boolean;

/** The validator takes the older drafts' keywords in this mode too, such as `definitions` and `dependencies`. */
const DRAFT = '2020-12';
const BASE = 'https://schema.invalid/';

/** The schemas that apply to one value, with `$ref`, `allOf` and the conditions worked out. The outermost comes first. */
export type Rules = readonly Schema[];

/** The outermost schema that has the keyword decides, so that a `title` beside a `$ref` wins. */
export function keywordOf<T = unknown>(rules: Rules, keyword: string): T | undefined {
  return rules.find((schema) => schema[keyword] !== undefined)?.[keyword] as T | undefined;
}

export const listOf = <T>(value: T | readonly T[] | undefined): readonly T[] =>
  value === undefined ? [] : ([value].flat() as T[]);

/** The types that all of the rules allow, or undefined if none of them names a type. */
export function typesOf(rules: Rules): string[] | undefined {
  const lists = rules.flatMap(({ type }) => (type === undefined ? [] : [listOf<string>(type)]));
  const allows = (list: readonly string[], type: string): boolean =>
    list.includes(type) || (type === 'integer' && list.includes('number'));
  if (lists.length === 0) return undefined;
  return [...new Set(lists.flat())].filter((type) => lists.every((list) => allows(list, type)));
}

/** A fraction counts as an `integer` here. It is a wrong value, but the same field can show it. */
export const hasType = (value: unknown, type: string): boolean =>
  jsonTypeOf(value) === (type === 'integer' ? 'number' : type);

/** A JSON Schema with its references resolved. It works on a copy, since the validator writes into its schema. */
export class SchemaDocument {
  readonly root: AnySchema;
  private readonly lookup: Record<string, AnySchema>;

  constructor(schema: object) {
    this.root = copyJson(schema) as Schema;
    this.lookup = dereference(this.root, undefined, new URL(BASE));
  }

  /** Every schema in the document, the root included. */
  all(): Schema[] {
    return [...new Set(Object.values(this.lookup))].filter((each) => typeof each === 'object');
  }

  /** What the schema's `$ref` leads to. Undefined if it has none, or the target is not in this document. */
  target({ __absolute_ref__: uri }: Schema): AnySchema | undefined {
    return uri === undefined ? undefined : this.lookup[uri];
  }

  /** @throws Error if the schema is wrong, as with a `$ref` that leads nowhere */
  errorsOf(schema: AnySchema, value: unknown): OutputUnit[] {
    return validate(value, schema, DRAFT, this.lookup, false).errors;
  }

  /** A wrong schema accepts nothing. */
  accepts(schema: AnySchema, value: unknown): boolean {
    try {
      return validate(value, schema, DRAFT, this.lookup, true).valid;
    } catch {
      return false;
    }
  }

  /** Follows `$ref`, `allOf`, `if` and the dependent schemas for this value. It leaves `oneOf` and `anyOf` to the caller. */
  rulesFor(schemas: readonly AnySchema[], value: unknown): Schema[] {
    const rules = new Set<Schema>();
    const add = (schema: AnySchema | undefined): void => {
      if (!isJsonObject(schema) || rules.has(schema)) return;
      rules.add(schema);
      add(this.target(schema));
      listOf(schema.allOf).forEach(add);
      // A group that has no value yet shows the fields that it would have if it were empty.
      if (schema.if !== undefined)
        add(this.accepts(schema.if, value ?? {}) ? schema.then : schema.else);
      const dependent = { ...schema.dependencies, ...schema.dependentSchemas };
      for (const [key, each] of Object.entries(dependent))
        if (childOf(value, key) !== undefined) add(each as AnySchema);
    };
    schemas.forEach(add);
    return [...rules];
  }

  /**
   * The index of the branch of a `oneOf` or an `anyOf` that the value is meant as, even if it is not valid yet.
   * @param preferred the user's choice. It stands unless the value's type or a constant rules it out.
   */
  branchFor(branches: readonly AnySchema[], value: unknown, preferred?: number): number {
    if (value === undefined) return preferred ?? 0;
    const all = branches.map((_, index) => index);
    const plausible = all.filter((index) => this.isPlausible(branches[index] ?? false, value));
    if (preferred !== undefined && plausible.includes(preferred)) return preferred;
    if (plausible.length <= 1) return plausible[0] ?? 0;
    const scores = plausible.map((index) => this.score(branches[index] ?? false, value));
    return plausible[scores.indexOf(Math.max(...scores))] ?? 0;
  }

  private isPlausible(branch: AnySchema, value: unknown): boolean {
    const rules = this.rulesFor([branch], value);
    const contradicts = (inner: Rules, given: unknown): boolean =>
      given !== undefined && inner.some((each) => !allowsAsConstant(each, given));
    if (typesOf(rules)?.some((type) => hasType(value, type)) === false) return false;
    if (contradicts(rules, value)) return false;
    return rules.every(({ properties = {} }) =>
      Object.entries(properties).every(([key, schema]) => {
        const given = childOf(value, key);
        return !contradicts(this.rulesFor([schema], given), given);
      }),
    );
  }

  /** A branch that accepts the value beats any that does not. After that, the more of its keys it knows, the better. */
  private score(branch: AnySchema, value: unknown): number {
    const rules = this.rulesFor([branch], value);
    const keys = isJsonObject(value) ? Object.keys(value) : [];
    const known = keys.filter((key) =>
      rules.some(({ properties }) => childOf(properties, key) !== undefined),
    );
    return known.length + (this.accepts(branch, value) ? keys.length + 1 : 0);
  }
}

/** The one value that the schema allows, in a list, or undefined if it allows several. */
export function constantOf(schema: Schema): [unknown] | undefined {
  if (schema.const !== undefined) return [schema.const];
  return Array.isArray(schema.enum) && schema.enum.length === 1 ? [schema.enum[0]] : undefined;
}

function allowsAsConstant(schema: Schema, value: unknown): boolean {
  const constant = constantOf(schema);
  return !constant || jsonEqual(constant[0], value);
}
