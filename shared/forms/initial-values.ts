// The values that a form makes up: defaults, new items, and a value's other variant.
import { itemSchemasOf, propertiesOf, requiredKeysOf, shapeOf } from './field-shape';
import { childOf, copyJson, isJsonArray, isJsonObject } from './json-values';
import {
  constantOf,
  keywordOf,
  typesOf,
  type AnySchema,
  type Rules,
  type SchemaDocument,
} from './schema-document';

/**
 * Whether an optional object needs a switch that turns it on. It does if it demands something once it is there. Any other
 * shows its fields at once, and comes to be with the first of them.
 */
export const needsSwitch = (rules: Rules): boolean =>
  rules.some(
    (each) => (each.required?.length ?? 0) > 0 || each.oneOf !== undefined || each.minProperties,
  );

/** Whether a value that is not there would hold itself, and so can only be drawn or filled in on demand. */
export const isRecursive = (rules: Rules, around: Rules): boolean =>
  rules.some(
    ({ properties }) => properties && around.some((each) => each.properties === properties),
  );

interface Place {
  schemas: readonly AnySchema[];
  isRequired: boolean;
  /** The rules of the objects around the place. */
  around: Rules;
  variant?: number;
  /** Only a `default` fills a gap. */
  onlyDeclared?: boolean;
}

/** The value with the schema's defaults wherever it has nothing. A required constant and a required switch get their values too. */
export function withDefaults(document: SchemaDocument, value: unknown): unknown {
  return filled(document, { schemas: [document.root], isRequired: true, around: [] }, value);
}

/** The value with the schema's defaults wherever it has nothing. What is required and has no default stays missing. */
export function withDeclaredDefaults(document: SchemaDocument, value: unknown): unknown {
  const place = { schemas: [document.root], isRequired: true, around: [], onlyDeclared: true };
  return filled(document, place, value);
}

function filled(document: SchemaDocument, place: Place, given: unknown): unknown {
  const { kind, rules } = shapeOf(document, place.schemas, given, place.variant);
  const value = given === undefined ? startOf(kind, rules, place) : given;
  if (given === undefined && isRecursive(rules, place.around)) return value;
  const around = [...place.around, ...rules];
  if (isJsonArray(value)) {
    const { onlyDeclared } = place;
    const item = { schemas: itemSchemasOf(rules), isRequired: true, around, onlyDeclared };
    return value.map((each) => filled(document, item, each));
  }
  if (isJsonObject(value)) return filledObject(document, place, value);
  if (value !== undefined || kind !== 'object' || needsSwitch(rules)) return value;
  const group = filledObject(document, place, {});
  return Object.keys(group).length > 0 ? group : undefined;
}

function startOf(kind: string, rules: Rules, { isRequired, onlyDeclared }: Place): unknown {
  const preset = keywordOf(rules, 'default');
  if (preset !== undefined || !isRequired || onlyDeclared) return copyJson(preset);
  const constant = rules.map(constantOf).find(Boolean);
  if (constant) return copyJson(constant[0]);
  const starts: Record<string, unknown> = { switch: false, object: {}, list: [], choices: [] };
  return starts[kind];
}

/** A default may fulfil a condition that brings further properties, so this goes on until no new ones come. */
function filledObject(document: SchemaDocument, place: Place, given: object): object {
  const done = new Set<string>();
  let object = given;
  for (;;) {
    const { rules } = shapeOf(document, place.schemas, object, place.variant);
    const required = requiredKeysOf(rules, object);
    const around = [...place.around, ...rules];
    const waiting = [...propertiesOf(rules)].filter(([key]) => !done.has(key));
    // The unconditional properties come first, since the conditions are about them.
    const unconditional = propertiesOf(rules.filter((each) => !isConditional(each, rules)));
    const first = waiting.filter(([key]) => unconditional.has(key));
    if (waiting.length === 0) return object;
    const entries = (first.length > 0 ? first : waiting).flatMap(([key, schemas]) => {
      done.add(key);
      const { onlyDeclared } = place;
      const inner = { schemas, isRequired: required.has(key), around, onlyDeclared };
      const value = filled(document, inner, childOf(object, key));
      return value === undefined ? [] : [[key, value] as const];
    });
    object = { ...object, ...Object.fromEntries(entries) };
  }
}

const isConditional = (schema: object, rules: Rules): boolean =>
  rules.some((each) => each.then === schema || each.else === schema);

/** The value of a new item, a new entry or a group that is switched on. It is never undefined. */
export function newValue(
  document: SchemaDocument,
  schemas: readonly AnySchema[],
  variant?: number,
): unknown {
  const { kind, rules, choices } = shapeOf(document, schemas, undefined, variant);
  const value = filled(document, { schemas, isRequired: true, around: [], variant }, undefined);
  if (value !== undefined) return value;
  if (choices?.[0]) return copyJson(choices[0].value);
  if (kind === 'number') return keywordOf(rules, 'minimum') ?? 0;
  const empties: Record<string, unknown> = { string: '', object: {}, array: [] };
  return empties[kind === 'text' ? 'string' : (typesOf(rules)?.[0] ?? '')] ?? null;
}

/**
 * The value after the user has picked another variant. An object keeps all but the keys that only the old variant declares.
 * @param earlier what the value was when this variant was last shown
 */
export function valueForVariant(
  document: SchemaDocument,
  schemas: readonly AnySchema[],
  current: { value: unknown; rules: Rules },
  variant: number,
  earlier: unknown,
): unknown {
  const { rules, variants } = shapeOf(document, schemas, undefined, variant);
  // The field's own default may be that of another variant.
  const branch = [variants?.branches[variant] ?? true];
  const isObject = typesOf(rules)?.includes('object') ?? propertiesOf(rules).size > 0;
  if (!isObject) return earlier === undefined ? newValue(document, branch) : earlier;

  const old = propertiesOf(current.rules);
  const next = propertiesOf(rules);
  const stays = ([key, value]: [string, unknown]): boolean => {
    const own = next.get(key);
    if (!own) return !old.has(key);
    return own.every((schema) => document.accepts(schema, value));
  };
  const kept = isJsonObject(current.value) ? Object.entries(current.value).filter(stays) : [];
  const constants = [...next].flatMap(([key, own]) => {
    const constant = document.rulesFor(own, undefined).map(constantOf).find(Boolean);
    return constant ? [[key, copyJson(constant[0])] as const] : [];
  });
  const object = { ...(earlier as object), ...Object.fromEntries([...kept, ...constants]) };
  return filled(document, { schemas, isRequired: true, around: [], variant }, object);
}

/** Leaves out the keys that only a `then` or an `else` declares which does not apply to the value. */
export function withoutInactiveKeys(
  document: SchemaDocument,
  schemas: readonly AnySchema[],
  value: unknown,
): unknown {
  const { rules } = shapeOf(document, schemas, value);
  if (isJsonArray(value))
    return value.map((item) => withoutInactiveKeys(document, itemSchemasOf(rules), item));
  if (!isJsonObject(value)) return value;
  const active = propertiesOf(rules);
  const branches = rules.flatMap((each) => [each.then ?? true, each.else ?? true]);
  const conditional = propertiesOf(document.rulesFor(branches, value));
  const entries = Object.entries(value)
    .filter(([key]) => active.has(key) || !conditional.has(key))
    .map(([key, child]) => [key, withoutInactiveKeys(document, active.get(key) ?? [], child)]);
  return Object.fromEntries(entries);
}
