// What is wrong with a value, in a person's words and at the field that it concerns. No message quotes the value, which may be a password.
import { messageOf } from '../base/unexpected-error';
import { labelOfValue, propertiesOf, requiredKeysOf, shapeOf } from './field-shape';
import { childOf, jsonEqual, pointerOf, type ValuePath } from './json-values';
import { keywordOf, listOf, SchemaDocument, type AnySchema, type Schema } from './schema-document';
import { violationsOf, type Violation } from './validator-errors';

/** Something that is wrong with a form's value. */
export interface FormProblem {
  /** The JSON Pointer of the field, such as `/servers/0/port`. It is empty for the value as a whole. */
  readonly path: string;
  /** A sentence to show at the field. */
  readonly message: string;
}

export const MISSING = 'A value is required.';
const NOT_A_CHOICE = 'Choose one of the listed values.';

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  object: 'a group of values in { }',
  array: 'a list in [ ]',
  null: 'null',
};

const FORMAT_NAMES: Record<string, string> = {
  date: 'a date, such as 2030-12-31',
  time: 'a time, such as 14:30:00Z',
  'date-time': 'a date with a time, such as 2030-12-31T14:30:00Z',
  uri: 'a full address, such as https://example.com',
  url: 'a full address, such as https://example.com',
  email: 'an email address',
  hostname: 'a host name, such as example.com',
  ipv4: 'an IPv4 address, such as 192.0.2.1',
  ipv6: 'an IPv6 address',
  regex: 'a regular expression',
  uuid: 'a UUID',
};

const counted = (count: unknown, one: string, many = `${one}s`): string =>
  `${String(count)} ${count === 1 ? one : many}`;

const WORDS: Record<string, (schema: Schema) => string> = {
  type: ({ type }) =>
    `Must be ${listOf<string>(type)
      .map((each) => TYPE_NAMES[each] ?? each)
      .join(' or ')}.`,
  const: (schema) => `Must be ${labelOfValue(schema.const)}.`,
  enum: () => NOT_A_CHOICE,
  format: ({ format = '' }) => `Must be ${FORMAT_NAMES[format] ?? `in the format ${format}`}.`,
  pattern: (schema) =>
    (schema.patternErrorMessage as string | undefined) ??
    `Must match the pattern ${schema.pattern}.`,
  minimum: ({ minimum }) => `Must be at least ${minimum}.`,
  maximum: ({ maximum }) => `Must be at most ${maximum}.`,
  exclusiveMinimum: ({ exclusiveMinimum }) => `Must be more than ${exclusiveMinimum}.`,
  exclusiveMaximum: ({ exclusiveMaximum }) => `Must be less than ${exclusiveMaximum}.`,
  multipleOf: ({ multipleOf }) => `Must be a multiple of ${multipleOf}.`,
  minLength: ({ minLength }) =>
    minLength === 1 ? MISSING : `Must have at least ${counted(minLength, 'character')}.`,
  maxLength: ({ maxLength }) => `Must have at most ${counted(maxLength, 'character')}.`,
  minItems: ({ minItems }) => `Needs at least ${counted(minItems, 'item')}.`,
  maxItems: ({ maxItems }) => `Takes at most ${counted(maxItems, 'item')}.`,
  minProperties: ({ minProperties }) =>
    `Needs at least ${counted(minProperties, 'entry', 'entries')}.`,
  maxProperties: ({ maxProperties }) =>
    `Takes at most ${counted(maxProperties, 'entry', 'entries')}.`,
  contains: () => 'Lacks an item of the required kind.',
  minContains: () => 'Has too few items of the required kind.',
  maxContains: () => 'Has too many items of one kind.',
  false: () => 'Is not allowed here. Remove it.',
};

/** Checks a value against a JSON Schema. A place has at most one problem. */
export function problemsOf(schema: object, value: unknown): FormProblem[] {
  return new ProblemFinder(new SchemaDocument(schema), new Map()).problemsOf(value);
}

export class ProblemFinder {
  /** @param chosenVariants the branches that the user has picked, by their pointers */
  constructor(
    private readonly document: SchemaDocument,
    private readonly chosenVariants: ReadonlyMap<string, number>,
  ) {}

  /** @param schema one of the document's, if not its root */
  problemsOf(value: unknown, schema = this.document.root): FormProblem[] {
    if (value === undefined) return [{ path: '', message: MISSING }];
    try {
      const byPath = new Map<string, FormProblem>();
      for (const problem of this.within(schema, value, []))
        if (!byPath.has(problem.path)) byPath.set(problem.path, problem);
      return [...byPath.values()];
    } catch (error) {
      const [cause] = messageOf(error).split(/\.?\s+Absolute URI|\.?\n/);
      return [{ path: '', message: `The form's schema cannot be used: ${cause}.` }];
    }
  }

  private within(schema: AnySchema, value: unknown, base: ValuePath): FormProblem[] {
    return violationsOf(this.document, schema, value).flatMap((violation) =>
      this.explain({ ...violation, path: [...base, ...violation.path] }),
    );
  }

  private explain(violation: Violation): FormProblem[] {
    const { keyword, schema, path, value, isKey } = violation;
    const at = (message: string, ...inner: ValuePath): FormProblem => ({
      path: pointerOf([...path, ...inner]),
      message,
    });
    if (/^(required|dependentRequired|dependencies)$/.test(keyword)) {
      const keys = [...requiredKeysOf([schema], value)];
      return keys.filter((key) => childOf(value, key) === undefined).map((key) => at(MISSING, key));
    }
    if (keyword === 'uniqueItems') {
      const items = value as unknown[];
      const repeat = items.findIndex(
        (item, index) => items.findIndex((each) => jsonEqual(each, item)) < index,
      );
      return [at('Is already in the list.', repeat)];
    }
    if (keyword === 'not') return [at(this.forbidden(schema))];
    if (keyword === 'oneOf' || keyword === 'anyOf') {
      const branches = schema[keyword] ?? [];
      const general = this.unfulfilled(schema, branches, keyword === 'oneOf', value);
      if (general) return [at(general)];
      const chosen = this.chosenVariants.get(pointerOf(path));
      const branch = branches[this.document.branchFor(branches, value, chosen)] ?? true;
      const inner = this.within(branch, value, path);
      return inner.length > 0 ? inner : [at('Fits several of the alternatives, and must fit one.')];
    }
    const message = WORDS[keyword]?.(schema) ?? 'Is not valid.';
    return [at(isKey ? `The name is not valid. ${message}` : message)];
  }

  /** The message for a union that is not drawn as variants, whose branches the user therefore never sees. */
  private unfulfilled(schema: Schema, branches: Schema[], onlyOne: boolean, value: unknown) {
    const { kind, variants } = shapeOf(this.document, [schema], value);
    if (variants) return undefined;
    if (kind === 'choice') return NOT_A_CHOICE;
    if (!branches.every(({ required }) => required)) return undefined;
    const names = branches.map(({ required = [] }) =>
      this.titlesOf(schema, required).join(' with '),
    );
    return `Fill in ${onlyOne ? 'exactly' : 'at least'} one of these: ${names.join(', ')}.`;
  }

  private forbidden(schema: Schema): string {
    const names = this.titlesOf(schema, schema.not?.required ?? []);
    if (names.length === 0) return 'This value is not allowed.';
    if (names.length === 1) return `Leave ${names.join('')} empty.`;
    return `These cannot be used together: ${names.join(', ')}.`;
  }

  private titlesOf(schema: Schema, keys: readonly string[]): string[] {
    const properties = propertiesOf(this.document.rulesFor([schema], undefined));
    return keys.map(
      (key) =>
        keywordOf<string>(this.document.rulesFor(properties.get(key) ?? [], undefined), 'title') ??
        key,
    );
  }
}
