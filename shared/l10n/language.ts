// The language of a process. `t` has no object to ask, so it finds this through a global symbol, which also serves
// the several bundles that one process loads.
import { RecentTexts } from './recent-texts';

/** Texts by their English, or by their English with `::` and a context after it. */
export type Messages = Record<string, string>;

/** What one plugin, or the workbench, says in place of the English in its code. */
export interface Wording {
  translated: Messages;
  /** Other English, for what has no translation. */
  reworded: Messages;
}

/** Stands for the workbench where a plugin's id is expected. */
export const WORKBENCH = 'mullion';
export const PSEUDO_LOCALE = 'en-XA';

export const keyOf = (text: string, context?: string): string =>
  context === undefined ? text : `${text}::${context}`;

/** A guess at the English text of a key. It also cuts a text such as `std::vector`, which has no context. */
export const textOf = (key: string): string => key.replace(/::[^:{}]*$/, '');

/** The context of a name in the path of a menu or a category. */
export type GroupKind = 'menu' | 'category';

/** The text of the first of the keys that has one. */
export function lookUp(
  messages: Messages | undefined,
  keys: readonly string[],
): string | undefined {
  const key = keys.find((each) => messages && Object.hasOwn(messages, each));
  return key === undefined ? undefined : messages?.[key];
}

export class Language {
  readonly recent = new RecentTexts();
  /** By the id of the plugin. */
  readonly wordings = new Map<string, Wording>();
  private readonly made = new Map<string, unknown>();

  /** @param locale a tag such as `de-AT`, which numbers, dates and sorting follow even where no text is translated */
  constructor(readonly locale: string) {}

  /** Makes each of Intl's objects only once, since that takes far longer than using it. */
  once<T>(key: string, make: () => T): T {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as T;
  }
}

/** What `useLanguage` needs, as data that can go to another process or thread. */
export type LanguageData = [locale: string, wordings?: [string, Wording][]];

/** The name under which a backend's worker threads inherit the language, which their prelude puts in a global symbol. */
export const INHERITED_LANGUAGE = 'mullion.inheritedLanguage';

const CURRENT = Symbol.for('mullion.language');
const INHERITED = Symbol.for(INHERITED_LANGUAGE);

const holder = (): { [CURRENT]?: Language; [INHERITED]?: LanguageData } => globalThis as object;

/** It is English until the process has chosen. */
export function currentLanguage(): Language {
  return holder()[CURRENT] ?? useLanguage(...(holder()[INHERITED] ?? ['en']));
}

/** For a composition root, before it makes anything. */
export function useLanguage(...[locale, wordings = []]: LanguageData): Language {
  const language = new Language(locale);
  for (const [id, wording] of wordings) language.wordings.set(id, wording);
  holder()[CURRENT] = language;
  return language;
}

/** Replaces what one plugin, or the workbench, says. Without a wording it says what its code has. */
export function setWording(id: string, wording: Wording | undefined): void {
  const { wordings } = currentLanguage();
  if (wording) wordings.set(id, wording);
  else wordings.delete(id);
}
