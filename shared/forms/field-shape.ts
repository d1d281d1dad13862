// Decides how a value is edited: by which kind of control, and with which choices, properties or items.
import { Locale } from '../l10n/locale';
import { t } from '../l10n/translate';
import { childOf, isJsonArray, isJsonObject, jsonEqual, jsonTypeOf } from './json-values';
import {
  constantOf,
  hasType,
  keywordOf,
  listOf,
  typesOf,
  type AnySchema,
  type Rules,
  type SchemaDocument,
} from './schema-document';

/** `json` is the fallback, for a schema that the form cannot draw and for a value of another type than its schema's. */
export type FieldKind =
  'text' | 'number' | 'switch' | 'choice' | 'choices' | 'object' | 'list' | 'json';

/** One entry of a field that is picked from a list. */
export interface FormChoice {
  readonly value: unknown;
  readonly label: string;
}

/** The branches of a `oneOf` or an `anyOf`, or the several types that a schema allows. */
export interface Variants {
  branches: readonly AnySchema[];
  labels: string[];
  index: number;
}

export interface FieldShape {
  kind: FieldKind;
  /** With those of the variant that is shown. */
  rules: Rules;
  choices?: readonly FormChoice[];
  variants?: Variants;
}

const KINDS: Record<string, FieldKind> = {
  string: 'text',
  number: 'number',
  integer: 'number',
  boolean: 'switch',
  object: 'object',
  array: 'list',
};

const typeLabels = (): Record<string, string> => ({
  string: t('Text', {}, 'type of a value'),
  number: t('Number', {}, 'type of a value'),
  integer: t('Whole number', {}, 'type of a value'),
  boolean: t('Yes or no', {}, 'type of a value'),
  object: t('Group', {}, 'type of a value'),
  array: t('List', {}, 'type of a value'),
  null: t('None', {}, 'type of a value'),
});

/** The formats of a text that names a file or a folder. */
export const PATH_FORMATS: readonly string[] = ['file', 'save-file', 'folder'];

export const labelOfValue = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value);

/** A value as a form shows it. A number has the locale's decimal separator. */
export const shownTextOf = (value: unknown): string =>
  typeof value === 'number' ? Locale.editableNumber(value) : labelOfValue(value);

/** @param chosenVariant the variant that the user has picked for this place, if any */
export function shapeOf(
  document: SchemaDocument,
  schemas: readonly AnySchema[],
  value: unknown,
  chosenVariant?: number,
): FieldShape {
  const own = document.rulesFor(schemas, value);
  const choices = choicesOf(document, own);
  if (choices) return { kind: 'choice', rules: own, choices };

  const branches = branchesOf(document, own);
  if (!branches) return shapeWith(document, own, value);
  const shown = value === undefined ? keywordOf(own, 'default') : value;
  const index = document.branchFor(branches, shown, chosenVariant);
  const labels = branches.map((branch, at) => labelOfBranch(document, branch, at));
  // The branch's title names the variant, and not the field.
  const inner = document
    .rulesFor([branches[index] ?? true], value)
    .map((schema) => ({ ...schema, title: undefined }));
  const variants = { branches, labels, index };
  const rules = [...own, ...inner];
  const innerChoices = choicesOf(document, inner);
  if (innerChoices) return { kind: 'choice', rules, choices: innerChoices, variants };
  if (branchesOf(document, inner)) return { kind: 'json', rules, variants };
  return { ...shapeWith(document, rules, value), variants };
}

function shapeWith(document: SchemaDocument, rules: Rules, value: unknown): FieldShape {
  const types = typesOf(rules) ?? impliedTypes(rules);
  const type = types.find((each) => each !== 'null') ?? '';
  const isEmpty = value === undefined || (value === null && types.includes('null'));
  const kind = isEmpty || hasType(value, type) ? (KINDS[type] ?? 'json') : 'json';
  if (kind === 'object' && !hasDrawableKeys(rules)) return { kind: 'json', rules };
  if (kind !== 'list') return { kind, rules };

  const items = itemSchemasOf(rules);
  const isTuple = rules.some((each) => each.prefixItems ?? Array.isArray(each.items));
  if (isTuple || items.length === 0) return { kind: 'json', rules };
  const choices = keywordOf(rules, 'uniqueItems')
    ? choicesOf(document, document.rulesFor(items, undefined))
    : undefined;
  const isChoice = (item: unknown): boolean =>
    choices?.some((each) => jsonEqual(each.value, item)) ?? false;
  const fits = !isJsonArray(value) || value.every(isChoice);
  return choices && fits ? { kind: 'choices', rules, choices } : { kind, rules };
}

/** Many schemas leave `type` out where it is obvious. */
function impliedTypes(rules: Rules): string[] {
  if (hasDrawableKeys(rules)) return ['object'];
  if (keywordOf(rules, 'items') !== undefined) return ['array'];
  if (keywordOf(rules, 'format') !== undefined) return ['string'];
  return [];
}

const hasDrawableKeys = (rules: Rules): boolean =>
  rules.some(
    (each) => each.properties ?? each.patternProperties ?? isJsonObject(each.additionalProperties),
  );

const unionOf = (rules: Rules): readonly AnySchema[] | undefined =>
  rules.map(({ oneOf, anyOf }) => oneOf ?? anyOf).find((each) => Array.isArray(each));

/** The values of an `enum` or a `const`, or of a union whose branches are all such. A constant's `title` is its label. */
function choicesOf(document: SchemaDocument, rules: Rules): FormChoice[] | undefined {
  const direct = (inner: Rules, title?: string): FormChoice[] | undefined => {
    const values = inner.map(constantOf).find(Boolean) ?? keywordOf<unknown[]>(inner, 'enum');
    if (!Array.isArray(values)) return undefined;
    const label = values.length === 1 ? title : undefined;
    return values.map((value) => ({ value, label: label ?? shownTextOf(value) }));
  };
  const ofBranches = unionOf(rules)?.map((branch) => {
    const inner = document.rulesFor([branch], undefined);
    return direct(inner, keywordOf(inner, 'title'));
  });
  if (ofBranches?.every((each) => each !== undefined)) return ofBranches.flat();
  return direct(rules);
}

function branchesOf(document: SchemaDocument, rules: Rules): readonly AnySchema[] | undefined {
  const union = unionOf(rules);
  // Branches that only constrain, as in "one of these two keys is required", have nothing to draw.
  const isDrawable = (branch: AnySchema): boolean => {
    const inner = document.rulesFor([branch], undefined);
    const hasType = (typesOf(inner) ?? impliedTypes(inner)).length > 0;
    return hasType || choicesOf(document, inner) !== undefined;
  };
  if (union?.some(isDrawable)) return union;
  const types = typesOf(rules)?.filter((type) => type !== 'null') ?? [];
  if (types.length < 2) return undefined;
  return (typesOf(rules) ?? []).map((type) => ({ type }) as AnySchema);
}

function labelOfBranch(document: SchemaDocument, branch: AnySchema, index: number): string {
  const rules = document.rulesFor([branch], undefined);
  const constants = [...propertiesOf(rules).values()].flatMap(
    (schemas) => document.rulesFor(schemas, undefined).map(constantOf).find(Boolean) ?? [],
  );
  const [constant = rules.map(constantOf).find(Boolean)?.[0]] = constants;
  const [type = jsonTypeOf(keywordOf<unknown[]>(rules, 'enum')?.[0])] = typesOf(rules) ?? [];
  const byType = type === 'object' ? undefined : typeLabels()[type];
  return (
    keywordOf<string>(rules, 'title') ??
    (constant === undefined ? byType : shownTextOf(constant)) ??
    t('Option {number}', { number: index + 1 })
  );
}

/** The declared properties in their order, each with all the schemas that apply to it. */
export function propertiesOf(rules: Rules): Map<string, AnySchema[]> {
  const properties = new Map<string, AnySchema[]>();
  for (const each of rules)
    for (const [key, schema] of Object.entries(each.properties ?? {}))
      properties.set(key, [...(properties.get(key) ?? []), schema]);
  // A property whose schema is `false` must not be there.
  for (const [key, schemas] of properties) if (schemas.includes(false)) properties.delete(key);
  return properties;
}

export function requiredKeysOf(rules: Rules, value: unknown): Set<string> {
  const dependent = rules.flatMap((each) =>
    Object.entries({ ...each.dependencies, ...each.dependentRequired }).flatMap(([key, needed]) =>
      Array.isArray(needed) && childOf(value, key) !== undefined ? needed : [],
    ),
  );
  return new Set([...rules.flatMap(({ required }) => listOf(required)), ...dependent]);
}

export const itemSchemasOf = (rules: Rules): AnySchema[] =>
  rules.flatMap(({ items }) => (isJsonObject(items) ? [items] : []));

/** Whether the user can add keys of their own, as in a map. */
export const takesOtherKeys = (rules: Rules): boolean =>
  rules.some((each) => each.patternProperties ?? isJsonObject(each.additionalProperties));

/** Whether a key that is not declared is a mistake. */
export const forbidsKey = (rules: Rules, key: string): boolean =>
  rules.some(
    (each) =>
      each.additionalProperties === false ||
      each.unevaluatedProperties === false ||
      childOf(each.properties, key) === false,
  );

/** The schemas for a key that is not declared. A key that matches no pattern yet gets the first pattern's, as a new entry does. */
export function schemasOfOtherKey(rules: Rules, key: string): AnySchema[] {
  return rules.flatMap(({ patternProperties = {}, additionalProperties }) => {
    const patterns = Object.entries(patternProperties);
    const matching = patterns.filter(([pattern]) => matches(pattern, key));
    if (matching.length > 0) return matching.map(([, schema]) => schema);
    if (isJsonObject(additionalProperties)) return [additionalProperties];
    return patterns.slice(0, 1).map(([, schema]) => schema);
  });
}

function matches(pattern: string, key: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(key);
  } catch {
    // The form reports the wrong pattern when it validates.
    return false;
  }
}
