import { injectable, IWorkspace, Paths, t, type IAction, type IContributionManager } from 'mullion';
import { NONE } from './abilities';
import { FileClipboard } from './clipboard';
import { copiedPath } from './copied-path';
import type { Entry } from './entry';
import type { FileTree } from './file-tree';
import { FolderActions } from './folder-actions';
import { isOnDisk } from './nested-paths';
import { ResourceActions } from './resource-actions';
import { abilitiesOfSelection, canCopySelection } from './selection';
import { within } from './within';

/** The menu waits so long to hear what a file system can do, and then offers no changes. */
const PATIENCE_MS = 2000;

type Runner = Record<
  'cut' | 'copy' | 'paste' | 'rename' | 'delete',
  (files: FileTree) => unknown
> & {
  create(kind: 'file' | 'folder', files: FileTree): unknown;
};

const relativePathOf = ({ top, path }: Entry): string =>
  Paths.relative(Paths.readable(top), Paths.readable(path)) || '.';

/** The Explorer's context menu. It leaves out what the file system cannot do. */
@injectable()
export class FileMenu {
  constructor(
    private readonly workspace: IWorkspace,
    private readonly clipboard: FileClipboard,
    private readonly resourceActions: ResourceActions,
    private readonly folderActions: FolderActions,
  ) {}

  async fill(menu: IContributionManager, files: FileTree, run: Runner): Promise<void> {
    const actions = await this.fileActions(files, run);
    for (const each of [...actions, ...this.folderActions.actionsFor(files)]) menu.add(each);
  }

  private async fileActions(files: FileTree, run: Runner): Promise<IAction[]> {
    const selection = files.viewer.getSelection();
    const first = selection[0] ?? files.sole?.entry;
    if (!first) return [];
    const [here, can] = (await within(
      files.topAt(first.top)?.isLoading(first.path) ? 0 : PATIENCE_MS,
      Promise.all([files.abilitiesIn(first.destination), abilitiesOfSelection(files)]),
    )) ?? [NONE, NONE];
    const some = selection.length > 0;
    const resources = selection.map(({ resource }) => resource);
    const paths = (some ? selection : [first]).map(({ path }) => Paths.readable(path));
    // An item that has the id of a command shows that command's key.
    const action = (
      group: string,
      id: string,
      label: string,
      act: () => unknown,
      enabled = true,
    ): IAction => ({ id, label, group, run: act, isEnabled: () => enabled });
    const canPaste = this.clipboard.paths.size > 0;
    const canCopy = canCopySelection(files);
    const isOne = selection.length === 1;
    const show = (): unknown => this.workspace.showInSystem(first.path);
    const copyRelative = (): unknown => copyPaths(selection.map(relativePathOf), files);
    return [
      here.write && action('new', 'newFile', t('New File'), () => run.create('file', files)),
      here.createFolder &&
        action('new', 'newFolder', t('New Folder'), () => run.create('folder', files)),
      ...this.resourceActions.openActions(resources),
      isOnDisk(first.path) &&
        !files.isMissing(first.top) &&
        action('open', 'show', t('Show in File Manager'), show),
      (can.move || can.delete) &&
        action('clipboard', 'mullion.cut', t('Cut'), () => run.cut(files), some),
      action('clipboard', 'mullion.copy', t('Copy'), () => run.copy(files), canCopy),
      here.write &&
        action('clipboard', 'mullion.paste', t('Paste'), () => run.paste(files), canPaste),
      action('path', 'copyPath', t('Copy Path'), () => copyPaths(paths, files)),
      action('path', 'copyRelativePath', t('Copy Relative Path'), copyRelative, !first.isTop),
      can.move &&
        action('change', 'mullion.explorer.rename', t('Rename'), () => run.rename(files), isOne),
      can.delete && action('change', 'mullion.delete', t('Delete'), () => run.delete(files), some),
      ...this.resourceActions.workingSetActions(resources),
    ].filter((each) => each !== false);
  }
}

/** Uses the tree's own window, since only the window that has the focus may write to the system's clipboard. */
async function copyPaths(paths: readonly string[], files: FileTree): Promise<void> {
  const view = files.viewer.element.ownerDocument.defaultView;
  await view?.navigator.clipboard.writeText(paths.map(copiedPath).join('\n'));
}
