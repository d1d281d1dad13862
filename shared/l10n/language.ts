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

const CURRENT = Symbol.for('mullion.language');

const holder = (): { [CURRENT]?: Language } => globalThis as object;

/** It is English until the process has chosen. */
export function currentLanguage(): Language {
  return holder()[CURRENT] ?? useLanguage('en');
}

/** For a composition root, before it makes anything. */
export function useLanguage(locale: string): Language {
  const language = new Language(locale);
  holder()[CURRENT] = language;
  return language;
}
