// Which locale a run has.
import { canonicalTag, isEnglish, SYSTEM_LOCALE, tagsServing } from '../../shared/l10n/tags';

/** The user's languages on Linux, the preferred one first. The first variable that is set decides, as in GLib. */
export function languagesIn({ LANGUAGE, LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv): string[] {
  return (LANGUAGE || LC_ALL || LC_MESSAGES || LANG || '').split(':');
}

/**
 * @param wishes the flag, the user's preference and the product's default. The first that is a tag or `system` counts.
 * @param shipped the product's languages, unless it has all
 */
export function chooseLocale(
  wishes: readonly unknown[],
  system: readonly string[],
  shipped: readonly string[] | undefined,
): string {
  const wish = wishes
    .map((each) =>
      each === SYSTEM_LOCALE ? each : canonicalTag(typeof each === 'string' ? each : ''),
    )
    .find(Boolean);
  if (wish && wish !== SYSTEM_LOCALE) return wish;
  const tags = system.flatMap((each) => canonicalTag(each) ?? []);
  // A language pack may know the first language, and numbers and dates follow it in any case.
  if (!shipped || shipped.some(isEnglish)) return tags[0] ?? 'en';
  return tags.find((tag) => tagsServing(tag, shipped).length > 0) ?? shipped[0] ?? 'en';
}
