import { Paths, type Disposable, type FileChange, type IWorkspace } from 'mullion';
import type { ServerFolders } from './launcher';
import type { Session } from './session';
import { watchedBeyond, watchedEventsOf, watchersOf } from './watched-files';

/** Watches the files that one server asks to hear of, and tells it of their changes. */
export class ServerWatches {
  private session: Session | undefined;
  private watchingRoot: Disposable | undefined;
  /** By the folders outside its root. */
  private readonly watchingBeyond = new Map<string, Disposable>();
  /** Changes of files reach the server in their order. */
  private queue = Promise.resolve();

  /**
   * @param openFolders gives the folders of the pages that use the server
   * @param informed is called when the server has been told of changes
   */
  constructor(
    private readonly folders: ServerFolders,
    private readonly workspace: IWorkspace,
    private readonly openFolders: () => readonly string[],
    private readonly informed: () => void,
  ) {}

  /** Call it when the server's program has started or ended. */
  use(session: Session | undefined): void {
    this.session = session;
    this.watchingRoot?.dispose();
    this.watchingRoot = undefined;
    this.watchBeyondRoot();
  }

  whenInformed(): Promise<void> {
    return this.queue;
  }

  filesWritten(changes: readonly FileChange[]): void {
    const watched = [this.folders.root, ...this.watchingBeyond.keys()];
    this.tell(changes.filter(({ path }) => watched.some((folder) => Paths.contains(folder, path))));
  }

  watchRootIfWanted(): void {
    const { session, folders } = this;
    if (!session || !folders.isProject || watchersOf(session).length === 0) return;
    this.watchingRoot ??= this.workspace.watchFolder(folders.root, (changes) =>
      this.tell(changes.filter(({ path }) => path !== folders.root)),
    );
  }

  watchBeyondRoot(): void {
    const { session, watchingBeyond } = this;
    const { root, isProject } = this.folders;
    const wanted =
      session && isProject ? watchedBeyond(root, watchersOf(session), this.openFolders) : [];
    for (const [folder, watching] of watchingBeyond) {
      if (wanted.includes(folder)) continue;
      watching.dispose();
      watchingBeyond.delete(folder);
    }
    for (const folder of wanted) {
      if (watchingBeyond.has(folder)) continue;
      const isNews = ({ path }: FileChange): boolean =>
        path !== folder && !Paths.contains(root, path);
      watchingBeyond.set(
        folder,
        this.workspace.watchFolder(folder, (changes) => this.tell(changes.filter(isNews))),
      );
    }
  }

  private tell(all: readonly FileChange[]): void {
    const send = async (): Promise<void> => {
      const { session } = this;
      const watchers = session ? watchersOf(session) : [];
      const changes = await watchedEventsOf(all, watchers, this.workspace);
      if (changes.length === 0) return;
      session?.notify('workspace/didChangeWatchedFiles', { changes });
      this.informed();
    };
    this.queue = this.queue.then(send, send);
  }
}
