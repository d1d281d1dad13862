import {
  IDecoratorManager,
  INotifications,
  ISelectionHandler,
  ISharedImages,
  IStatus,
  IWorkbenchPage,
  IWorkspace,
  Lifetime,
  Paths,
  TreeViewer,
  type Composite,
  type IContainer,
  type LabelEdit,
} from 'mullion';
import { FileClipboard } from './clipboard';
import { dragOptions, type DropHandler } from './dragging';
import { Entry } from './entry';
import { labelOf } from './entry-label';
import { Listings } from './listings';
import { LiveUpdates } from './live-updates';
import { namesBelow } from './places';
import type { WorkingSetFilter } from './working-set-filter';

/** No file can have this name. */
const DRAFT = '\0';

/** The tree of a folder, kept in step with the disk. */
export class FileTree {
  readonly viewer: TreeViewer<Entry>;
  readonly listings: Listings;
  readonly clipboard: FileClipboard;
  /** The viewer reloads all under a folder. While some are refreshed, the others come from memory. */
  private partialRefreshes = 0;
  /** The row in which a new name is being typed. */
  private draft: Entry | undefined;
  private refreshing: Promise<unknown> = Promise.resolve();
  private revealing: { path: string; done: Promise<boolean> } | undefined;

  constructor(
    parent: Composite,
    readonly root: string,
    private readonly container: IContainer,
    private readonly filter: WorkingSetFilter,
    drop: DropHandler,
  ) {
    const workspace = container.get(IWorkspace);
    const decorators = container.get(IDecoratorManager);
    const images = container.get(ISharedImages);
    const clipboard = (this.clipboard = container.get(FileClipboard));
    this.listings = new Listings(workspace);
    const viewer = (this.viewer = new TreeViewer<Entry>(parent, {
      label: `Files in ${Paths.basename(root)}`,
      emptyText: 'There is nothing to show in this folder.',
      getChildren: (entry) => this.childrenOf(entry?.path ?? root),
      hasChildren: ({ kind, name }) => kind === 'folder' && name !== DRAFT,
      getKey: ({ path }) => path,
      getLabel: (entry, expanded) =>
        entry === this.draft
          ? {
              text: `New ${entry.kind}`,
              image: images.getImageDescriptor(entry.kind === 'folder' ? 'folder' : 'file'),
            }
          : labelOf(entry, expanded, decorators.decorate(entry.resource), images, clipboard),
      onOpen: (entry, { preview }) => this.open(entry, preview),
      onSelectionChange: (entries) =>
        container
          .get(ISelectionHandler)
          .setSelection(entries.flatMap((entry) => (entry.name === DRAFT ? [] : entry.resource))),
      ...dragOptions(root, workspace, clipboard, drop),
    }));
    viewer.element.setAttribute('data-takes-files', '');
    this.offerToSelectNothing();

    const lifetime = container.get(Lifetime);
    const updates = lifetime.add(new LiveUpdates(this));
    workspace.watchFolder(root, (changes) => updates.take(changes));
    lifetime.add(decorators.onDidChange(() => viewer.updateLabels()));
    lifetime.add(clipboard.changed.add(() => viewer.updateLabels()));
    // The watcher sees nothing inside links and node_modules.
    const refresh = (): void => void this.refresh();
    let view: Window | null = null;
    const followWindow = (): void => {
      view?.removeEventListener('focus', refresh);
      view = viewer.element.ownerDocument.defaultView;
      view?.addEventListener('focus', refresh, { signal: lifetime.signal });
    };
    followWindow();
    viewer.onWindowChange(followWindow);
  }

  /** Where a new or pasted file goes. */
  get destination(): string {
    return this.viewer.getSelection()[0]?.destination ?? this.root;
  }

  refresh(): Promise<void> {
    return this.reload(undefined);
  }

  /** Reads these folders again, if they show, and no others. */
  async refreshFolders(folders: Iterable<string>): Promise<void> {
    const expanded = new Set([this.root, ...this.viewer.getExpandedKeys()]);
    const unique = [...new Set(folders)];
    for (const folder of unique) this.listings.forget(folder);
    this.partialRefreshes++;
    try {
      await Promise.all(
        unique
          .filter((folder) => expanded.has(folder))
          .map((folder) => this.reload(folder === this.root ? undefined : folder)),
      );
    } finally {
      this.partialRefreshes--;
    }
  }

  /** False for a path that is elsewhere, gone, or filtered out. */
  async reveal(path: string): Promise<boolean> {
    if (!Paths.contains(this.root, path)) return false;
    if (this.revealing?.path === path) return this.revealing.done;
    const own = { path, done: this.revealAfter(this.revealing?.done, path) };
    this.revealing = own;
    try {
      return await own.done;
    } finally {
      if (this.revealing === own) this.revealing = undefined;
    }
  }

  async childrenOf(folder: string): Promise<readonly Entry[]> {
    const { listings } = this;
    const reading = this.partialRefreshes > 0 ? listings.recall(folder) : listings.read(folder);
    const entries = await reading.catch((error: Error) => {
      // Beside the folder's name there is no room for its path.
      if (folder === this.root) throw error;
      throw new Error(error.message.replace(`Cannot list ${folder}:`, 'unreadable:'));
    });
    const names = this.filter.namesIn(folder);
    const shown = names ? entries.filter(({ name }) => names.has(name)) : entries;
    const { draft } = this;
    if (draft?.folder !== folder) return shown;
    return shown.toSpliced(
      draft.kind === 'folder' ? 0 : shown.findLastIndex(({ kind }) => kind === 'folder') + 1,
      0,
      draft,
    );
  }

  /** Has the user type a name in a new row. Undefined if they cancel. */
  async askForName(
    folder: string,
    kind: 'file' | 'folder',
    edit: LabelEdit,
  ): Promise<string | undefined> {
    const selected = this.viewer.getSelection().map(({ path }) => path);
    const draft = (this.draft = new Entry(folder, Paths.join(folder, DRAFT), {
      name: DRAFT,
      kind,
      link: false,
    }));
    const name = (await this.reveal(draft.path))
      ? await this.viewer.editLabel(draft.path, edit)
      : undefined;
    if (this.draft !== draft || this.viewer.isDisposed()) return name;
    this.draft = undefined;
    if (this.viewer.getSelection().includes(draft)) this.viewer.setSelection(selected);
    void this.refreshFolders([folder]);
    return name;
  }

  private reload(key: string | undefined): Promise<void> {
    const done = this.viewer.refresh(key);
    this.refreshing = Promise.allSettled([this.refreshing, done]).then(() => undefined);
    return done;
  }

  /** The viewer drops a load that another overtakes, so a reveal waits for those that it knows of. */
  private async revealAfter(earlier: Promise<unknown> | undefined, path: string): Promise<boolean> {
    const names = namesBelow(this.root, path);
    const keys = names.map((_name, index) => Paths.join(this.root, ...names.slice(0, index + 1)));
    const { refreshing } = this;
    await Promise.allSettled([earlier, refreshing]);
    if (await this.viewer.reveal(keys)) return true;
    return refreshing !== this.refreshing && this.revealAfter(undefined, path);
  }

  private open({ path, name, fault }: Entry, preview: boolean): unknown {
    if (!fault)
      return this.container.get(IWorkbenchPage).openEditor(path, { preview, activate: !preview });
    const leads = fault === 'loop' ? 'round in a circle' : 'to something that is not there';
    return this.container
      .get(INotifications)
      .show(IStatus.INFO, `${name} is a link that leads ${leads}.`);
  }

  /** With nothing selected, actions are about the root, which has no row. */
  private offerToSelectNothing(): void {
    const { viewer } = this;
    const pressBelowRows = (event: Event): void => {
      if (
        event.composedPath().some((target) => (target as Element).matches?.('[role=tree], input'))
      )
        return;
      viewer.setSelection([]);
      viewer.setFocus();
    };
    viewer.element.addEventListener('click', pressBelowRows);
    viewer.element.addEventListener('contextmenu', pressBelowRows);
    viewer.element.addEventListener('keydown', ({ key }) => {
      if (key === 'Escape') viewer.setSelection([]);
    });
  }
}
