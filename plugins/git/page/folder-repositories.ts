import {
  Debouncer,
  Locale,
  Paths,
  type Disposable,
  type FileChange,
  type IWorkspace,
} from 'mullion';
import { isRoot, isSearched, rootAbove, rootsBelow } from '../model/discovery';
import type { IRepositories } from '../repositories';
import { ListedRepository } from './listed-repository';

/** Making a repository, or unpacking a folder, is a burst of events. */
const SETTLE_MS = 200;
/** Past so many new entries, searching again costs less than asking which of them are folders. */
const MOST_CHECKED = 20;

/** The repository that one folder of a page lies in, and those below the folder. It follows the disk. */
export class FolderRepositories implements Disposable {
  /** The folder's own first, and then the others by their paths. */
  listed: readonly ListedRepository[] = [];
  /** The root of the work tree that the folder lies in. */
  ownRoot: string | undefined;
  exists = false;
  hasSearched = false;
  /** The folder holds more repositories than a search takes. */
  isCut = false;
  /** Settles when the latest call of `search` has its result. */
  searched = Promise.resolve();
  private below: readonly string[] = [];
  /** The roots that the user has come upon. A search may not reach them. */
  private readonly included = new Set<string>();
  private waiting: Promise<void> | undefined;
  private readonly delayedSearch = new Debouncer(() => this.search(), SETTLE_MS);
  private readonly watch: Disposable;
  private isDisposed = false;

  /** @param changed is given the repository that has changed, or nothing if the list has */
  constructor(
    readonly folder: string,
    private readonly repositories: IRepositories,
    private readonly workspace: IWorkspace,
    private readonly changed: (listed?: ListedRepository) => void,
  ) {
    this.watch = workspace.watchFolder(folder, (changes) => void this.follow(changes));
    void this.search();
  }

  search(): Promise<void> {
    this.waiting ??= this.searched.then(() => {
      this.waiting = undefined;
      return this.read();
    });
    this.searched = this.waiting;
    return this.searched;
  }

  /** Lists a work tree for as long as it exists. */
  include(root: string): void {
    this.included.add(root);
    if (this.updateList()) this.changed();
  }

  dispose(): void {
    this.isDisposed = true;
    this.delayedSearch.dispose();
    for (const each of [this.watch, ...this.listed]) each.dispose();
  }

  private async read(): Promise<void> {
    const { workspace, folder } = this;
    if (this.isDisposed) return;
    const facts = (): string => [this.exists, this.hasSearched, this.isCut, this.ownRoot].join();
    const before = facts();
    this.exists = await this.isFolder(folder);
    this.ownRoot = this.exists ? await rootAbove(workspace, folder) : undefined;
    // The folder's own repository does not wait for the search.
    if (this.updateList()) this.changed();
    ({ roots: this.below, isCut: this.isCut } = await rootsBelow(workspace, folder));
    for (const root of this.included)
      if (!(await isRoot(workspace, root))) this.included.delete(root);
    this.hasSearched = true;
    if (this.updateList() || facts() !== before) this.changed();
  }

  /** Returns whether the list is different now. */
  private updateList(): boolean {
    if (this.isDisposed) return false;
    const others = [...this.below, ...this.included].sort(Locale.compare);
    const roots = [...new Set([this.ownRoot, ...others])].filter((root) => root !== undefined);
    const before = this.listed;
    this.listed = roots.map((root) => before.find((each) => each.root === root) ?? this.add(root));
    for (const each of before) if (!this.listed.includes(each)) each.dispose();
    return roots.length !== before.length || before.some(({ root }, at) => root !== roots[at]);
  }

  private add(root: string): ListedRepository {
    const { folder, repositories, workspace } = this;
    // A submodule of the repository above may lie beside the folder.
    const isCovered = Paths.contains(folder, root) || Paths.contains(root, folder);
    return new ListedRepository(root, isCovered ? folder : root, repositories, workspace, (it) => {
      if (it.isOutdated) void this.search();
      this.changed(it);
    });
  }

  private async follow(changes: readonly FileChange[]): Promise<void> {
    // A clone that was found half made may be whole by now.
    for (const { root, state, lookup } of this.listed)
      if (state === 'failed' && changes.some(({ path }) => path === Paths.join(root, '.git')))
        void lookup.look();
    const created = changes
      .filter(({ path, kind }) => kind === 'created' && isSearched(this.folder, path))
      .map(({ path }) => path);
    const matters =
      changes.some((change) => this.touchesRoot(change)) ||
      created.length > MOST_CHECKED ||
      (await Promise.all(created.map((path) => this.isFolder(path)))).includes(true);
    if (matters && !this.isDisposed) this.delayedSearch.throttle();
  }

  private touchesRoot({ path, kind }: FileChange): boolean {
    if (path === this.folder) return true;
    if (kind === 'changed') return false;
    if (path.endsWith('.git') && Paths.basename(path) === '.git') return true;
    return kind === 'deleted' && this.listed.some(({ root }) => root.startsWith(path));
  }

  private async isFolder(path: string): Promise<boolean> {
    return (await this.workspace.stat(path).catch(() => undefined))?.kind === 'folder';
  }
}
