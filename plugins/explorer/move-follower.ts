import { injectable, IWorkingSetManager, Paths } from 'mullion';
import type { FileTree } from './file-tree';
import { pathAfterMove } from './nested-paths';

export interface Move {
  from: string;
  to: string;
}

/** Updates what refers to files that have moved: expanded folders stay expanded, and working sets keep their members. */
@injectable()
export class MoveFollower {
  constructor(private readonly sets: IWorkingSetManager) {}

  async follow(moves: readonly Move[], files: FileTree): Promise<void> {
    for (const set of this.sets.getWorkingSets()) {
      const paths = pathsAfter(moves, set.paths);
      if (paths) await this.sets.addWorkingSet({ name: set.name, paths });
    }
    const expanded = pathsAfter(moves, files.viewer.getExpandedKeys());
    if (expanded) await files.viewer.setExpandedKeys(expanded);
    await files.refreshFolders(moves.flatMap(({ from, to }) => [from, to].map(Paths.dirname)));
  }
}

/** Returns undefined if none of the paths has moved. */
function pathsAfter(moves: readonly Move[], paths: readonly string[]): string[] | undefined {
  const moved = paths.map((path) =>
    moves.reduce((current, { from, to }) => pathAfterMove(current, from, to), path),
  );
  return moved.some((path, index) => path !== paths[index]) ? moved : undefined;
}
