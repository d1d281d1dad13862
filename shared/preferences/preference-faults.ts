// Which values a preference takes, and where they may be set. Each fault continues "The preference <id> …".
import { whatIsNotJson, type JsonValue } from '../base/json-value';
import { suggestion } from '../base/suggestion';
import { jsonEqual } from '../forms/json-values';
import { problemsOf } from '../forms/problems';
import type { PreferenceContribution, PreferenceScopeName } from '../manifests/manifest';
import { KEY_PREFIX, PLUGIN_PREFIX } from './preference-ids';

type Declared = PreferenceContribution<JsonValue>;

export const isPassword = (declaration: Pick<Declared, 'schema'> | undefined): boolean =>
  declaration?.schema?.format === 'password';

/** Keys and plugins' switches are for the user alone to set, whatever a manifest declares. */
export const isUsersOnly = (id: string): boolean =>
  id.startsWith(KEY_PREFIX) || id.startsWith(PLUGIN_PREFIX);

/** A preference that nothing declares takes any JSON value: its plugin may be installed later. */
export function faultOfValue(
  declaration: Declared | undefined,
  value: JsonValue,
): string | undefined {
  if (declaration && !declaration.schema) return faultOfPlainValue(declaration, value);
  const foreign = whatIsNotJson(value);
  if (foreign) return `must be a JSON value, but holds ${foreign}.`;
  // The default may be empty text where the schema asks for more, such as an address.
  if (jsonEqual(value, declaration?.default)) return undefined;
  const [problem] = declaration?.schema ? problemsOf(declaration.schema, value) : [];
  if (!problem) return undefined;
  const place = problem.path === '' ? '' : ` at ${problem.path}`;
  return `is not valid${place}: ${problem.message}`;
}

function faultOfPlainValue(declaration: Declared, value: JsonValue): string | undefined {
  const { default: usual, choices, minimum = -Infinity, maximum = Infinity } = declaration;
  if (typeof value !== typeof usual) return `must be a ${typeof usual}.`;
  if (typeof value === 'number' && !Number.isFinite(value)) return 'must be a finite number.';
  if (typeof value === 'number' && value < minimum) return `must be at least ${minimum}.`;
  if (typeof value === 'number' && value > maximum) return `must be at most ${maximum}.`;
  const allowed = choices?.map((choice) => choice.value);
  if (allowed && !allowed.includes(String(value)))
    return `has no choice "${String(value)}".${suggestion(String(value), allowed)}`;
  return undefined;
}

/** Says why a preference cannot be set for one folder or for one language. */
export function faultOfScope(
  id: string,
  declaration: Declared | undefined,
  scope: PreferenceScopeName,
): string | undefined {
  const isAllowed =
    !isUsersOnly(id) && !isPassword(declaration) && declaration?.scopes?.includes(scope);
  return isAllowed ? undefined : `cannot be set for one ${scope}.`;
}
