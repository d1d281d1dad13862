import { Errors, Paths, type IWorkspace } from 'mullion';
import { Entry, keyOf } from './entry';
import { Listings } from './listings';
import { namesBelow } from './nested-paths';
import { within } from './within';

/** The tree waits so long for a listing, and then goes on without it. */
const PATIENCE_MS = 300;

/** One of the page's folders, and what has been read under it. */
export class TopFolder {
  readonly listings: Listings;
  /** Its row, which shows only if the page has several folders. */
  readonly entry: Entry;
  isMissing = false;
  /** The folders whose listings are overdue. Each promise resolves when the listing shows. */
  readonly late = new Map<string, Promise<void>>();

  constructor(
    readonly path: string,
    private readonly workspace: IWorkspace,
  ) {
    this.listings = new Listings(workspace, path);
    const name = Paths.basename(Paths.readable(path));
    this.entry = new Entry(path, Paths.dirname(path), path, { name, kind: 'folder', link: false });
  }

  /** The key of the row under which a folder's entries show. For the root of an archive, that is the file's. */
  keyOfFolder(folder: string): string {
    const isInnerRoot = folder !== this.path && Paths.dirname(folder) === folder;
    return keyOf(this.path, (isInnerRoot && Paths.containerOf(folder)) || folder);
  }

  /** The paths of the rows that lead to a path, also through archives. Undefined if it is not under this folder. */
  pathsDownTo(path: string): string[] | undefined {
    const stepsFrom = (folder: string): string[] =>
      namesBelow(folder, path).map((_name, index, names) =>
        Paths.join(folder, ...names.slice(0, index + 1)),
      );
    if (Paths.contains(this.path, path)) return stepsFrom(this.path);
    const file = Paths.containerOf(path);
    const root = file && this.workspace.getArchiveRoot(file);
    if (!file || !root || !Paths.contains(root, path)) return undefined;
    return this.pathsDownTo(file)?.concat(stepsFrom(root));
  }

  /**
   * Gives a reading's entries, or those from before if it is slow.
   * @param show is called when a slow reading has ended
   */
  async promptly(
    folder: string,
    reading: Promise<readonly Entry[]>,
    show: () => Promise<void>,
  ): Promise<readonly Entry[]> {
    const ended = Promise.allSettled([reading]);
    if (await within(PATIENCE_MS, ended)) {
      this.late.delete(folder);
      return reading;
    }
    const showing: Promise<void> = ended.then(() => {
      if (this.late.get(folder) !== showing) return undefined;
      this.late.delete(folder);
      return show();
    });
    this.late.set(folder, showing);
    return this.listings.last(folder) ?? [];
  }

  /** Whether the folder has nothing to show yet because its listing is overdue. */
  isLoading(folder: string): boolean {
    return this.late.has(folder) && !this.listings.last(folder);
  }

  /** A collapsed folder is not listed, and must still say that it is missing. */
  async checkPresence(): Promise<void> {
    this.isMissing = await this.workspace.stat(this.path).then(
      (info) => info?.kind !== 'folder',
      (error: unknown) => meansMissing(error),
    );
  }
}

export const meansMissing = (error: unknown): boolean => Errors.hasCode(error, 'ENOENT', 'ENOTDIR');
