// Language tags, such as `de-AT`, and which catalogues serve each.

/** The value of the preference that leaves the choice to the system. */
export const SYSTEM_LOCALE = 'system';

/**
 * The usual spelling of a tag. It also reads a POSIX locale, such as `de_AT.UTF-8`.
 * @returns undefined for a text that names no language, such as `C` or `german`
 */
export function canonicalTag(text: string): string | undefined {
  const tag = text
    .trim()
    .replace(/[.@].*/, '')
    .replaceAll('_', '-');
  // The usual tags need no Intl, whose first use takes milliseconds.
  if (/^(en|de|zh)(-[A-Z]{2})?$/.test(tag)) return tag;
  try {
    return /^[a-z]{2,3}(-|$)/i.test(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined;
  } catch {
    return undefined;
  }
}

export const languageOf = (tag: string): string => tag.replace(/-.*/, '');

export const isEnglish = (tag: string): boolean => languageOf(tag) === 'en';

const scriptOf = (tag: string): string | undefined => new Intl.Locale(tag).maximize().script;

/**
 * Those of the offered tags that serve a locale, the best first: the locale itself, then its
 * shorter forms, then other regions of its language. So `de` serves `de-AT`, and `zh-CN` serves
 * `zh-SG`, but not `zh-TW`, which has another script. No other region serves English.
 */
export function tagsServing(locale: string, offered: readonly string[]): string[] {
  const language = languageOf(locale);
  const isShorter = (tag: string): boolean => `${locale}-`.startsWith(`${tag}-`);
  const serves = (tag: string): boolean => {
    if (tag === locale) return true;
    return language === 'en' ? isShorter(tag) : scriptOf(tag) === scriptOf(locale);
  };
  const rank = (tag: string): number => (isShorter(tag) ? tag.length : 0);
  return offered
    .filter((tag) => languageOf(tag) === language && serves(tag))
    .sort((a, b) => rank(b) - rank(a));
}

// Not translated: each language has its name in itself. These spare the start a call of Intl.
const NATIVE_NAMES: Record<string, string> = { en: 'English', de: 'Deutsch', 'zh-CN': '简体中文' };

/** What those who speak a language call it. */
export const nativeNameOf = (tag: string): string =>
  NATIVE_NAMES[tag] ?? new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
