// Which rows are expanded, as the view stores it. A row's folder is named only if the page has several.
import { Paths, type IMemento } from 'mullion';
import { keyOf, parseKey } from './entry';

export function saveExpanded(
  memento: IMemento,
  keys: readonly string[],
  folders: readonly string[],
): void {
  const hasRows = folders.length > 1;
  for (const { top, path } of keys.map(parseKey)) {
    if (path === top) continue;
    const child = memento.createChild('expanded');
    child.putString('path', path);
    if (hasRows) child.putString('folder', top);
  }
  for (const folder of hasRows ? folders : [])
    if (!keys.includes(keyOf(folder, folder)))
      memento.createChild('collapsed').putString('path', folder);
}

/** Returns the keys of the rows to expand. */
export function restoreExpanded(state: IMemento | undefined, folders: readonly string[]): string[] {
  const collapsed = state?.getChildren('collapsed').map((child) => child.getString('path')) ?? [];
  const inner = state?.getChildren('expanded').flatMap((child) => {
    const path = child.getString('path');
    const top = child.getString('folder');
    if (path === undefined) return [];
    const holds = (folder: string): boolean =>
      Paths.contains(Paths.readable(folder), Paths.readable(path));
    return (top === undefined ? folders.filter(holds) : [top]).map((each) => keyOf(each, path));
  });
  const tops = folders.filter((folder) => !collapsed.includes(folder));
  return [...tops.map((folder) => keyOf(folder, folder)), ...(inner ?? [])];
}
