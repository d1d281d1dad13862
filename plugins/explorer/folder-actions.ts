import {
  ICommandService,
  IMessageDialogs,
  injectable,
  IWorkbenchPage,
  Locale,
  t,
  type IAction,
} from 'mullion';
import type { FileTree } from './file-tree';

/** Adds, removes and reorders the page's folders. None of it touches a file. */
@injectable()
export class FolderActions {
  constructor(
    private readonly page: IWorkbenchPage,
    private readonly commands: ICommandService,
    private readonly dialogs: IMessageDialogs,
  ) {}

  /** The menu's items for the rows of the page's folders, or for the blank area. */
  actionsFor(files: FileTree): IAction[] {
    const group = 'folders';
    const add = {
      id: 'mullion.addFolder',
      label: t('Add Folder'),
      group,
      run: () => this.commands.execute('mullion.addFolder'),
    };
    const folders = selectedFolders(files);
    if (folders.length === 0) return files.viewer.getSelection().length === 0 ? [add] : [];
    const move = (id: string, label: string, key: string, step: 1 | -1): IAction => ({
      id,
      label,
      key,
      group,
      isEnabled: () => this.neighbourOf(folders, step) !== undefined,
      run: () => this.step(step, files),
    });
    const label = folders.length > 1 ? t('Remove Folders') : t('Remove Folder');
    return [
      add,
      { id: 'removeFolder', label, group, run: () => this.remove(folders) },
      move('moveUp', t('Move Up'), 'Alt+Up', -1),
      move('moveDown', t('Move Down'), 'Alt+Down', 1),
    ];
  }

  /** Moves the selected folders up or down by one place. */
  async step(step: 1 | -1, files: FileTree): Promise<void> {
    const folders = selectedFolders(files);
    const neighbour = this.neighbourOf(folders, step);
    if (neighbour !== undefined) await this.reorder(folders, neighbour, files);
  }

  /** Folders that come from above go below the target, and the others above it. Without one, they go last. */
  async reorder(
    folders: readonly string[],
    target: string | undefined,
    files: FileTree,
  ): Promise<void> {
    const { page } = this;
    const indexOf = (folder: string | undefined): number =>
      folder === undefined ? page.getFolders().length - 1 : page.getFolders().indexOf(folder);
    const keys = files.viewer.getSelection().map(({ key }) => key);
    const above = folders.filter((folder) => indexOf(folder) < indexOf(target));
    const below = folders.filter((folder) => !above.includes(folder));
    const order = target === undefined ? folders : [...above.reverse(), ...below];
    for (const folder of order) await page.moveFolder(folder, indexOf(target));
    const [first] = folders;
    if (first !== undefined && (await files.reveal(first, first))) files.viewer.setSelection(keys);
  }

  /** What the Delete key does on the rows of the page's folders. */
  async removeAfterAsking(files: FileTree): Promise<void> {
    const folders = selectedFolders(files);
    if (folders.length === 0) return;
    const names = Locale.list(
      folders.map((folder) => t('“{name}”', { name: this.page.getFolderName(folder) })),
    );
    const question = `${t('Remove {names} from this page?', { names })}\n\n${t('No files are deleted.')}`;
    const label = folders.length > 1 ? t('Remove Folders') : t('Remove Folder');
    if (await this.dialogs.confirm(question, { label })) await this.remove(folders);
  }

  private async remove(folders: readonly string[]): Promise<void> {
    for (const folder of folders) await this.page.removeFolder(folder);
  }

  private neighbourOf(folders: readonly string[], step: 1 | -1): string | undefined {
    const all = this.page.getFolders();
    const outer = folders.at(step < 0 ? 0 : -1);
    return outer === undefined ? undefined : all[all.indexOf(outer) + step];
  }
}

/** There are none unless the selection holds nothing else. */
function selectedFolders(files: FileTree): string[] {
  const selection = files.viewer.getSelection();
  return selection.every(({ isTop }) => isTop) ? selection.map(({ path }) => path) : [];
}
