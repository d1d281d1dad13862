import {
  Composite,
  FileResource,
  FolderInput,
  IActionBars,
  ICommandService,
  IContainer,
  IContextMenus,
  IDecoratorManager,
  IErrorContext,
  INameable,
  injectable,
  ISavedState,
  ISelectionHandler,
  ISharedImages,
  IWorkbenchPage,
  IWorkingSetManager,
  IWorkspace,
  Lifetime,
  Paths,
  TreeViewer,
  type IMemento,
  type TreeLabel,
} from 'mullion';
import { resourceActions } from './resource-menu';
import { WorkingSetFilter } from './working-set-filter';

const HIDDEN = ['.git', '.DS_Store'];
const byName = new Intl.Collator(undefined, { numeric: true });

@injectable()
export class ExplorerView {
  private readonly tree: TreeViewer<FileResource> | undefined;
  private readonly filter: WorkingSetFilter;
  private scrollTop: number;

  constructor(
    private readonly parent: Composite,
    private readonly container: IContainer,
    private readonly workspace: IWorkspace,
    private readonly images: ISharedImages,
    private readonly decorators: IDecoratorManager,
    page: IWorkbenchPage,
    saved: ISavedState,
  ) {
    const state = saved.getState();
    const sets = container.get(IWorkingSetManager);
    const folder = page.getInput()?.getAdapter(FolderInput)?.path;
    this.scrollTop = state?.getNumber('scrollTop') ?? 0;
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

    const tree = (this.tree = new TreeViewer<FileResource>(parent, {
      label: `Files in ${Paths.basename(folder)}`,
      emptyText: 'There is nothing to show in this folder.',
      getChildren: (resource) => this.childrenOf(resource?.path ?? folder),
      hasChildren: ({ kind }) => kind === 'folder',
      getKey: ({ path }) => path,
      getLabel: (resource, expanded) => this.labelOf(resource, expanded),
      onOpen: ({ path }) => page.openEditor(path),
      onSelectionChange: (selection) => container.get(ISelectionHandler).setSelection(selection),
    }));
    const lifetime = container.get(Lifetime);
    lifetime.add(decorators.onDidChange(() => tree.updateLabels()));
    lifetime.add(sets.onDidChange(() => void this.refresh()));
    lifetime.add(page.addPartListener2({ partInputChanged: () => void this.refresh() }));
    // Files may have come and gone while the user was in another program.
    parent.element.ownerDocument.defaultView?.addEventListener('focus', () => void this.refresh(), {
      signal: lifetime.signal,
    });
    tree.element.addEventListener('scroll', () => (this.scrollTop = tree.element.scrollTop));
    container
      .get(IContextMenus)
      .register(tree.element, (menu) =>
        resourceActions(tree.getSelection(), container).forEach((action) => menu.add(action)),
      );
    this.addActions(tree);
    this.describe();
    void this.restore(tree, state);
  }

  setFocus(): void {
    if (this.tree) this.tree.setFocus();
    else this.parent.element.querySelector('button')?.focus();
  }

  saveState(memento: IMemento): void {
    for (const path of this.tree?.getExpandedKeys() ?? [])
      memento.createChild('expanded').putString('path', path);
    if (this.filter.name !== undefined) memento.putString('workingSet', this.filter.name);
    memento.putNumber('scrollTop', this.scrollTop);
  }

  private async restore(
    tree: TreeViewer<FileResource>,
    state: IMemento | undefined,
  ): Promise<void> {
    const { scrollTop } = this;
    await tree.setExpandedKeys(
      state?.getChildren('expanded').flatMap((child) => child.getString('path') ?? []) ?? [],
    );
    if (scrollTop > 0) tree.element.scrollTop = scrollTop;
  }

  private async childrenOf(folder: string): Promise<FileResource[]> {
    return (await this.workspace.list(folder))
      .filter(({ name }) => !HIDDEN.includes(name))
      .sort(
        (a, b) =>
          Number(b.kind === 'folder') - Number(a.kind === 'folder') ||
          byName.compare(a.name, b.name),
      )
      .map(({ name, kind }) => new FileResource(Paths.join(folder, name), kind))
      .filter(({ path }) => this.filter.lets(path));
  }

  private labelOf(resource: FileResource, expanded: boolean): TreeLabel {
    const { prefix, suffix, overlay, description } = this.decorators.decorate(resource);
    return {
      text: [prefix, Paths.basename(resource.path)].filter(Boolean).join(' '),
      detail: suffix,
      image: this.images.getImageDescriptor(
        resource.kind !== 'folder' ? 'file' : expanded ? 'folderOpen' : 'folder',
      ),
      overlay,
      tooltip: [resource.path, description].filter(Boolean).join('\n'),
    };
  }

  private addActions(tree: TreeViewer<FileResource>): void {
    const bars = this.container.get(IActionBars);
    const image = this.images.getImageDescriptor.bind(this.images);
    bars.getToolBarManager().add(this.filter.action);
    bars.getToolBarManager().add({
      id: 'collapse',
      label: 'Collapse All',
      image: image('collapseAll'),
      run: () => tree.setExpandedKeys([]),
    });
    bars
      .getMenuManager()
      .add({ id: 'refresh', label: 'Refresh', image: image('refresh'), run: () => this.refresh() });
  }

  private describe(): void {
    const { current } = this.filter;
    this.container
      .get(INameable)
      .setContentDescription(current ? `Working set: ${current.name}` : '');
  }

  private async refresh(): Promise<void> {
    this.describe();
    await this.tree?.refresh();
  }

  private offerToOpenFolder(): void {
    const page = this.parent.element.ownerDocument;
    const note = Object.assign(page.createElement('div'), { className: 'm-empty' });
    const button = Object.assign(page.createElement('button'), { textContent: 'Choose a Folder' });
    button.addEventListener('click', () => {
      const opening = this.container.get(ICommandService).execute('mullion.openFolder');
      opening.catch((error: Error) => this.container.get(IErrorContext).log(error));
    });
    note.append(
      Object.assign(page.createElement('p'), { textContent: 'The files of a folder show here.' }),
      button,
    );
    this.parent.element.append(note);
  }
}
