import {
  Errors,
  Paths,
  TreeViewer,
  type Composite,
  type LabelEdit,
  type TreeOptions,
} from 'mullion';
import { Entry } from './entry';
import type { Listings } from './listings';
import { namesBelow } from './nested-paths';
import type { WorkingSetFilter } from './working-set-filter';

/** The name of the row in which a new name is being typed. No file can have it. */
export const DRAFT = '\0';

/** How the rows look, and what selecting, opening and dragging them does. */
type RowBehaviour = Pick<
  TreeOptions<Entry>,
  'getLabel' | 'onOpen' | 'onSelectionChange' | 'onDragStart' | 'getDropEffect' | 'onDrop'
>;

/** The tree of a folder's files. */
export class FileTree {
  readonly viewer: TreeViewer<Entry>;
  /** The viewer reloads everything under a folder. While this is above zero, folders that have not changed come from memory. */
  private partialRefreshes = 0;
  /** The row in which a new name is being typed. */
  private draft: Entry | undefined;
  private refreshing: Promise<unknown> = Promise.resolve();
  private revealing: { path: string; done: Promise<boolean> } | undefined;

  constructor(
    parent: Composite,
    readonly root: string,
    readonly listings: Listings,
    private readonly filter: WorkingSetFilter,
    behaviour: RowBehaviour,
  ) {
    this.viewer = new TreeViewer<Entry>(parent, {
      label: `Files in ${Paths.basename(root)}`,
      emptyText: 'There is nothing to show in this folder.',
      getChildren: (entry) => this.childrenOf(entry?.path ?? root),
      hasChildren: ({ kind, name }) => kind === 'folder' && name !== DRAFT,
      getKey: ({ path }) => path,
      ...behaviour,
    });
    this.viewer.element.setAttribute('data-takes-files', '');
    this.clearSelectionOnBlankClick();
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
    const entries = await reading.catch((error: unknown) => {
      // Beside the folder's name there is no room for its path.
      if (folder === this.root) throw error;
      throw new Error(Errors.messageOf(error).replace(`Cannot list ${folder}:`, 'unreadable:'));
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
    const draft = new Entry(folder, Paths.join(folder, DRAFT), { name: DRAFT, kind, link: false });
    this.draft = draft;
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

  /** The viewer abandons a load when a later one starts, so this waits for the reveals and refreshes that are under way. */
  private async revealAfter(earlier: Promise<unknown> | undefined, path: string): Promise<boolean> {
    const names = namesBelow(this.root, path);
    const keys = names.map((_name, index) => Paths.join(this.root, ...names.slice(0, index + 1)));
    const { refreshing } = this;
    await Promise.allSettled([earlier, refreshing]);
    if (await this.viewer.reveal(keys)) return true;
    return refreshing !== this.refreshing && this.revealAfter(undefined, path);
  }

  /** With nothing selected, actions are about the root, which has no row. */
  private clearSelectionOnBlankClick(): void {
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
