import { Paths } from 'mullion';

/** The names that lead from a folder to a path under it. */
export const namesBelow = (folder: string, path: string): string[] =>
  Paths.segments(path).slice(Paths.segments(folder).length);

export const isOnDisk = (path: string): boolean => Paths.schemeOf(path) === undefined;

/** For a path in an archive, the archive that lies in no other. Any other path stays as it is. */
export function outermostContainerOf(path: string): string {
  const container = Paths.containerOf(path);
  return container === undefined ? path : outermostContainerOf(container);
}

/** Leaves out each path that lies inside another, since it is moved or deleted with that one. */
export function outermost(paths: readonly string[]): string[] {
  const all = new Set(paths);
  const isInside = (path: string): boolean => {
    const parent = Paths.dirname(path);
    return parent !== path && (all.has(parent) || isInside(parent));
  };
  return [...all].filter((path) => !isInside(path));
}
