// The names that the workbench gives to texts without a file. They are shown in the user's language, and stored in English.
import { t } from '../../shared/l10n/translate';

type Naming = (value: string) => string;

export const untitledName = (number: number | string): string => t('Untitled-{number}', { number });
export const recoveredName = (name: string): string => t('{name} (recovered)', { name });

// Not translated: these are the names in the stored files.
const STORED = {
  untitled: (number: string) => `Untitled-${number}`,
  recovered: (name: string) => `${name} (recovered)`,
};
const SHOWN: typeof STORED = { untitled: untitledName, recovered: recoveredName };

/** What the naming has made this name from, if it has made it. */
function valueIn(name: string, naming: Naming): string | undefined {
  const [before = '', after] = naming('\0').split('\0');
  if (after === undefined || !name.startsWith(before) || !name.endsWith(after)) return undefined;
  return name.slice(before.length, name.length - after.length) || undefined;
}

/** Any other name, such as one that a plugin has given, stays as it is. */
function renamed(name: string, from: typeof STORED, to: typeof STORED): string {
  const original = valueIn(name, from.recovered);
  if (original !== undefined && original !== name) return to.recovered(renamed(original, from, to));
  const number = valueIn(name, from.untitled) ?? '';
  return /^\d+$/.test(number) ? to.untitled(number) : name;
}

export const storedNameOf = (name: string): string => renamed(name, SHOWN, STORED);
export const shownNameOf = (name: string): string => renamed(name, STORED, SHOWN);
