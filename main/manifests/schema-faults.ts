// The JSON Schema validator's errors, as fields and causes in the words of the other messages.
import type { OutputUnit, Schema } from '@cfworker/json-schema';
import type { JsonPath } from '../../shared/manifests/manifest';
import { suggestion } from '../../shared/base/suggestion';
import { typeName } from './type-names';

interface SchemaFault {
  path: JsonPath;
  message: string;
}

/** These only say that there is an error further in. */
const WRAPPERS =
  /^(properties|(pattern|additional|unevaluated)Properties|items|(prefix|additional|unevaluated)Items|allOf|if|\$ref|dependentSchemas)$/;

const namesOf = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((name) => decodeURI(name).replaceAll('~1', '/').replaceAll('~0', '~'));

const inside = (value: unknown, name: string | number): unknown =>
  (value as Record<string, unknown> | null | undefined)?.[name];

export function faultsOf(
  errors: readonly OutputUnit[],
  schema: Schema,
  entry: unknown,
): SchemaFault[] {
  const faults = new Map<string, SchemaFault>();
  errors.forEach((error, index) => {
    if (WRAPPERS.test(error.keyword)) return;
    // The error of a `false` schema does not say where that is. The one before it does.
    const { keywordLocation } = error.keyword === 'false' ? (errors[index - 1] ?? error) : error;
    if (/\/(anyOf|oneOf)\/\d+\//.test(keywordLocation)) return;
    const path: (string | number)[] = [];
    let value = entry;
    for (const name of namesOf(error.instanceLocation)) {
      path.push(Array.isArray(value) ? Number(name) : name);
      value = inside(value, name);
    }
    const rules = namesOf(keywordLocation).slice(0, -1).reduce(step(schema), schema) ?? {};
    for (const fault of worded(error, rules, path, value)) {
      const field = JSON.stringify(fault.path);
      if (!faults.has(field)) faults.set(field, fault);
    }
  });
  if (errors[0] && faults.size === 0) return [{ path: [], message: errors[0].error }];
  return [...faults.values()];
}

const step =
  (root: Schema) =>
  (schema: Schema | undefined, name: string): Schema | undefined =>
    name === '$ref' && typeof schema?.$ref === 'string'
      ? namesOf(schema.$ref).reduce(step(root), root)
      : (inside(schema, name) as Schema | undefined);

function worded(error: OutputUnit, rules: Schema, path: JsonPath, value: unknown): SchemaFault[] {
  if (error.keyword === 'required' && rules.required) {
    const unknown = Object.keys(value as object).filter((key) => !rules.properties?.[key]);
    return rules.required
      .filter((key) => inside(value, key) === undefined)
      .map((key) => {
        const near = unknown.find((other) => suggestion(other, [key]));
        const hint = near === undefined ? '' : ` Is "${near}" meant to be "${key}"?`;
        return { path: [...path, key], message: `is missing.${hint}` };
      });
  }
  const message = causeOf(error.keyword, rules, path, value);
  return [{ path, message: message ?? `breaks the point's schema: ${error.error}` }];
}

function causeOf(
  keyword: string,
  rules: Schema,
  path: JsonPath,
  value: unknown,
): string | undefined {
  const rule = inside(rules, keyword) as string | number | undefined;
  if (keyword === 'false')
    return `is not a known key.${suggestion(String(path.at(-1)), Object.keys(rules.properties ?? {}))}`;
  if (rule === undefined) return undefined;
  const quoted = (values: unknown[]): string =>
    values.map((each) => JSON.stringify(each)).join(' or ');
  const causes: Record<string, () => string> = {
    type: () => `must be ${String(rule).split(',').map(typeName).join(' or ')}.`,
    const: () => `must be ${quoted([rule])}.`,
    enum: () =>
      `must be ${quoted(rules.enum ?? [])}.${suggestion(String(value), (rules.enum ?? []).map(String))}`,
    pattern: () => `must match /${rule}/.`,
    minimum: () => `must be at least ${rule}.`,
    maximum: () => `must be at most ${rule}.`,
    minLength: () => (rule === 1 ? 'must not be empty.' : `must have at least ${rule} characters.`),
    minItems: () => (rule === 1 ? 'must not be empty.' : `must have at least ${rule} items.`),
    anyOf: () => oneOfForms(rules.anyOf, 'one'),
    oneOf: () => oneOfForms(rules.oneOf, 'exactly one'),
    not: () =>
      rules.not?.required
        ? `must not have ${rules.not.required.map((key) => `"${key}"`).join(' together with ')}.`
        : "has a form that the point's schema forbids.",
  };
  return causes[keyword]?.();
}

function oneOfForms(forms: readonly Schema[] = [], howMany: string): string {
  const keys = forms.map(({ required }) => required?.map((key) => `"${key}"`).join(' with '));
  return keys.every(Boolean)
    ? `must have ${howMany} of ${keys.join(' and ')}.`
    : `must fit ${howMany} of the forms in the point's schema.`;
}
