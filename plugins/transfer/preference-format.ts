// The format of the workbench's own preferences.json, so that either file can stand in for the other.
import { t, type IPreferenceStore, type JsonValue } from 'mullion';
import { isObject } from './json-text';

const VERSION = 1;

/** One value of a preferences file, which may be for one language. */
export interface ImportedValue {
  id: string;
  value: JsonValue;
  language?: string;
}

/** Returns the text of a file with all that the user has set. The store never hands out a password. */
export function formatPreferences(
  store: Pick<IPreferenceStore, 'getChangedValues' | 'getLanguages'>,
): string {
  const valuesFor = (language?: string) =>
    inOrder(Object.entries(store.getChangedValues<JsonValue>({ language })));
  const languages = store.getLanguages().map((id): [string, object] => [id, valuesFor(id)]);
  const content = {
    version: VERSION,
    values: valuesFor(),
    languages: languages.length > 0 ? inOrder(languages) : undefined,
  };
  return `${JSON.stringify(content, undefined, 2)}\n`;
}

/** The keys are sorted, so that two exports can be compared. */
const inOrder = (entries: [string, unknown][]): object =>
  Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));

/** @throws if the content is not of this format */
export function preferencesIn(content: unknown): ImportedValue[] {
  const { version = VERSION, values, languages = {} } = isObject(content) ? content : {};
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(
      t(
        'These preferences are from a newer version: they have format {version}, and this one reads format {known}.',
        { version, known: VERSION },
      ),
    );
  }
  if (version !== VERSION)
    throw new Error(
      t('This is not a file of preferences: "version" must be the number {version}.', {
        version: VERSION,
      }),
    );
  if (!isObject(values))
    throw new Error(t('This is not a file of preferences: it has no "values" object.'));
  const braces = '{ }';
  if (!isObject(languages))
    throw new Error(t('"languages" must be an object in {braces}.', { braces }));

  const listed = (own: unknown, language?: string): ImportedValue[] => {
    if (!isObject(own))
      throw new Error(
        t('The values for {language} must be an object in {braces}.', { language, braces }),
      );
    return Object.entries(own).map(([id, value]) => ({ id, value: value as JsonValue, language }));
  };
  return [
    ...listed(values),
    ...Object.entries(languages).flatMap(([language, own]) => listed(own, language)),
  ];
}
