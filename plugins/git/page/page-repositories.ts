import { Emitter, Paths, type Disposable, type IWorkbenchPage, type IWorkspace } from 'mullion';
import { isOnDisk, rootAbove } from '../model/discovery';
import type { IRepositories } from '../repositories';
import { FolderRepositories } from './folder-repositories';
import type { ListedRepository } from './listed-repository';
import { namesOfRepositories } from './repository-names';

/** All the repositories of a page's folders, and the current one, which the views and the status line show. */
export class PageRepositories implements Disposable {
  /** Fires when the list or any repository in it has changed. */
  readonly changed = new Emitter();
  /** Fires when the list, the choice or the current repository has changed. */
  readonly currentChanged = new Emitter();
  /** In the order of the folders, with each work tree once. */
  all: readonly ListedRepository[] = [];
  current: ListedRepository | undefined;
  /** The page's folders that are on the disk. */
  folders: readonly FolderRepositories[] = [];
  private names = new Map<string, string>();
  /** The root of the repository that stays the current one, whatever else is found. */
  private kept: string | undefined;
  /** The user has chosen the kept repository, or has gone to one of its files. */
  private isMeant = false;
  private following = Promise.resolve();
  /** Counts the choices, so that a slow one cannot undo a later one. */
  private choices = 0;
  private readonly listener: Disposable;

  constructor(
    private readonly page: IWorkbenchPage,
    private readonly repositories: IRepositories,
    private readonly workspace: IWorkspace,
  ) {
    this.listener = page.onDidChangeFolders(() => this.followFolders());
    this.followFolders();
  }

  get hasSeveral(): boolean {
    return this.all.length > 1;
  }

  get hasSearched(): boolean {
    return this.folders.every(({ hasSearched }) => hasSearched);
  }

  /** Whether a command may take the current repository without asking. One that holds all the others is clear too. */
  get isClear(): boolean {
    const { current } = this;
    if (!current) return false;
    return this.isMeant || this.all.every(({ root }) => Paths.contains(current.root, root));
  }

  nameOf(root: string): string {
    return this.names.get(root) ?? Paths.basename(root);
  }

  /** Makes a work tree the current one, and lists it if the search has not reached it. */
  choose(root: string): void {
    this.choices++;
    this.following = Promise.resolve();
    if (!this.names.has(root))
      (
        this.folderAround(root) ?? this.folders.find(({ ownRoot }) => holds(ownRoot, root))
      )?.include(root);
    if (!this.names.has(root)) return;
    this.kept = root;
    this.isMeant = true;
    if (this.current?.root !== root) this.update();
  }

  /** Goes to the repository of a folder that the user works in. Outside the page's repositories, the current one stays. */
  follow(folder: string): void {
    this.choices++;
    const choice = this.choices;
    const go = async (): Promise<void> => {
      const root = await rootAbove(this.workspace, folder);
      if (root !== undefined && !this.names.has(root)) await this.firstSearches();
      if (root !== undefined && !this.names.has(root)) this.folderAround(root)?.include(root);
      if (choice !== this.choices) return;
      if (root !== undefined && this.names.has(root)) this.choose(root);
      else this.isMeant = false;
    };
    this.following = go();
  }

  /** Settles when the current repository is known. A choice waits for no search, during which it might change. */
  async settle(): Promise<void> {
    await this.following;
    if (!this.isMeant) await this.firstSearches();
  }

  async search(): Promise<void> {
    await Promise.all(this.folders.map((folder) => folder.search()));
  }

  dispose(): void {
    for (const each of [this.listener, ...this.folders]) each.dispose();
  }

  private async firstSearches(): Promise<void> {
    await Promise.all(this.folders.filter((each) => !each.hasSearched).map((it) => it.searched));
  }

  private folderAround(root: string): FolderRepositories | undefined {
    const around = this.page.findFolder(root);
    return this.folders.find(({ folder }) => folder === around);
  }

  private followFolders(): void {
    const before = this.folders;
    const add = (folder: string): FolderRepositories =>
      new FolderRepositories(folder, this.repositories, this.workspace, (it) => this.update(it));
    this.folders = this.page
      .getFolders()
      .filter(isOnDisk)
      .map((folder) => before.find((each) => each.folder === folder) ?? add(folder));
    for (const each of before) if (!this.folders.includes(each)) each.dispose();
    this.update();
  }

  /** @param source the repository that has changed, unless it is the list or the choice */
  private update(source?: ListedRepository): void {
    const before = this.current;
    this.all = distinct(this.folders.flatMap(({ listed }) => listed));
    if (!source)
      this.names = namesOfRepositories(
        this.all.map(({ root }) => root),
        this.page,
      );
    this.current = this.all.find(({ root }) => root === this.kept);
    if (!this.current) {
      this.current = this.all.find(({ state }) => state !== 'untrusted') ?? this.all[0];
      this.isMeant = false;
      // From now on the user may be typing in its commit box.
      this.kept = this.hasSearched ? this.current?.repository?.root : undefined;
    }
    if (this.current && this.current !== before) this.repositories.favour(this.current.root);
    if (!source || source === this.current || before !== this.current) this.currentChanged.fire();
    this.changed.fire();
  }
}

const holds = (outer: string | undefined, inner: string): boolean =>
  outer !== undefined && Paths.contains(outer, inner);

/** Where several folders lead to one work tree, a trusted one counts. */
function distinct(listed: readonly ListedRepository[]): ListedRepository[] {
  const byRoot = new Map<string, ListedRepository>();
  for (const each of listed) {
    const known = byRoot.get(each.root);
    if (!known || (known.state === 'untrusted' && each.state !== 'untrusted'))
      byRoot.set(each.root, each);
  }
  return [...byRoot.values()];
}
