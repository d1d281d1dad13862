// Which values a preference takes, and where they may be set. Each fault is a sentence that names the preference.
import { whatIsNotJson, type JsonValue } from '../base/json-value';
import { translatedSuggestion } from '../base/translated-suggestion';
import { jsonEqual } from '../forms/json-values';
import { problemsOf } from '../forms/problems';
import { canonicalTag } from '../l10n/tags';
import { inEnglish, t } from '../l10n/translate';
import type { PreferenceContribution, PreferenceScopeName } from '../manifests/manifest';
import { KEY_PREFIX, LOCALE, PLUGIN_PREFIX } from './preference-ids';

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
  id = declaration?.id ?? '',
): string | undefined {
  if (declaration && !declaration.schema) return faultOfPlainValue(id, declaration, value);
  const foreign = whatIsNotJson(value);
  // Not translated: it is for the plugin's author.
  if (foreign) return `The preference ${id} must be a JSON value, but holds ${foreign}.`;
  // The default may be empty text where the schema asks for more, such as an address.
  if (jsonEqual(value, declaration?.default)) return undefined;
  const [problem] = declaration?.schema ? problemsOf(declaration.schema, value) : [];
  if (!problem) return undefined;
  const { path, message: cause } = problem;
  return path === ''
    ? t('The preference {id} is not valid: {cause}', { id, cause })
    : t('The preference {id} is not valid at {path}: {cause}', { id, path, cause });
}

/** As `faultOfValue`, for a product's author: in English, and in the words that follow the value's place in the file. */
export function faultOfProductValue(
  declaration: Declared | undefined,
  value: JsonValue,
): string | undefined {
  const fault = faultOfValue(declaration, value);
  return fault && inEnglish(fault).replace(/^The preference \S* /, '');
}

function faultOfType(id: string, usual: JsonValue | undefined): string {
  if (typeof usual === 'string') return t('The preference {id} must be a string.', { id });
  if (typeof usual === 'number') return t('The preference {id} must be a number.', { id });
  return t('The preference {id} must be a boolean.', { id });
}

function faultOfPlainValue(
  id: string,
  declaration: Declared,
  value: JsonValue,
): string | undefined {
  const { default: usual, choices, minimum = -Infinity, maximum = Infinity } = declaration;
  if (typeof value !== typeof usual) return faultOfType(id, usual);
  if (typeof value === 'number' && !Number.isFinite(value))
    return t('The preference {id} must be a finite number.', { id });
  if (typeof value === 'number' && value < minimum)
    return t('The preference {id} must be at least {minimum}.', { id, minimum });
  if (typeof value === 'number' && value > maximum)
    return t('The preference {id} must be at most {maximum}.', { id, maximum });
  const allowed = choices?.map((choice) => choice.value);
  const choice = String(value);
  // Any locale is of use, if only for its numbers and dates.
  const isLocale = id === LOCALE && canonicalTag(choice) !== undefined;
  if (!allowed || allowed.includes(choice) || isLocale) return undefined;
  return (
    t('The preference {id} has no choice "{choice}".', { id, choice }) +
    translatedSuggestion(choice, allowed)
  );
}

/** Says why a preference cannot be set for one folder or for one language. */
export function faultOfScope(
  id: string,
  declaration: Declared | undefined,
  scope: PreferenceScopeName,
): string | undefined {
  const isAllowed =
    !isUsersOnly(id) && !isPassword(declaration) && declaration?.scopes?.includes(scope);
  if (isAllowed) return undefined;
  return scope === 'folder'
    ? t('The preference {id} cannot be set for one folder.', { id })
    : t('The preference {id} cannot be set for one language.', { id });
}
