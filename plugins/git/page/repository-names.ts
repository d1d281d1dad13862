import { Paths, type IWorkbenchPage } from 'mullion';

/** The name of each repository by its root. No two are alike. */
export function namesOfRepositories(
  roots: readonly string[],
  page: Pick<IWorkbenchPage, 'getFolders' | 'getFolderName'>,
): Map<string, string> {
  const folders = page.getFolders();
  const plain = (root: string): string =>
    folders.includes(root) ? page.getFolderName(root) : Paths.basename(root);
  const withParent = (root: string): string =>
    `${Paths.basename(root)} (${Paths.basename(Paths.dirname(root))})`;
  let names = roots.map(plain);
  for (const longer of [withParent, (root: string): string => root]) {
    const shared = new Set(names.filter((name, at, all) => all.indexOf(name) !== at));
    names = names.map((name, at) => (shared.has(name) ? longer(roots[at] ?? name) : name));
  }
  return new Map(roots.map((root, at) => [root, names[at] ?? root]));
}
