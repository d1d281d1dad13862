// Works out what a row shows for the level that is being edited, and says where that value comes from.
import type { IPreferenceStore, JsonValue, PreferenceLevelValue, PreferenceScope } from 'mullion';

/** The names by which the user knows the product, a folder and a language. */
export interface SourceNames {
  product: string;
  ofFolder(path: string): string;
  ofLanguage(id: string): string;
}

export interface ValueSource {
  /** The edited level's own value, even if it is not used, or else the value that it inherits. */
  value: JsonValue | undefined;
  /** Whether the edited level has a value of its own, which Reset would remove. */
  isSetHere: boolean;
  /** Says where the value comes from, or that it is not in use. */
  origin: string;
  /** Sentences on the values that are not used, and on the stronger levels that have other values. */
  notes: string[];
}

const isUsed = ({ problem, needsTrust }: PreferenceLevelValue): boolean => !problem && !needsTrust;

export function sourceOf(
  store: Pick<IPreferenceStore, 'inspect' | 'getLanguages'>,
  id: string,
  target: PreferenceScope,
  names: SourceNames,
): ValueSource {
  // The store adds the page's folder, also while the user's own level is edited.
  const { levels, effective } = store.inspect(id, target);
  const inherited = levels.filter(
    (each) => each.target.folder === undefined || target.folder !== undefined,
  );
  const own = levels.find(({ level }) => level === levelOf(target));
  const winner = inherited.findLast(isUsed);

  const notes: string[] = [];
  for (const each of inherited) {
    const where = originOf(each, names).replace('From', 'The value from');
    if (each.needsTrust) notes.push(`${where} is held back until you trust the folder.`);
    else if (each.problem) notes.push(`${where} is not used. ${each.problem}`);
  }
  if (effective !== winner && effective?.target.folder !== undefined)
    notes.push(`Overridden by the folder ${names.ofFolder(effective.target.folder)}.`);
  if (target.language === undefined) {
    const languages = languagesWithOwnValue(store, id, target).map(names.ofLanguage);
    if (languages.length > 0) notes.push(`Overridden for ${languages.join(', ')}.`);
  }
  const origin = winner ? originOf(winner, names) : '';
  return {
    value: (own ?? winner)?.value,
    isSetHere: own !== undefined,
    origin: own && !isUsed(own) ? 'Not in use' : origin,
    notes,
  };
}

function levelOf({ folder, language }: PreferenceScope): PreferenceLevelValue['level'] {
  if (language === undefined) return folder === undefined ? 'user' : 'folder';
  return folder === undefined ? 'userLanguage' : 'folderLanguage';
}

function originOf({ level, target }: PreferenceLevelValue, names: SourceNames): string {
  if (level === 'default') return 'Default';
  if (level === 'product') return `Default of ${names.product}`;
  const { folder, language } = target;
  const file =
    folder === undefined ? 'your user preferences' : `the folder ${names.ofFolder(folder)}`;
  return language === undefined ? `From ${file}` : `From ${file} for ${names.ofLanguage(language)}`;
}

function languagesWithOwnValue(
  store: Pick<IPreferenceStore, 'inspect' | 'getLanguages'>,
  id: string,
  { folder }: PreferenceScope,
): string[] {
  const candidates = new Set([...store.getLanguages(), ...store.getLanguages(folder)]);
  return [...candidates].filter(
    (language) => store.inspect(id, { folder, language }).effective?.target.language === language,
  );
}
