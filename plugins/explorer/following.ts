import { IWorkingSetManager, Paths, type IContainer } from 'mullion';
import type { FileTree } from './file-tree';
import { placeAfterMove } from './places';

export interface Move {
  from: string;
  to: string;
}

/** What was expanded stays so in its new place, and working sets keep their members. */
export async function followMoves(
  moves: readonly Move[],
  files: FileTree,
  container: IContainer,
): Promise<void> {
  const follow = (paths: readonly string[]): string[] | undefined => {
    const places = paths.map((path) =>
      moves.reduce((place, { from, to }) => placeAfterMove(place, from, to), path),
    );
    return places.some((place, index) => place !== paths[index]) ? places : undefined;
  };
  const sets = container.get(IWorkingSetManager);
  for (const set of sets.getWorkingSets()) {
    const paths = follow(set.paths);
    if (paths) await sets.addWorkingSet({ name: set.name, paths });
  }
  const expanded = follow(files.viewer.getExpandedKeys());
  if (expanded) await files.viewer.setExpandedKeys(expanded);
  await files.refreshFolders(moves.flatMap(({ from, to }) => [from, to].map(Paths.dirname)));
}
