// What the user sees of a page's folders, and of the paths in them.
import { Paths } from '../../shared/base/paths';
import { qualifiers } from '../../shared/base/qualifiers';
import type { PageFolder } from '../../shared/stored/stored-state';

/** The root of a plugin's file system goes by its host, or else by its scheme. */
export const plainNameOf = (folder: string): string =>
  Paths.basename(Paths.readable(folder)).replace(
    /^(.+):\/\/(.*)\/$/,
    (_, scheme: string, host: string) => host || scheme,
  );

/** The name of each folder by its path. No two are alike. */
export function namesOf(folders: readonly PageFolder[]): Map<string, string> {
  const nameOf = ({ path, name }: PageFolder): string => name ?? plainNameOf(path);
  const parents = qualifiers(folders.map(({ path }) => Paths.readable(path)));
  const qualified = folders.map((folder) => {
    const name = nameOf(folder);
    const isShared = folders.some((other) => other !== folder && nameOf(other) === name);
    const readable = Paths.readable(folder.path);
    return isShared ? `${name} (${parents.get(readable) ?? Paths.basename(readable)})` : name;
  });
  return new Map(
    folders.map(({ path }, index) => {
      const name = qualified[index] ?? path;
      // Two drives or hosts may hold the very same names.
      const isUnique = qualified.indexOf(name) === qualified.lastIndexOf(name);
      return [path, isUnique ? name : path];
    }),
  );
}

export function innermostOf(folders: Iterable<string>, path: string): string | undefined {
  let found: string | undefined;
  for (const folder of folders)
    if (folder.length > (found?.length ?? 0) && Paths.contains(folder, path)) found = folder;
  return found;
}

export function labelOf(names: ReadonlyMap<string, string>, path: string): string {
  const folder = innermostOf(names.keys(), path);
  const container = Paths.containerOf(path);
  const joined = (...pieces: string[]): string =>
    pieces.filter(Boolean).join(/^(\/|[^:]{2,}:)/.test(Paths.readable(path)) ? '/' : '\\');
  if (folder !== undefined)
    return joined(names.size > 1 ? (names.get(folder) ?? '') : '', Paths.relative(folder, path));
  return container === undefined
    ? path
    : joined(labelOf(names, container), ...Paths.segments(path));
}
