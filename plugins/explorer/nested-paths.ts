import { Paths } from 'mullion';

/** The names that lead from a folder to a path under it. */
export const namesBelow = (folder: string, path: string): string[] =>
  Paths.segments(path).slice(Paths.segments(folder).length);

/** Where a path is once `from` has moved to `to`. */
export const pathAfterMove = (path: string, from: string, to: string): string =>
  Paths.contains(from, path) ? Paths.join(to, ...namesBelow(from, path)) : path;

/** Leaves out each path that lies inside another, since it is moved or deleted with that one. */
export function outermost(paths: readonly string[]): string[] {
  const all = new Set(paths);
  const isInside = (path: string): boolean => {
    const parent = Paths.dirname(path);
    return parent !== path && (all.has(parent) || isInside(parent));
  };
  return [...all].filter((path) => !isInside(path));
}
