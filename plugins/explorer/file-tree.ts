import {
  Emitter,
  Errors,
  Paths,
  t,
  TreeViewer,
  type Composite,
  type FileAbilities,
  type IWorkspace,
  type LabelEdit,
  type TreeOptions,
} from 'mullion';
import { Abilities, ALL, NONE } from './abilities';
import { Entry, keyOf, parseKey, type Place } from './entry';
import type { FirstListings } from './first-listings';
import { isOnDisk } from './nested-paths';
import { Revealer } from './revealer';
import { meansMissing, TopFolder } from './top-folder';
import type { WorkingSetFilter } from './working-set-filter';

/** The name of the row in which a new name is being typed. No file can have it. */
export const DRAFT = '\0';

/** How the rows look, and what selecting, opening and dragging them does. */
type RowBehaviour = Pick<
  TreeOptions<Entry>,
  'getLabel' | 'onOpen' | 'onSelectionChange' | 'onDragStart' | 'getDropEffect' | 'onDrop'
>;

/** The tree of a page's files. Several folders have a row each, and a single one has none. */
export class FileTree {
  readonly viewer: TreeViewer<Entry>;
  readonly abilities: Abilities;
  /** Fires when a folder's listing has come, has failed or is overdue. */
  readonly listed = new Emitter();
  /** Fires when {@link offers} has changed. */
  readonly offersChanged = new Emitter();
  /** What can be made at the destination, as far as is known. */
  offers = ALL;
  private firstSelected: Entry | undefined;
  private folders: readonly TopFolder[] = [];
  private readonly revealer: Revealer;
  /** The viewer reloads everything under a folder. While this is above zero, folders that have not changed come from memory. */
  private partialRefreshes = 0;
  /** The row in which a new name is being typed. */
  private draft: Entry | undefined;

  constructor(
    parent: Composite,
    private readonly workspace: IWorkspace,
    private readonly filter: WorkingSetFilter,
    private readonly firstListings: FirstListings,
    behaviour: RowBehaviour,
  ) {
    const emptyText = (): string => {
      const { sole } = this;
      if (!sole) return t('There is nothing to show in these folders.');
      return sole.isLoading(sole.path)
        ? t('Loading…')
        : t('There is nothing to show in this folder.');
    };
    this.abilities = new Abilities(workspace);
    this.viewer = new TreeViewer<Entry>(parent, {
      label: t('Files'),
      get emptyText() {
        return emptyText();
      },
      getChildren: (entry) => this.rowsUnder(entry),
      hasChildren: (entry) => this.contentOf(entry) !== undefined,
      getKey: ({ key }) => key,
      ...behaviour,
      onSelectionChange: (entries) => {
        this.firstSelected = entries[0];
        this.updateOffers();
        behaviour.onSelectionChange?.(entries);
      },
    });
    this.abilities.changed.add(() => this.updateOffers());
    this.listed.add(() => this.updateOffers());
    this.revealer = new Revealer(this.viewer);
    this.clearSelectionOnBlankClick();
  }

  /** The page's folders, in their order. */
  get tops(): readonly TopFolder[] {
    return this.folders;
  }

  /** The page's folder, if it has exactly one. */
  get sole(): TopFolder | undefined {
    return this.folders.length === 1 ? this.folders[0] : undefined;
  }

  /** Where a new or pasted file goes. */
  get destination(): Place | undefined {
    return (this.viewer.getSelection()[0] ?? this.folders[0]?.entry)?.destination;
  }

  topAt(path: string): TopFolder | undefined {
    return this.folders.find((top) => top.path === path);
  }

  /** The innermost of the page's folders under which the path has a row. */
  topHolding(path: string): TopFolder | undefined {
    const depthIn = (top: TopFolder): number => top.pathsDownTo(path)?.length ?? Infinity;
    return this.folders
      .filter((top) => depthIn(top) < Infinity)
      .sort((a, b) => depthIn(a) - depthIn(b))[0];
  }

  /** The folder whose entries show under a row: its own, or the root of an archive. */
  contentOf({ kind, name, path }: Entry): string | undefined {
    if (name === DRAFT) return undefined;
    if (kind === 'folder') return path;
    return kind === 'file' ? this.workspace.getArchiveRoot(path) : undefined;
  }

  /** Whether the row of the page's folder says that it is missing. */
  isMissing(top: string): boolean {
    return !this.sole && this.topAt(top)?.isMissing === true;
  }

  /** What is known of a folder's abilities, without waiting. */
  guessAbilities(place: Place | undefined): FileAbilities {
    return !place || this.isMissing(place.top) ? NONE : this.abilities.guess(place.folder);
  }

  async abilitiesIn({ top, folder }: Place): Promise<FileAbilities> {
    return this.isMissing(top) ? NONE : this.abilities.of([folder]);
  }

  /**
   * Takes the page's folders. What is known and expanded under those that stay is kept.
   * @param expanded the keys to expand. By default, the rows of the folders that are new are added.
   */
  setFolders(paths: readonly string[], expanded?: readonly string[]): Promise<void> {
    const hadRow = (path: string): boolean => !this.sole && this.topAt(path) !== undefined;
    const keys = expanded ?? [
      ...this.viewer.getExpandedKeys(),
      ...paths.filter((path) => !hadRow(path)).map((path) => keyOf(path, path)),
    ];
    this.folders = paths.map((path) => this.topAt(path) ?? new TopFolder(path, this.workspace));
    const kept = keys.filter((key) => paths.includes(parseKey(key).top));
    return this.fromMemory(() => this.revealer.after(this.viewer.setExpandedKeys(kept)));
  }

  refresh(): Promise<void> {
    for (const { listings } of this.folders) listings.expire();
    return this.revealer.after(this.viewer.refresh());
  }

  /** Reads all that shows under one of the page's folders again. */
  refreshTop(top: TopFolder): Promise<void> {
    top.listings.expire();
    this.firstListings.release(top.path);
    return this.reload(top, top.path);
  }

  /** Reads these folders again, if they show, and no others. */
  async refreshFolders(folders: Iterable<string>, tops = this.folders): Promise<void> {
    const expanded = new Set(this.viewer.getExpandedKeys());
    const places = [...new Set(folders)].flatMap((folder) => tops.map((top) => ({ top, folder })));
    for (const { top, folder } of places) top.listings.forget(folder);
    const shown = places.filter(
      ({ top, folder }) => folder === top.path || expanded.has(top.keyOfFolder(folder)),
    );
    await this.fromMemory(() =>
      Promise.all(shown.map(({ top, folder }) => this.reload(top, folder))),
    );
  }

  /**
   * False for a path that is elsewhere, gone, or filtered out.
   * @param under the page's folder to look under first. By default, it is that of the selection.
   */
  async reveal(path: string, under = this.viewer.getSelection()[0]?.top): Promise<boolean> {
    const preferred = under === undefined ? undefined : this.topAt(under);
    const top = preferred?.pathsDownTo(path) ? preferred : this.topHolding(path);
    const paths = top?.pathsDownTo(path);
    if (!top || !paths) return false;
    // Rows that came later would push the path off the screen.
    for (const above of this.folders.slice(0, this.folders.indexOf(top)))
      if (this.firstListings.isSkipped(above.path)) void this.refreshTop(above);
    const keys = (this.sole ? paths : [top.path, ...paths]).map((each) => keyOf(top.path, each));
    const overdue = (): Map<string, Promise<void>> =>
      new Map([...top.late].filter(([folder]) => isAbove(folder, path)));
    return this.revealer.reveal(keys, overdue);
  }

  /** The rows in a folder. */
  async childrenOf({ top: topPath, folder }: Place): Promise<readonly Entry[]> {
    const top = this.topAt(topPath);
    if (!top) return [];
    const entries = await this.read(top, folder);
    const names = this.filter.namesIn(folder);
    const shown = names ? entries.filter(({ name }) => names.has(name)) : entries;
    const { draft } = this;
    if (draft?.folder !== folder || draft.top !== topPath) return shown;
    return shown.toSpliced(
      draft.kind === 'folder' ? 0 : shown.findLastIndex(({ kind }) => kind === 'folder') + 1,
      0,
      draft,
    );
  }

  /** Has the user type a name in a new row. Undefined if they cancel. */
  async askForName(
    { top, folder }: Place,
    kind: 'file' | 'folder',
    edit: LabelEdit,
  ): Promise<string | undefined> {
    const selected = this.viewer.getSelection().map(({ key }) => key);
    const path = Paths.join(folder, DRAFT);
    const draft = new Entry(top, folder, path, { name: DRAFT, kind, link: false });
    this.draft = draft;
    const name = (await this.reveal(path, top))
      ? await this.viewer.editLabel(draft.key, edit)
      : undefined;
    if (this.draft !== draft || this.viewer.isDisposed()) return name;
    this.draft = undefined;
    if (this.viewer.getSelection().includes(draft)) this.viewer.setSelection(selected);
    void this.refreshFolders([folder]);
    return name;
  }

  private updateOffers(): void {
    const { write, createFolder } = this.offers;
    this.offers = this.guessAbilities((this.firstSelected ?? this.folders[0]?.entry)?.destination);
    if (this.offers.write !== write || this.offers.createFolder !== createFolder)
      this.offersChanged.fire();
  }

  private async rowsUnder(parent: Entry | undefined): Promise<readonly Entry[]> {
    const entry = parent ?? this.sole?.entry;
    if (!entry) {
      const isInSet = ({ path }: TopFolder): boolean => this.filter.namesIn(path)?.size !== 0;
      return this.folders.filter(isInSet).map((top) => top.entry);
    }
    const place = { top: entry.top, folder: this.contentOf(entry) ?? entry.path };
    const read = (): Promise<readonly Entry[]> => this.childrenOf(place);
    try {
      return await (parent?.isTop ? this.firstListings.list(entry.path, read) : read());
    } catch (error) {
      if (!parent) throw error;
      if (parent.isTop && meansMissing(error)) return [];
      throw new Error(withoutPath(error), { cause: error });
    } finally {
      this.listed.fire();
    }
  }

  /** A slow folder must not hold up the others. A single folder on the disk has no others. */
  private read(top: TopFolder, folder: string): Promise<readonly Entry[]> {
    const { listings } = top;
    const reading = this.partialRefreshes > 0 ? listings.recall(folder) : listings.read(folder);
    if (folder === top.path)
      reading.then(
        () => (top.isMissing = false),
        (error: unknown) => (top.isMissing = meansMissing(error)),
      );
    if (!isOnDisk(folder)) void this.abilities.of([folder]);
    else if (this.sole) return reading;
    return top.promptly(folder, reading, async () => {
      if (!this.viewer.isDisposed()) await this.fromMemory(() => this.reload(top, folder));
    });
  }

  private reload(top: TopFolder, folder: string): Promise<void> {
    const isRoot = top === this.sole && folder === top.path;
    return this.revealer.after(this.viewer.refresh(isRoot ? undefined : top.keyOfFolder(folder)));
  }

  private async fromMemory(reload: () => Promise<unknown>): Promise<void> {
    this.partialRefreshes++;
    try {
      await reload();
    } finally {
      this.partialRefreshes--;
    }
  }

  /** With nothing selected, actions are about the page's first folder. */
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

const isAbove = (folder: string, path: string): boolean =>
  Paths.contains(Paths.readable(folder), Paths.readable(path));

/** Beside a folder's name there is no room for its path, which the error's cause leaves out. */
function withoutPath(error: unknown): string {
  return error instanceof Error && error.cause instanceof Error
    ? t('unreadable: {cause}.', { cause: error.cause.message })
    : Errors.messageOf(error);
}
