// What Undo and Redo do in the Explorer. Neither replaces a file, nor deletes one for good unasked.
import {
  IMessageDialogs,
  INotifications,
  IOperationHistory,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  type IContainer,
} from 'mullion';
import { closingEditors } from './closing-editors';
import { hasCode } from './failures';
import type { FileTree } from './file-tree';
import { followMoves, type Move } from './following';

export interface Removed {
  path: string;
  /** Undefined if it was too large. */
  copy: string | undefined;
}

/** Files that come and go together. After a failure, the next try goes on with those that are left. */
class Presence {
  private readonly workspace: IWorkspace;

  constructor(
    private readonly there: Set<string>,
    private readonly gone: Set<Removed>,
    private readonly files: FileTree,
    private readonly container: IContainer,
  ) {
    this.workspace = container.get(IWorkspace);
  }

  async remove(): Promise<void> {
    for (const path of this.there) {
      if (await this.workspace.stat(path)) {
        const copy = await this.workspace.keepCopy(path);
        if (!(await this.discard(path))) continue;
        this.gone.add({ path, copy });
      }
      this.there.delete(path);
      await this.files.refreshFolders([Paths.dirname(path)]);
    }
  }

  async restore(): Promise<void> {
    for (const removed of this.gone) {
      const { path, copy } = removed;
      if (await this.workspace.stat(path))
        throw new Error(`${path} cannot be brought back while something else has its name.`);
      if (copy !== undefined && (await this.workspace.stat(copy))) {
        await this.workspace.copy(copy, path);
        this.there.add(path);
        await this.files.refreshFolders([Paths.dirname(path)]);
        await this.files.reveal(path);
      } else {
        const reason = copy === undefined ? ', which was too large' : ' any more';
        const message = `There is no copy of ${Paths.basename(path)}${reason}. Look for it in the trash.`;
        this.container.get(INotifications).show(IStatus.WARNING, message);
      }
      this.gone.delete(removed);
    }
  }

  /** Says whether it has gone. */
  private async discard(path: string): Promise<boolean> {
    const { workspace, container } = this;
    const page = container.get(IWorkbenchPage);
    try {
      await closingEditors(path, page, () => workspace.trash(path));
      return true;
    } catch (error) {
      if (!hasCode(error, 'NO_TRASH')) throw error;
    }
    const question = `The trash cannot take “${Paths.basename(path)}”.\n\nDelete it permanently?`;
    const agrees = await container
      .get(IMessageDialogs)
      .confirm(question, { label: 'Delete Permanently', dangerous: true });
    if (agrees) await closingEditors(path, page, () => workspace.delete(path));
    return agrees;
  }
}

/** For what has been created or copied. */
export function rememberArrival(
  label: string,
  paths: readonly string[],
  files: FileTree,
  container: IContainer,
): void {
  const presence = new Presence(new Set(paths), new Set(), files, container);
  if (paths.length > 0)
    container
      .get(IOperationHistory)
      .add({ label, undo: () => presence.remove(), redo: () => presence.restore() });
}

export function rememberRemoval(
  removed: readonly Removed[],
  files: FileTree,
  container: IContainer,
): void {
  const presence = new Presence(new Set(), new Set(removed), files, container);
  if (removed.length > 0)
    container
      .get(IOperationHistory)
      .add({ label: 'Delete', undo: () => presence.restore(), redo: () => presence.remove() });
}

export function rememberMoves(
  label: string,
  moves: readonly Move[],
  files: FileTree,
  container: IContainer,
): void {
  const workspace = container.get(IWorkspace);
  const [done, undone] = [new Set(moves), new Set<Move>()];
  const reverse = async (left: Set<Move>, reversed: Set<Move>): Promise<void> => {
    for (const move of left) {
      const back = { from: move.to, to: move.from };
      // One that has been deleted since must not block the rest of the history.
      const hasMoved = await workspace.move(back.from, back.to).then(
        () => true,
        (error: Error) => {
          if (!hasCode(error, 'ENOENT')) throw error;
          container.get(INotifications).show(IStatus.WARNING, error.message);
          return false;
        },
      );
      left.delete(move);
      if (!hasMoved) continue;
      reversed.add(back);
      await followMoves([back], files, container);
      await files.reveal(back.to);
    }
  };
  if (moves.length > 0)
    container
      .get(IOperationHistory)
      .add({ label, undo: () => reverse(done, undone), redo: () => reverse(undone, done) });
}
