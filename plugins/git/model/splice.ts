import type { Stretch } from 'plugin:mullion.compare';

/** An offset in the text with `\n` for each line end, as one in the text with its own. */
function rawOffset(raw: string, offset: number): number {
  let added = 0;
  for (const { index } of raw.matchAll(/\r\n/g)) {
    if (index - added >= offset) break;
    added++;
  }
  return offset + added;
}

type Range = Pick<Stretch, 'from' | 'to'>;

/** Puts a stretch of `source` in the place of one of `target`. Every line keeps the line end that it has. */
export function splice(target: string, replaced: Range, source: string, taken: Range): string {
  return (
    target.slice(0, rawOffset(target, replaced.from)) +
    source.slice(rawOffset(source, taken.from), rawOffset(source, taken.to)) +
    target.slice(rawOffset(target, replaced.to))
  );
}
