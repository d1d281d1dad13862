import { Debouncer, Paths, type Disposable, type FileChange } from 'mullion';

const PAUSE_MS = 100;
/** The pause after an update is this many times as long as the update took. */
const REST_FACTOR = 3;

interface Refreshable {
  readonly root: string;
  archiveRootOf(file: string): string | undefined;
  refresh(): Promise<void>;
  refreshFolders(folders: Iterable<string>): Promise<void>;
}

/** Gathers a watcher's events, so that a storm of them reads each folder once and leaves time for the user. */
export class LiveUpdates implements Disposable {
  private changedFolders = new Set<string>();
  private needsFullRefresh = false;
  private readonly updater = new Debouncer(() => this.update(), PAUSE_MS);
  private isUpdating = false;

  constructor(private readonly files: Refreshable) {}

  addChanges(changes: readonly FileChange[]): void {
    for (const { path, kind } of changes) {
      if (path === this.files.root) this.needsFullRefresh = true;
      else if (kind !== 'changed') this.changedFolders.add(Paths.dirname(path));
      const archive = this.files.archiveRootOf(path);
      if (archive !== undefined) this.changedFolders.add(archive);
    }
    this.schedule(PAUSE_MS);
  }

  dispose(): void {
    this.updater.dispose();
  }

  private schedule(delay: number): void {
    // A running update schedules the next one when it ends.
    if (this.isUpdating) return;
    if (this.needsFullRefresh || this.changedFolders.size > 0) this.updater.throttle(delay);
  }

  private async update(): Promise<void> {
    const { changedFolders, needsFullRefresh, files } = this;
    const startTime = performance.now();
    this.changedFolders = new Set();
    this.needsFullRefresh = false;
    this.isUpdating = true;
    try {
      await files.refreshFolders(changedFolders);
      if (needsFullRefresh) await files.refresh();
    } finally {
      this.isUpdating = false;
      this.schedule(Math.max(PAUSE_MS, REST_FACTOR * (performance.now() - startTime)));
    }
  }
}
