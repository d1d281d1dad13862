import { injectable, INotifications, IProgressService, IWorkspace, Paths, t } from 'mullion';
import type { Effect } from './dragging';
import { keyOf, type Place } from './entry';
import type { FileTree } from './file-tree';
import { outermost } from './nested-paths';
import { showFailures } from './failures';
import { MoveFollower, type Move } from './move-follower';
import { foldedName, freeName, staysInside } from './names';
import { UndoRecorder } from './undo-recorder';

@injectable()
export class FileTransfer {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly progress: IProgressService,
    private readonly notifications: INotifications,
    private readonly undo: UndoRecorder,
    private readonly follower: MoveFollower,
  ) {}

  /**
   * Copies or moves into a folder, and gives the paths that did not get there. Nothing is replaced:
   * a copy takes a free name, and a move is refused.
   */
  async run(
    paths: readonly string[],
    { top, folder }: Place,
    effect: Effect,
    files: FileTree,
  ): Promise<string[]> {
    const { workspace } = this;
    const sources = outermost(paths).filter(
      (path) => effect === 'copy' || Paths.dirname(path) !== folder,
    );
    const left = new Set(sources);
    const done: Move[] = [];
    const errors: unknown[] = [];
    const label = effect === 'copy' ? t('Copying') : t('Moving');
    await this.progress.run(label, async (monitor) => {
      const freePathFor = effect === 'copy' ? await freePathsIn(folder, workspace) : undefined;
      for (const [index, from] of sources.entries()) {
        if (monitor.signal.aborted) return;
        const name = Paths.basename(from);
        monitor.report(name, sources.length > 1 ? index / sources.length : undefined);
        try {
          if (!staysInside(name, folder))
            throw new Error(
              effect === 'copy'
                ? t('Cannot copy {name}: its name would lead outside {folder}.', { name, folder })
                : t('Cannot move {name}: its name would lead outside {folder}.', { name, folder }),
            );
          const to = (await freePathFor?.(from)) ?? Paths.join(folder, name);
          if (effect === 'copy') await workspace.copy(from, to);
          else await workspace.move(from, to, { updateReferences: true });
          done.push({ from, to });
          left.delete(from);
        } catch (error) {
          errors.push(error);
        }
      }
    });
    showFailures(errors, this.notifications);
    if (files.viewer.isDisposed()) {
      if (effect === 'move') await this.follower.updateWorkingSets(done);
      return [...left];
    }
    const targets = done.map(({ to }) => to);
    if (effect === 'move') {
      this.undo.recordMoves(t('Move'), done, files);
      await this.follower.follow(done, files);
    } else {
      this.undo.recordCreation(t('Copy'), targets, files);
      await files.refreshFolders([folder]);
    }
    const [first] = targets;
    if (first && (await files.reveal(first, top)))
      files.viewer.setSelection(targets.map((path) => keyOf(top, path)));
    return [...left];
  }
}

/** Makes a function that gives each copy a path in the folder that nothing else has. */
async function freePathsIn(
  folder: string,
  workspace: IWorkspace,
): Promise<(source: string) => Promise<string>> {
  // If the folder cannot be read, the copying says what is wrong.
  const entries = await workspace.list(folder).catch(() => []);
  const taken = new Set(entries.map(({ name }) => foldedName(name)));
  return async (source) => {
    const info = await workspace.stat(source).catch(() => undefined);
    const name = freeName(Paths.basename(source), info?.kind === 'folder', taken, folder);
    taken.add(foldedName(name));
    return Paths.join(folder, name);
  };
}
