import { Paths } from 'mullion';

/** One of the page's folders, with the name that the page shows. */
export interface NamedFolder {
  name: string;
  path: string;
}

/** The path of the folder that has this name in the page, or else as its own. */
export function folderNamed(folders: readonly NamedFolder[], name: string): string {
  const shown = folders.filter((each) => each.name === name);
  const [found, second] =
    shown.length > 0 ? shown : folders.filter(({ path }) => Paths.basename(path) === name);
  const names = `There are: ${folders.map((each) => each.name).join(', ') || 'none'}.`;
  if (!found) throw new Error(`No folder has the name “${name}”. ${names}`);
  if (second) throw new Error(`Several folders have the name “${name}”. ${names}`);
  if (Paths.schemeOf(found.path) !== undefined)
    throw new Error(`The folder “${name}” is not on the disk.`);
  return found.path;
}
