const UNITS = [
  ['year', 365 * 86_400_000],
  ['month', 30 * 86_400_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

export function timeAgo(time: number, now = Date.now()): string {
  const found = UNITS.find(([, length]) => now - time >= length);
  return found ? `${pluralize(Math.floor((now - time) / found[1]), found[0])} ago` : 'just now';
}

export const fullDate = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const pluralize = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** For a row or a question, which has no room for a second line. */
export const nameOf = (path: string): string =>
  path.slice(path.lastIndexOf('/') + 1).replace(/[\r\n]/g, '↵');

export const namesOf = (paths: readonly string[]): string =>
  paths.length === 1 ? nameOf(paths[0] ?? '') : pluralize(paths.length, 'file');
