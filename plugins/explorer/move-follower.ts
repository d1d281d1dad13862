import { injectable, IWorkingSetManager, Paths } from 'mullion';
import { keyOf, parseKey } from './entry';
import type { FileTree } from './file-tree';

export interface Move {
  from: string;
  to: string;
}

/** Updates what refers to files that have moved: expanded folders stay expanded, and working sets keep their members. */
@injectable()
export class MoveFollower {
  constructor(private readonly sets: IWorkingSetManager) {}

  async follow(moves: readonly Move[], files: FileTree): Promise<void> {
    await this.updateWorkingSets(moves);
    const before = files.viewer.getExpandedKeys();
    const after = before.map((key) => keyAfter(moves, key, files));
    if (after.some((key, index) => key !== before[index]))
      await files.viewer.setExpandedKeys(after);
    await files.refreshFolders(moves.flatMap(({ from, to }) => [from, to].map(Paths.dirname)));
  }

  async updateWorkingSets(moves: readonly Move[]): Promise<void> {
    for (const set of this.sets.getWorkingSets()) {
      const paths = pathsAfter(moves, set.paths);
      if (paths) await this.sets.addWorkingSet({ name: set.name, paths });
    }
  }
}

const pathAfter = (moves: readonly Move[], path: string): string =>
  moves.reduce((current, { from, to }) => Paths.afterMove(current, from, to), path);

/** A row stays under its folder of the page, unless it has left that. */
function keyAfter(moves: readonly Move[], key: string, files: FileTree): string {
  const { top, path } = parseKey(key);
  const moved = pathAfter(moves, path);
  if (path === top || moved === path) return key;
  const stays = files.topAt(top)?.pathsDownTo(moved) !== undefined;
  return keyOf(stays ? top : (files.topHolding(moved)?.path ?? top), moved);
}

/** Returns undefined if none of the paths has moved. */
function pathsAfter(moves: readonly Move[], paths: readonly string[]): string[] | undefined {
  const moved = paths.map((path) => pathAfter(moves, path));
  return moved.some((path, index) => path !== paths[index]) ? moved : undefined;
}
