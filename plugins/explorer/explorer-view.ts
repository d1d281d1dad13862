import {
  Composite,
  element,
  FileEditorInput,
  ICommandService,
  IContextMenus,
  IErrorContext,
  INameable,
  injectable,
  INotifications,
  ISavedState,
  ISharedImages,
  IWorkbenchPage,
  IWorkingSetManager,
  IWorkspace,
  Lifetime,
  Paths,
  t,
  type Disposable,
  type IMemento,
} from 'mullion';
import { droppedPaths, isForWorkbench, isFromSystem } from './dragging';
import { restoreExpanded, saveExpanded } from './expanded-state';
import { FailureNotes } from './failure-notes';
import { showFailures } from './failures';
import type { FileTree } from './file-tree';
import { FileTreeFactory } from './file-tree-factory';
import { FolderWatches } from './folder-watches';
import { LazyOperations } from './lazy-operations';
import type { Operations } from './operations';
import { isTrashKey } from './trash-key';
import { ViewActions } from './view-actions';
import { WorkingSetFilter } from './working-set-filter';
import { inOneLine } from './one-line';

/** The heading's style is inline, since the first paint would have to wait for a style sheet. */
const HEADING =
  'flex: none; padding: 4px 10px 2px; overflow: hidden; font-weight: 600; text-overflow: ellipsis; white-space: pre; user-select: none';

const STEPS: Readonly<Record<string, 1 | -1>> = { ArrowUp: -1, ArrowDown: 1 };

@injectable()
export class ExplorerView {
  private readonly files: FileTree;
  private readonly filter: WorkingSetFilter;
  private readonly watches: FolderWatches;
  private readonly notes: FailureNotes;
  private readonly heading = element('div', { style: HEADING });
  private readonly offer = this.offerToOpenFolder();
  private readonly restored: Promise<void>;
  /** The tool bar, the view's menu and the handlers, which a page without folders does not have. */
  private shownActions: Disposable[] = [];
  private scrollTop: number;
  private isLinked: boolean;
  /** The file that Link with Editor revealed last. */
  private followed: string | undefined;

  constructor(
    private readonly parent: Composite,
    private readonly page: IWorkbenchPage,
    private readonly nameable: INameable,
    private readonly commands: ICommandService,
    private readonly errors: IErrorContext,
    private readonly notifications: INotifications,
    private readonly operations: LazyOperations,
    private readonly actions: ViewActions,
    images: ISharedImages,
    workspace: IWorkspace,
    trees: FileTreeFactory,
    sets: IWorkingSetManager,
    menus: IContextMenus,
    lifetime: Lifetime,
    saved: ISavedState,
  ) {
    const state = saved.getState();
    this.scrollTop = state?.getNumber('scrollTop') ?? 0;
    this.isLinked = state?.getBoolean('follows') ?? true;
    this.filter = new WorkingSetFilter(
      sets,
      images,
      parent.element,
      state?.getString('workingSet'),
      () => void this.refresh(),
    );
    parent.element.style.cssText = 'display: flex; flex-direction: column';
    this.files = trees.create(
      this.filter,
      {
        transfer: (...drop) => this.operate((operations, files) => operations.drop(...drop, files)),
        reorder: (...drop) => this.operate(({ folders }, files) => folders.reorder(...drop, files)),
        receive: (paths) => this.operate(({ dropped }, files) => dropped.receive(paths, files)),
      },
      this.scrollTop,
    );
    this.watches = lifetime.add(new FolderWatches(this.files, workspace));
    this.notes = new FailureNotes(parent.element, this.files);
    const { viewer } = this.files;
    // The page is still changing while it tells its listeners.
    const follow = (): void => queueMicrotask(() => this.followEditor());
    sets.onDidChange(() => void this.refresh());
    lifetime.add(page.onDidChangeFolders(() => void this.showFolders()));
    lifetime.add(
      page.addPartListener2({
        partActivated: follow,
        partVisible: follow,
        partInputChanged: follow,
      }),
    );
    viewer.element.addEventListener('scroll', () => (this.scrollTop = viewer.element.scrollTop));
    viewer.element.addEventListener('keydown', (event) => this.press(event));
    menus.register(viewer.element, (menu) =>
      this.operate((operations, files) => operations.fillMenu(menu, files)),
    );
    this.takeDropsBesideTree(workspace);
    this.restored = this.restore(state);
  }

  setFocus(): void {
    if (this.files.tops.length > 0) this.files.viewer.setFocus();
    else this.offer.querySelector('button')?.focus();
  }

  saveState(memento: IMemento): void {
    saveExpanded(memento, this.files.viewer.getExpandedKeys(), this.page.getFolders());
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
    if (!(input instanceof FileEditorInput)) return false;
    return this.files.reveal(input.path, this.files.topHolding(input.path)?.path);
  }

  /** It leaves the selection alone while the user is in the tree, and does not unfold the depths of node_modules. */
  private followEditor(): void {
    const { parent, page, files } = this;
    if (!this.isLinked || parent.isDisposed() || parent.element.closest('[hidden]')) return;
    const input = page.getActiveEditor()?.getEditorInput();
    if (!(input instanceof FileEditorInput) || input.path === this.followed) return;
    const selection = files.viewer.getSelection();
    if (selection.length > 0 && this.hasFocus()) return;
    this.followed = input.path;
    const isThere = selection.some(({ path }) => path === input.path);
    const way = files.topHolding(input.path)?.pathsDownTo(input.path);
    if (!isThere && way?.every((path) => Paths.basename(path) !== 'node_modules'))
      void this.revealActiveEditor();
  }

  private hasFocus(): boolean {
    const { element: own } = this.parent;
    return own.contains(own.ownerDocument.activeElement);
  }

  private async operate(
    action: (operations: Operations, files: FileTree) => unknown,
  ): Promise<void> {
    const operations = await this.operations.load();
    if (operations) await action(operations, this.files);
  }

  /** The keys are handled only on the tree, since in a text field they have other meanings. */
  private press(event: KeyboardEvent): void {
    if ((event.target as Element).matches('input')) return;
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    const step = altKey && !ctrlKey && !metaKey && !shiftKey ? STEPS[key] : undefined;
    if (!step && !isTrashKey(event, navigator.platform)) return;
    event.preventDefault();
    const running = this.operate((operations, files) =>
      step ? operations.folders.step(step, files) : operations.delete(files),
    );
    running.catch((error: unknown) => showFailures([error], this.notifications));
  }

  /** The heading and the empty view take what the tree's blank area takes. */
  private takeDropsBesideTree(workspace: IWorkspace): void {
    const { parent, files } = this;
    const isOurs = (event: DragEvent): boolean =>
      isFromSystem(event) &&
      !event.composedPath().includes(files.viewer.element) &&
      !isForWorkbench(event, files);
    const mark = (isTarget: boolean): boolean => {
      parent.element.style.outline = isTarget ? '1px solid var(--m-accent)' : '';
      parent.element.style.outlineOffset = '-1px';
      return isTarget;
    };
    parent.element.setAttribute('data-takes-files', '');
    parent.element.addEventListener('dragleave', () => mark(false));
    parent.element.addEventListener('dragover', (event) => {
      if (mark(isOurs(event))) event.preventDefault();
    });
    parent.element.addEventListener('drop', (event) => {
      mark(false);
      if (!isOurs(event)) return;
      event.preventDefault();
      const paths = droppedPaths(event, workspace);
      const receiving = this.operate(({ dropped }) => dropped.receive(paths, files));
      receiving.catch((error: unknown) => showFailures([error], this.notifications));
    });
  }

  private async restore(state: IMemento | undefined): Promise<void> {
    const { scrollTop } = this;
    await this.showFolders(restoreExpanded(state, this.page.getFolders()));
    if (scrollTop > 0) this.files.viewer.element.scrollTop = scrollTop;
  }

  /** Shows the page's folders as they are now: none, one under a heading, or several as rows. */
  private showFolders(expanded?: readonly string[]): Promise<void> {
    const { parent, page, files, heading, offer } = this;
    const hadFocus = this.hasFocus();
    const shown = files.setFolders(page.getFolders(), expanded);
    const { sole, viewer } = files;
    const isEmpty = files.tops.length === 0;
    const name = sole ? page.getFolderName(sole.path) : '';
    const label = sole ? t('Files in {name}', { name }) : t('Files in the page’s folders');
    heading.remove();
    offer.remove();
    if (isEmpty) parent.element.append(offer);
    if (sole) {
      heading.textContent = inOneLine(name);
      heading.title = Paths.readable(sole.path);
      parent.element.prepend(heading);
    }
    viewer.element.hidden = isEmpty;
    viewer.element.querySelector('[role=tree]')?.setAttribute('aria-label', label);
    if (isEmpty) for (const each of this.shownActions.splice(0)) each.dispose();
    else if (this.shownActions.length === 0) this.shownActions = this.addActions();
    if (hadFocus && (isEmpty || !this.hasFocus())) this.setFocus();
    this.watches.follow();
    this.notes.update();
    this.describe();
    return shown;
  }

  private addActions(): Disposable[] {
    const { files } = this;
    return this.actions.add(files, {
      filter: this.filter.action,
      operate: (action) => this.operate(action),
      isLinked: () => this.isLinked,
      toggleLink: async () => {
        this.isLinked = !this.isLinked;
        if (this.isLinked) await this.revealActiveEditor();
      },
      collapse: () => files.viewer.setExpandedKeys([]).then(() => this.notes.update()),
      refresh: () => {
        for (const { listings } of files.tops) listings.forgetAll();
        return this.refresh();
      },
    });
  }

  private describe(): void {
    const current = this.files.tops.length > 0 ? this.filter.current : undefined;
    this.nameable.setContentDescription(
      current ? t('Working set: {name}', { name: current.name }) : '',
    );
  }

  private async refresh(): Promise<void> {
    this.describe();
    await this.files.refresh();
  }

  private offerToOpenFolder(): HTMLElement {
    const button = element('button', {}, t('Choose a Folder'));
    button.addEventListener('click', () => {
      const opening = this.commands.execute('mullion.openFolder');
      opening.catch((error: Error) => this.errors.log(error));
    });
    return element(
      'div',
      'm-empty',
      element('p', {}, t('The files of a folder show here.')),
      button,
    );
  }
}
