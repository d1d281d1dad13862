import { Paths, t } from 'mullion';
import { listOf } from '../list-of';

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
  const names = listOf(folders.map((each) => each.name));
  if (folders.length === 0)
    throw new Error(t('No folder has the name “{name}”. There are: none.', { name }));
  if (!found)
    throw new Error(t('No folder has the name “{name}”. There are: {names}.', { name, names }));
  if (second)
    throw new Error(
      t('Several folders have the name “{name}”. There are: {names}.', { name, names }),
    );
  if (Paths.schemeOf(found.path) !== undefined)
    throw new Error(t('The folder “{name}” is not on the disk.', { name }));
  return found.path;
}
