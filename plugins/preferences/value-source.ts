// Works out what a row shows for the level that is being edited, and says where that value comes from.
import {
  Locale,
  t,
  type IPreferenceStore,
  type JsonValue,
  type PreferenceLevelValue,
  type PreferenceScope,
} from 'mullion';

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
    if (each.needsTrust) notes.push(heldBackNote(each, names));
    else if (each.problem) notes.push(`${unusedNote(each, names)} ${each.problem}`);
  }
  if (effective !== winner && effective?.target.folder !== undefined)
    notes.push(
      t('Overridden by the folder {folder}.', { folder: names.ofFolder(effective.target.folder) }),
    );
  if (target.language === undefined) {
    const languages = languagesWithOwnValue(store, id, target).map(names.ofLanguage);
    if (languages.length > 0)
      notes.push(t('Overridden for {languages}.', { languages: Locale.list(languages) }));
  }
  const origin = winner ? originOf(winner, names) : '';
  return {
    value: (own ?? winner)?.value,
    isSetHere: own !== undefined,
    origin: own && !isUsed(own) ? t('Not in use') : origin,
    notes,
  };
}

function levelOf({ folder, language }: PreferenceScope): PreferenceLevelValue['level'] {
  if (language === undefined) return folder === undefined ? 'user' : 'folder';
  return folder === undefined ? 'userLanguage' : 'folderLanguage';
}

function namesOf({ folder, language }: PreferenceScope, names: SourceNames) {
  return {
    folder: folder === undefined ? undefined : names.ofFolder(folder),
    language: language === undefined ? undefined : names.ofLanguage(language),
  };
}

function originOf({ level, target }: PreferenceLevelValue, names: SourceNames): string {
  if (level === 'default') return t('Default');
  if (level === 'product') return t('Default of {product}', { product: names.product });
  const { folder, language } = namesOf(target, names);
  if (language === undefined)
    return folder === undefined
      ? t('From your user preferences')
      : t('From the folder {folder}', { folder });
  return folder === undefined
    ? t('From your user preferences for {language}', { language })
    : t('From the folder {folder} for {language}', { folder, language });
}

/** Only a folder's values wait for trust. */
function heldBackNote({ target }: PreferenceLevelValue, names: SourceNames): string {
  const { folder, language } = namesOf(target, names);
  return language === undefined
    ? t('The value from the folder {folder} is held back until you trust the folder.', { folder })
    : t(
        'The value from the folder {folder} for {language} is held back until you trust the folder.',
        { folder, language },
      );
}

function unusedNote({ level, target }: PreferenceLevelValue, names: SourceNames): string {
  if (level === 'default') return t('Default is not used.');
  if (level === 'product')
    return t('Default of {product} is not used.', { product: names.product });
  const { folder, language } = namesOf(target, names);
  if (language === undefined)
    return folder === undefined
      ? t('The value from your user preferences is not used.')
      : t('The value from the folder {folder} is not used.', { folder });
  return folder === undefined
    ? t('The value from your user preferences for {language} is not used.', { language })
    : t('The value from the folder {folder} for {language} is not used.', { folder, language });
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
