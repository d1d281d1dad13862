import { Paths, type FileAbilities } from 'mullion';
import { NONE } from './abilities';
import type { FileTree } from './file-tree';

export const selectedPaths = (files: FileTree): string[] =>
  files.viewer.getSelection().map(({ path }) => path);

/** The row of one of the page's folders is never renamed, moved or deleted as a file. */
export async function abilitiesOfSelection(files: FileTree): Promise<FileAbilities> {
  const hasTop = files.viewer.getSelection().some(({ isTop }) => isTop);
  return hasTop ? NONE : files.abilities.of(selectedPaths(files));
}

/** The root of a file system has no name to give to a copy. */
export function canCopySelection(files: FileTree): boolean {
  const selection = files.viewer.getSelection();
  const cannot = selection.some(
    ({ isTop, path }) => isTop && (Paths.dirname(path) === path || files.isMissing(path)),
  );
  return selection.length > 0 && !cannot;
}
