// What Undo and Redo do in the Explorer. Neither overwrites a file, nor deletes one permanently without asking.
import {
  Errors,
  IMessageDialogs,
  injectable,
  INotifications,
  IOperationHistory,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Paths,
  t,
} from 'mullion';
import { closingEditors } from './closing-editors';
import type { FileTree } from './file-tree';
import { MoveFollower, type Move } from './move-follower';

export interface Removed {
  path: string;
  /** The path of its backup copy, or undefined if it was too large for one. */
  copy: string | undefined;
}

/**
 * Files that one operation created or deleted. Each file changes sides as soon as it is dealt with,
 * so after a failure the next try goes on with the rest.
 */
interface Batch {
  present: Set<string>;
  removed: Set<Removed>;
}

/** Moves a batch of files to the trash, and brings it back from the backup copies. */
@injectable()
class BatchTrash {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly page: IWorkbenchPage,
    private readonly dialogs: IMessageDialogs,
    private readonly notifications: INotifications,
  ) {}

  async remove(batch: Batch, files: FileTree): Promise<void> {
    for (const path of batch.present) {
      if (await this.workspace.stat(path)) {
        const copy = await this.workspace.keepCopy(path);
        if (!(await this.discard(path))) continue;
        batch.removed.add({ path, copy });
      }
      batch.present.delete(path);
      await files.refreshFolders([Paths.dirname(path)]);
    }
  }

  async restore(batch: Batch, files: FileTree): Promise<void> {
    for (const removed of batch.removed) {
      const { path, copy } = removed;
      if (await this.workspace.stat(path))
        throw new Error(
          t('{path} cannot be brought back while something else has its name.', { path }),
        );
      if (copy !== undefined && (await this.workspace.stat(copy))) {
        await this.workspace.copy(copy, path);
        batch.present.add(path);
        await files.refreshFolders([Paths.dirname(path)]);
        await files.reveal(path);
      } else {
        const name = Paths.basename(path);
        const message =
          copy === undefined
            ? t('There is no copy of {name}, which was too large. Look for it in the trash.', {
                name,
              })
            : t('There is no copy of {name} any more. Look for it in the trash.', { name });
        this.notifications.show(IStatus.WARNING, message);
      }
      batch.removed.delete(removed);
    }
  }

  /** Returns false if there is no trash and the user chooses to keep the file. */
  private async discard(path: string): Promise<boolean> {
    const { workspace, page } = this;
    try {
      await closingEditors(path, page, () => workspace.trash(path));
      return true;
    } catch (error) {
      if (!Errors.hasCode(error, 'NO_TRASH')) throw error;
    }
    const refusal = t('The trash cannot take “{name}”.', { name: Paths.basename(path) });
    const question = `${refusal}\n\n${t('Delete it permanently?')}`;
    const agrees = await this.dialogs.confirm(question, {
      label: t('Delete Permanently'),
      dangerous: true,
    });
    if (agrees) await closingEditors(path, page, () => workspace.delete(path));
    return agrees;
  }
}

/** Adds the Explorer's finished operations to the history that Undo and Redo work on. */
@injectable()
export class UndoRecorder {
  constructor(
    private readonly history: IOperationHistory,
    private readonly workspace: IWorkspace,
    private readonly notifications: INotifications,
    private readonly trash: BatchTrash,
    private readonly follower: MoveFollower,
  ) {}

  /** Records files that were created or copied. */
  recordCreation(label: string, paths: readonly string[], files: FileTree): void {
    if (paths.length === 0) return;
    const batch: Batch = { present: new Set(paths), removed: new Set() };
    this.history.add({
      label,
      undo: () => this.trash.remove(batch, files),
      redo: () => this.trash.restore(batch, files),
    });
  }

  recordRemoval(removed: readonly Removed[], files: FileTree): void {
    if (removed.length === 0) return;
    const batch: Batch = { present: new Set(), removed: new Set(removed) };
    this.history.add({
      label: t('Delete'),
      undo: () => this.trash.restore(batch, files),
      redo: () => this.trash.remove(batch, files),
    });
  }

  recordMoves(label: string, moves: readonly Move[], files: FileTree): void {
    if (moves.length === 0) return;
    const done = new Set(moves);
    const undone = new Set<Move>();
    this.history.add({
      label,
      undo: () => this.reverse(done, undone, files),
      redo: () => this.reverse(undone, done, files),
    });
  }

  /** Takes each move out of `pending`, makes the opposite move, and adds that to `reversed`. */
  private async reverse(pending: Set<Move>, reversed: Set<Move>, files: FileTree): Promise<void> {
    for (const move of pending) {
      const back = { from: move.to, to: move.from };
      const hasMoved = await this.moveIfPresent(back);
      pending.delete(move);
      if (!hasMoved) continue;
      reversed.add(back);
      await this.follower.follow([back], files);
      await files.reveal(back.to);
    }
  }

  /** A file that has been deleted in the meantime must not block the rest of the history. */
  private async moveIfPresent({ from, to }: Move): Promise<boolean> {
    try {
      await this.workspace.move(from, to, { updateReferences: true });
      return true;
    } catch (error) {
      if (!Errors.hasCode(error, 'ENOENT')) throw error;
      this.notifications.show(IStatus.WARNING, Errors.messageOf(error));
      return false;
    }
  }
}
