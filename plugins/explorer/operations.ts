import { injectable, type IContributionManager } from 'mullion';
import { canMove } from './abilities';
import { FileClipboard } from './clipboard';
import type { Effect } from './dragging';
import { DroppedFolders } from './dropped-folders';
import type { Place } from './entry';
import { FileDeleter } from './file-deleter';
import { FileMenu } from './file-menu';
import { FileNamer } from './file-namer';
import { FileTransfer } from './file-transfer';
import type { FileTree } from './file-tree';
import { FolderActions } from './folder-actions';
import { abilitiesOfSelection, canCopySelection, selectedPaths } from './selection';

/** What the user can do with the selection of the Explorer's tree. What its file system cannot do, does nothing. */
@injectable()
export class Operations {
  constructor(
    private readonly clipboard: FileClipboard,
    private readonly namer: FileNamer,
    private readonly deleter: FileDeleter,
    private readonly fileTransfer: FileTransfer,
    private readonly menu: FileMenu,
    readonly folders: FolderActions,
    readonly dropped: DroppedFolders,
  ) {}

  async create(kind: 'file' | 'folder', files: FileTree): Promise<void> {
    const place = files.destination;
    if (!place) return;
    const can = await files.abilitiesIn(place);
    if (kind === 'file' ? can.write : can.createFolder) await this.namer.create(kind, place, files);
  }

  async rename(files: FileTree): Promise<void> {
    const [entry] = files.viewer.getSelection();
    if (entry && (await abilitiesOfSelection(files)).move) await this.namer.rename(entry, files);
  }

  async delete(files: FileTree): Promise<void> {
    const selection = files.viewer.getSelection();
    if (selection.some(({ isTop }) => isTop)) await this.folders.removeAfterAsking(files);
    else if ((await abilitiesOfSelection(files)).delete)
      await this.deleter.delete(selection, files);
  }

  async cut(files: FileTree): Promise<void> {
    const selected = selectedPaths(files);
    const can = await abilitiesOfSelection(files);
    if (selected.length > 0 && (can.move || can.delete)) this.clipboard.set(selected, true);
  }

  copy(files: FileTree): void {
    if (canCopySelection(files)) this.clipboard.set(selectedPaths(files), false);
  }

  async paste(files: FileTree): Promise<void> {
    const { clipboard } = this;
    const { paths, isCut } = clipboard;
    const [first] = files.viewer.getSelection();
    // A folder that is copied and pasted at once goes beside itself.
    const place = first && !first.isTop && paths.has(first.path) ? first : files.destination;
    if (!place || paths.size === 0 || !(await files.abilitiesIn(place)).write) return;
    const left = await this.fileTransfer.run([...paths], place, isCut ? 'move' : 'copy', files);
    if (isCut && clipboard.paths === paths) clipboard.set(left, true);
  }

  /** The effect of a drop is a guess if the file system has been slow. What cannot be moved is copied. */
  async drop(
    paths: readonly string[],
    place: Place,
    effect: Effect,
    files: FileTree,
  ): Promise<void> {
    if (paths.length === 0) return;
    const can = effect === 'move' && (await files.abilities.of(paths));
    const moves = can && paths.every((path) => canMove(can, path, place.folder));
    await this.fileTransfer.run(paths, place, moves ? 'move' : 'copy', files);
  }

  fillMenu(menu: IContributionManager, files: FileTree): Promise<void> {
    return this.menu.fill(menu, files, this);
  }
}
