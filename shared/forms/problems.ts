// What is wrong with a value, in a person's words and at the field that it concerns. No message quotes the value, which may be a password.
import { Locale } from '../l10n/locale';
import { t } from '../l10n/translate';
import { propertiesOf, requiredKeysOf, shapeOf, shownTextOf } from './field-shape';
import { childOf, jsonEqual, pointerOf, type ValuePath } from './json-values';
import { keywordOf, listOf, SchemaDocument, type AnySchema, type Schema } from './schema-document';
import { causeOfSchemaFailure } from './schema-failure';
import { violationsOf, type Violation } from './validator-errors';

/** Something that is wrong with a form's value. */
export interface FormProblem {
  /** The JSON Pointer of the field, such as `/servers/0/port`. It is empty for the value as a whole. */
  readonly path: string;
  /** A sentence to show at the field. */
  readonly message: string;
}

export const missingValue = (): string => t('A value is required.');

/** A plugin's own check may say so too, and says it in English if the plugin has no translation. */
export const saysValueIsMissing = (message: string): boolean =>
  message === missingValue() || message === 'A value is required.';

export const notAChoice = (): string => t('Choose one of the listed values.');

const TYPE_PROBLEMS: Record<string, () => string> = {
  string: () => t('Must be text.'),
  number: () => t('Must be a number.'),
  integer: () => t('Must be a whole number.'),
  boolean: () => t('Must be true or false.'),
  object: () => t('Must be a group of values in {braces}.', { braces: '{ }' }),
  array: () => t('Must be a list in [ ].'),
};

/** A schema may allow any combination of types, and those are too many for a sentence each. */
const TYPE_NAMES: Record<string, () => string> = {
  string: () => t('text', {}, 'what a value must be'),
  number: () => t('a number', {}, 'what a value must be'),
  integer: () => t('a whole number', {}, 'what a value must be'),
  boolean: () => t('true or false', {}, 'what a value must be'),
  object: () => t('a group of values in {braces}', { braces: '{ }' }, 'what a value must be'),
  array: () => t('a list in [ ]', {}, 'what a value must be'),
};

const notAnAddress = (): string => t('Must be a full address, such as https://example.com.');

const FORMAT_PROBLEMS: Record<string, () => string> = {
  date: () => t('Must be a date, such as 2030-12-31.'),
  time: () => t('Must be a time, such as 14:30:00Z.'),
  'date-time': () => t('Must be a date with a time, such as 2030-12-31T14:30:00Z.'),
  uri: notAnAddress,
  url: notAnAddress,
  email: () => t('Must be an email address.'),
  hostname: () => t('Must be a host name, such as example.com.'),
  ipv4: () => t('Must be an IPv4 address, such as 192.0.2.1.'),
  ipv6: () => t('Must be an IPv6 address.'),
  regex: () => t('Must be a regular expression.'),
  uuid: () => t('Must be a UUID.'),
};

function wrongType(schema: Schema): string {
  const types = listOf<string>(schema.type);
  const sentence = types.length === 1 ? TYPE_PROBLEMS[types.join()] : undefined;
  if (sentence) return sentence();
  const [first = '', ...others] = types.map((each) => TYPE_NAMES[each]?.() ?? each);
  const value = others.reduce((one, other) => t('{one} or {other}', { one, other }), first);
  return t('Must be {value}.', { value });
}

/** English has only commas in this style, which suits both "and" and "or". */
const enumerated = (names: readonly string[]): string =>
  new Intl.ListFormat(Locale.tag, { style: 'narrow' }).format(names);

/** A limit is written as the user would type it, without grouping. */
const WORDS: Record<string, (schema: Schema) => string> = {
  type: wrongType,
  const: (schema) => t('Must be {value}.', { value: shownTextOf(schema.const) }),
  enum: notAChoice,
  format: ({ format = '' }) =>
    FORMAT_PROBLEMS[format]?.() ?? t('Must be in the format {format}.', { format }),
  pattern: (schema) =>
    (schema.patternErrorMessage as string | undefined) ??
    t('Must match the pattern {pattern}.', { pattern: schema.pattern }),
  minimum: ({ minimum }) => t('Must be at least {limit}.', { limit: shownTextOf(minimum) }),
  maximum: ({ maximum }) => t('Must be at most {limit}.', { limit: shownTextOf(maximum) }),
  exclusiveMinimum: ({ exclusiveMinimum }) =>
    t('Must be more than {limit}.', { limit: shownTextOf(exclusiveMinimum) }),
  exclusiveMaximum: ({ exclusiveMaximum }) =>
    t('Must be less than {limit}.', { limit: shownTextOf(exclusiveMaximum) }),
  multipleOf: ({ multipleOf }) =>
    t('Must be a multiple of {step}.', { step: shownTextOf(multipleOf) }),
  minLength: ({ minLength }) =>
    minLength === 1
      ? missingValue()
      : t(
          '{count, plural, one {Must have at least {count} character.} other {Must have at least {count} characters.}}',
          { count: minLength },
        ),
  maxLength: ({ maxLength }) =>
    t(
      '{count, plural, one {Must have at most {count} character.} other {Must have at most {count} characters.}}',
      { count: maxLength },
    ),
  minItems: ({ minItems }) =>
    t('{count, plural, one {Needs at least {count} item.} other {Needs at least {count} items.}}', {
      count: minItems,
    }),
  maxItems: ({ maxItems }) =>
    t('{count, plural, one {Takes at most {count} item.} other {Takes at most {count} items.}}', {
      count: maxItems,
    }),
  minProperties: ({ minProperties }) =>
    t(
      '{count, plural, one {Needs at least {count} entry.} other {Needs at least {count} entries.}}',
      { count: minProperties },
    ),
  maxProperties: ({ maxProperties }) =>
    t(
      '{count, plural, one {Takes at most {count} entry.} other {Takes at most {count} entries.}}',
      { count: maxProperties },
    ),
  contains: () => t('Lacks an item of the required kind.'),
  minContains: () => t('Has too few items of the required kind.'),
  maxContains: () => t('Has too many items of one kind.'),
  false: () => t('Is not allowed here. Remove it.'),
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
    if (value === undefined) return [{ path: '', message: missingValue() }];
    try {
      const byPath = new Map<string, FormProblem>();
      for (const problem of this.within(schema, value, []))
        if (!byPath.has(problem.path)) byPath.set(problem.path, problem);
      return [...byPath.values()];
    } catch (error) {
      const cause = causeOfSchemaFailure(error);
      return [{ path: '', message: t("The form's schema cannot be used: {cause}.", { cause }) }];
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
      return keys
        .filter((key) => childOf(value, key) === undefined)
        .map((key) => at(missingValue(), key));
    }
    if (keyword === 'uniqueItems') {
      const items = value as unknown[];
      const repeat = items.findIndex(
        (item, index) => items.findIndex((each) => jsonEqual(each, item)) < index,
      );
      return [at(t('Is already in the list.'), repeat)];
    }
    if (keyword === 'not') return [at(this.forbidden(schema))];
    if (keyword === 'oneOf' || keyword === 'anyOf') {
      const branches = schema[keyword] ?? [];
      const general = this.unfulfilled(schema, branches, keyword === 'oneOf', value);
      if (general) return [at(general)];
      const chosen = this.chosenVariants.get(pointerOf(path));
      const branch = branches[this.document.branchFor(branches, value, chosen)] ?? true;
      const inner = this.within(branch, value, path);
      return inner.length > 0
        ? inner
        : [at(t('Fits several of the alternatives, and must fit one.'))];
    }
    const message = WORDS[keyword]?.(schema) ?? t('Is not valid.');
    return [at(isKey ? t('The name is not valid. {problem}', { problem: message }) : message)];
  }

  /** The message for a union that is not drawn as variants, whose branches the user therefore never sees. */
  private unfulfilled(schema: Schema, branches: Schema[], onlyOne: boolean, value: unknown) {
    const { kind, variants } = shapeOf(this.document, [schema], value);
    if (variants) return undefined;
    if (kind === 'choice') return notAChoice();
    if (!branches.every(({ required }) => required)) return undefined;
    const names = enumerated(
      branches.map(({ required = [] }) => {
        const [first = '', ...others] = this.titlesOf(schema, required);
        return others.reduce(
          (fields, field) => t('{fields} with {field}', { fields, field }),
          first,
        );
      }),
    );
    return onlyOne
      ? t('Fill in exactly one of these: {names}.', { names })
      : t('Fill in at least one of these: {names}.', { names });
  }

  private forbidden(schema: Schema): string {
    const names = this.titlesOf(schema, schema.not?.required ?? []);
    if (names.length === 0) return t('This value is not allowed.');
    if (names.length === 1) return t('Leave {name} empty.', { name: names[0] });
    return t('These cannot be used together: {names}.', { names: enumerated(names) });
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
