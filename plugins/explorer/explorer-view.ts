import newFile from 'lucide-static/icons/file-plus.svg';
import newFolder from 'lucide-static/icons/folder-plus.svg';
import {
  Composite,
  element,
  FileEditorInput,
  IActionBars,
  ICommandService,
  IContextMenus,
  IErrorContext,
  ImageDescriptor,
  INameable,
  injectable,
  ISavedState,
  ISharedImages,
  IWorkbenchPage,
  IWorkingSetManager,
  Lifetime,
  Paths,
  type IMemento,
} from 'mullion';
import type { FileTree } from './file-tree';
import { FileTreeFactory } from './file-tree-factory';
import { LazyOperations } from './lazy-operations';
import type { Operations } from './operations';
import { isTrashKey } from './trash-key';
import { WorkingSetFilter } from './working-set-filter';
import { namesBelow } from './nested-paths';
import { inOneLine } from './one-line';

/** The heading's style is inline, since the first paint would have to wait for a style sheet. */
const HEADING =
  'flex: none; padding: 4px 10px 2px; overflow: hidden; font-weight: 600; text-overflow: ellipsis; white-space: pre; user-select: none';

@injectable()
export class ExplorerView {
  private readonly files: FileTree | undefined;
  private readonly filter: WorkingSetFilter;
  private readonly restored: Promise<void> | undefined;
  private scrollTop: number;
  private isLinked: boolean;
  /** The file that Link with Editor revealed last. */
  private followed: string | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly images: ISharedImages,
    private readonly page: IWorkbenchPage,
    private readonly bars: IActionBars,
    private readonly nameable: INameable,
    private readonly commands: ICommandService,
    private readonly errors: IErrorContext,
    private readonly operations: LazyOperations,
    trees: FileTreeFactory,
    sets: IWorkingSetManager,
    menus: IContextMenus,
    lifetime: Lifetime,
    saved: ISavedState,
  ) {
    const state = saved.getState();
    const [folder] = page.getFolders();
    this.scrollTop = state?.getNumber('scrollTop') ?? 0;
    this.isLinked = state?.getBoolean('follows') ?? true;
    this.filter = new WorkingSetFilter(
      sets,
      images,
      parent.element,
      state?.getString('workingSet'),
      () => void this.refresh(),
    );
    if (folder === undefined) {
      this.offerToOpenFolder();
      return;
    }

    parent.element.style.cssText = 'display: flex; flex-direction: column';
    parent.element.append(
      element('div', { style: HEADING, title: folder }, inOneLine(Paths.basename(folder))),
    );
    this.files = trees.create(folder, this.filter, (...drop) =>
      this.operate((operations, files) => operations.transfer(...drop, files)),
    );
    const { viewer } = this.files;
    // The page is still changing while it tells its listeners.
    const follow = (): void => queueMicrotask(() => this.followEditor());
    sets.onDidChange(() => void this.refresh());
    lifetime.add(
      page.addPartListener2({
        partActivated: follow,
        partVisible: follow,
        partInputChanged: follow,
      }),
    );
    viewer.element.addEventListener('scroll', () => (this.scrollTop = viewer.element.scrollTop));
    // The key is handled only on the tree, since in a text field it deletes to the start of the line.
    viewer.element.addEventListener('keydown', (event) => {
      if (!isTrashKey(event, navigator.platform) || (event.target as Element).matches('input'))
        return;
      event.preventDefault();
      const deleting = this.operate((operations, files) => operations.delete(files));
      deleting.catch((error: Error) => errors.log(error));
    });
    menus.register(viewer.element, (menu) =>
      this.operate((operations, files) => operations.fillMenu(menu, files)),
    );
    this.addActions(this.files);
    this.describe();
    this.restored = this.restore(this.files, state);
  }

  setFocus(): void {
    if (this.files) this.files.viewer.setFocus();
    else this.parent.element.querySelector('button')?.focus();
  }

  saveState(memento: IMemento): void {
    for (const path of this.files?.viewer.getExpandedKeys() ?? [])
      memento.createChild('expanded').putString('path', path);
    if (this.filter.name !== undefined) memento.putString('workingSet', this.filter.name);
    memento.putNumber('scrollTop', this.scrollTop);
    memento.putBoolean('follows', this.isLinked);
  }

  /** Has the user type a new name for what is selected. */
  rename(): Promise<void> {
    return this.operate((operations, files) => operations.rename(files));
  }

  /** False if the editor's file is not one of the tree's. */
  async revealActiveEditor(): Promise<boolean> {
    await this.restored;
    const input = this.page.getActiveEditor()?.getEditorInput();
    if (!this.files || !(input instanceof FileEditorInput)) return false;
    return this.files.reveal(input.path);
  }

  /** It leaves the selection alone while the user is in the tree, and does not unfold the depths of node_modules. */
  private followEditor(): void {
    const { parent, page, files } = this;
    if (!this.isLinked || parent.isDisposed() || parent.element.closest('[hidden]')) return;
    const input = page.getActiveEditor()?.getEditorInput();
    if (!files || !(input instanceof FileEditorInput) || input.path === this.followed) return;
    const selection = files.viewer.getSelection();
    if (selection.length > 0 && parent.element.contains(parent.element.ownerDocument.activeElement))
      return;
    this.followed = input.path;
    const isThere = selection.some(({ path }) => path === input.path);
    if (!isThere && !namesBelow(files.root, input.path).includes('node_modules'))
      void this.revealActiveEditor();
  }

  private async operate(
    action: (operations: Operations, files: FileTree) => unknown,
  ): Promise<void> {
    const operations = await this.operations.load();
    if (operations && this.files) await action(operations, this.files);
  }

  private async restore({ viewer }: FileTree, state: IMemento | undefined): Promise<void> {
    const { scrollTop } = this;
    await viewer.setExpandedKeys(
      state?.getChildren('expanded').flatMap((child) => child.getString('path') ?? []) ?? [],
    );
    if (scrollTop > 0) viewer.element.scrollTop = scrollTop;
  }

  private addActions({ viewer, listings }: FileTree): void {
    const { bars } = this;
    const tools = bars.getToolBarManager();
    const menu = bars.getMenuManager();
    tools.add({
      id: 'newFile',
      label: 'New File',
      image: ImageDescriptor.createFromURL(newFile),
      run: () => this.operate((operations, files) => operations.create('file', files)),
    });
    tools.add({
      id: 'newFolder',
      label: 'New Folder',
      image: ImageDescriptor.createFromURL(newFolder),
      run: () => this.operate((operations, files) => operations.create('folder', files)),
    });
    tools.add({
      id: 'collapse',
      label: 'Collapse All',
      image: this.images.getImageDescriptor('collapseAll'),
      run: () => viewer.setExpandedKeys([]),
    });
    tools.add(this.filter.action);
    menu.add({
      id: 'link',
      label: 'Link with Editor',
      isChecked: () => this.isLinked,
      run: async () => {
        this.isLinked = !this.isLinked;
        if (this.isLinked) await this.revealActiveEditor();
      },
    });
    menu.add({
      id: 'refresh',
      label: 'Refresh',
      image: this.images.getImageDescriptor('refresh'),
      run: () => {
        listings.forgetAll();
        return this.refresh();
      },
    });
    for (const id of ['cut', 'copy', 'paste', 'delete'] as const)
      bars.setGlobalActionHandler(id, () =>
        this.operate((operations, files) => operations[id](files)),
      );
  }

  private describe(): void {
    const { current } = this.filter;
    this.nameable.setContentDescription(current ? `Working set: ${current.name}` : '');
  }

  private async refresh(): Promise<void> {
    this.describe();
    await this.files?.refresh();
  }

  private offerToOpenFolder(): void {
    const button = element('button', {}, 'Choose a Folder');
    button.addEventListener('click', () => {
      const opening = this.commands.execute('mullion.openFolder');
      opening.catch((error: Error) => this.errors.log(error));
    });
    this.parent.element.append(
      element('div', 'm-empty', element('p', {}, 'The files of a folder show here.'), button),
    );
  }
}
