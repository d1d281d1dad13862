import { injectable, IWorkspace, Paths, type IAction, type IContributionManager } from 'mullion';
import { FileClipboard } from './clipboard';
import { copiedPath } from './copied-path';
import type { Effect } from './dragging';
import type { FileTree } from './file-tree';
import { FileDeleter } from './file-deleter';
import { FileNamer } from './file-namer';
import { ResourceActions } from './resource-actions';
import { FileTransfer } from './file-transfer';

const selectedPaths = (files: FileTree): string[] =>
  files.viewer.getSelection().map(({ path }) => path);

/** What the user can do with the selection of the Explorer's tree. */
@injectable()
export class Operations {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly clipboard: FileClipboard,
    private readonly namer: FileNamer,
    private readonly deleter: FileDeleter,
    private readonly fileTransfer: FileTransfer,
    private readonly resourceActions: ResourceActions,
  ) {}

  create(kind: 'file' | 'folder', files: FileTree): Promise<void> {
    return this.namer.create(kind, files);
  }

  rename(files: FileTree): Promise<void> {
    return this.namer.rename(files);
  }

  delete(files: FileTree): Promise<void> {
    return this.deleter.deleteSelection(files);
  }

  cut(files: FileTree): void {
    const selected = selectedPaths(files);
    if (selected.length > 0) this.clipboard.set(selected, true);
  }

  copy(files: FileTree): void {
    const selected = selectedPaths(files);
    if (selected.length > 0) this.clipboard.set(selected, false);
  }

  async paste(files: FileTree): Promise<void> {
    const { clipboard } = this;
    const { paths, isCut } = clipboard;
    const [first] = files.viewer.getSelection();
    // A folder that is copied and pasted at once goes beside itself.
    const folder = first && paths.has(first.path) ? first.folder : files.destination;
    const left = await this.transfer([...paths], folder, isCut ? 'move' : 'copy', files);
    if (isCut && clipboard.paths === paths) clipboard.set(left, true);
  }

  /** Returns the paths that failed, or that a cancellation left out. */
  async transfer(
    paths: readonly string[],
    folder: string,
    effect: Effect,
    files: FileTree,
  ): Promise<string[]> {
    return paths.length === 0 ? [] : this.fileTransfer.run(paths, folder, effect, files);
  }

  fillMenu(menu: IContributionManager, files: FileTree): void {
    const selected = selectedPaths(files);
    const resources = files.viewer.getSelection().map(({ resource }) => resource);
    const [first = files.root] = selected;
    const paths = selected.length > 0 ? selected : [files.root];
    const relative = (path: string): string => Paths.relative(files.root, path);
    // An item that has the id of a command shows that command's key.
    const action = (
      group: string,
      id: string,
      label: string,
      run: () => unknown,
      enabled = true,
    ): IAction => ({ id, label, group, run, isEnabled: () => enabled });
    const some = selected.length > 0;
    const canPaste = this.clipboard.paths.size > 0;
    const canRename = selected.length === 1;
    const actions = [
      action('new', 'newFile', 'New File', () => this.create('file', files)),
      action('new', 'newFolder', 'New Folder', () => this.create('folder', files)),
      ...this.resourceActions.openActions(resources),
      action('open', 'show', 'Show in File Manager', () => this.workspace.showInSystem(first)),
      action('clipboard', 'mullion.cut', 'Cut', () => this.cut(files), some),
      action('clipboard', 'mullion.copy', 'Copy', () => this.copy(files), some),
      action('clipboard', 'mullion.paste', 'Paste', () => this.paste(files), canPaste),
      action('path', 'copyPath', 'Copy Path', () => copyPaths(paths, files)),
      action(
        'path',
        'copyRelativePath',
        'Copy Relative Path',
        () => copyPaths(paths.map(relative), files),
        some,
      ),
      action('change', 'mullion.explorer.rename', 'Rename', () => this.rename(files), canRename),
      action('change', 'mullion.delete', 'Delete', () => this.delete(files), some),
      ...this.resourceActions.workingSetActions(resources),
    ];
    for (const each of actions) menu.add(each);
  }
}

/** Uses the tree's own window, since only the window that has the focus may write to the system's clipboard. */
async function copyPaths(paths: readonly string[], files: FileTree): Promise<void> {
  const view = files.viewer.element.ownerDocument.defaultView;
  await view?.navigator.clipboard.writeText(paths.map(copiedPath).join('\n'));
}
