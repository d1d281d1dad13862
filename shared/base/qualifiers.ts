import { Paths } from './paths';

/** For each path whose file name another has too, the fewest trailing folders that tell it apart. */
export function qualifiers(paths: readonly string[]): Map<string, string> {
  const byName = new Map<string, string[]>();
  for (const path of new Set(paths)) {
    const name = Paths.basename(path);
    byName.set(name, [...(byName.get(name) ?? []), path]);
  }

  const found = new Map<string, string>();
  const tail = (path: string, length: number): string =>
    Paths.segments(path).slice(0, -1).slice(-length).join('/');
  for (const alike of byName.values()) {
    for (const path of alike.length > 1 ? alike : []) {
      let length = 1;
      const isShared = (): boolean =>
        alike.some((other) => other !== path && tail(other, length) === tail(path, length));
      while (length < Paths.segments(path).length && isShared()) length++;
      // Two drives or hosts may hold the very same folders.
      const folders = isShared() ? '' : tail(path, length);
      found.set(path, folders || Paths.dirname(path));
    }
  }
  return found;
}
