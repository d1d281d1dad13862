// What can be wrong with one entry of a catalogue.
import { placeholdersOf, type Placeholders } from '../../shared/l10n/icu-messages';
import { messageOf } from '../../shared/base/unexpected-error';

const inBraces = (names: readonly string[]): string => names.map((name) => `{${name}}`).join(', ');

/** Says why the translation cannot be used, or returns undefined if it can. */
export function faultOfEntry(key: string, translation: string): string | undefined {
  let english: Placeholders;
  let own: Placeholders;
  try {
    english = placeholdersOf(key);
  } catch {
    // Only a manifest's label can be such a text, and a label is shown as it stands.
    return undefined;
  }
  try {
    own = placeholdersOf(translation);
  } catch (error) {
    return `is not valid ICU MessageFormat (${messageOf(error)})`;
  }
  const unknown = [...own.all].filter((name) => !english.all.has(name));
  if (unknown.length > 0) {
    const known = english.all.size > 0 ? `has only ${inBraces([...english.all])}` : 'has none';
    return `has the placeholder ${inBraces(unknown)}, and the English text ${known}`;
  }
  const lost = [...english.shown].filter((name) => !own.all.has(name));
  const hint = /'[{}]/.test(translation)
    ? `. An apostrophe before a brace hides it: write '' or ’`
    : '';
  return lost.length > 0 ? `lacks the placeholder ${inBraces(lost)}${hint}` : undefined;
}
