import { Paths } from 'mullion';

/** The names that lead from a folder to a path under it. */
export const namesBelow = (folder: string, path: string): string[] =>
  Paths.segments(path).slice(Paths.segments(folder).length);

/** Where a path is once `from` has moved to `to`. */
export const placeAfterMove = (path: string, from: string, to: string): string =>
  Paths.contains(from, path) ? Paths.join(to, ...namesBelow(from, path)) : path;

/** Leaves out what lies in another of the paths, and so goes along with it. */
export function outermost(paths: readonly string[]): string[] {
  const all = new Set(paths);
  const isInside = (path: string): boolean => {
    const parent = Paths.dirname(path);
    return parent !== path && (all.has(parent) || isInside(parent));
  };
  return [...all].filter((path) => !isInside(path));
}
