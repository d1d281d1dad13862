import { Locale, t } from 'mullion';

const UNITS = [
  ['year', 365 * 86_400_000],
  ['month', 30 * 86_400_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

export function timeAgo(time: number, now = Date.now()): string {
  const found = UNITS.find(([, length]) => now - time >= length);
  if (!found) return t('just now');
  const [unit, length] = found;
  return new Intl.RelativeTimeFormat(Locale.tag).format(-Math.floor((now - time) / length), unit);
}

/** For a row or a question, which has no room for a second line. */
export const nameOf = (path: string): string =>
  path.slice(path.lastIndexOf('/') + 1).replace(/[\r\n]/g, '↵');

/** The values for a message that names one file, and counts several. */
export const nameAndCount = (paths: readonly string[]): { name: string; count: number } => ({
  name: nameOf(paths[0] ?? ''),
  count: paths.length,
});

export const changedFilesLabel = (count: number): string =>
  t('{count, plural, one {# changed file} other {# changed files}}', { count });
