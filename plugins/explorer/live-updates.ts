import { Paths, type Disposable, type FileChange } from 'mullion';

const PAUSE_MS = 100;
/** The pause after an update is this many times as long as the update took. */
const REST_FACTOR = 3;

interface Refreshable {
  readonly root: string;
  refresh(): Promise<void>;
  refreshFolders(folders: Iterable<string>): Promise<void>;
}

/** Gathers a watcher's events, so that a storm of them reads each folder once and leaves time for the user. */
export class LiveUpdates implements Disposable {
  private touched = new Set<string>();
  private missedSome = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private ended = false;

  constructor(private readonly files: Refreshable) {}

  take(changes: readonly FileChange[]): void {
    for (const { path, kind } of changes) {
      if (path === this.files.root) this.missedSome = true;
      else if (kind !== 'changed') this.touched.add(Paths.dirname(path));
    }
    this.schedule(PAUSE_MS);
  }

  dispose(): void {
    this.ended = true;
    clearTimeout(this.timer);
  }

  private schedule(delay: number): void {
    if (!this.ended && (this.missedSome || this.touched.size > 0))
      this.timer ??= setTimeout(() => void this.update(), delay);
  }

  private async update(): Promise<void> {
    const { touched, missedSome, files } = this;
    const began = performance.now();
    this.touched = new Set();
    this.missedSome = false;
    try {
      await files.refreshFolders(touched);
      if (missedSome) await files.refresh();
    } finally {
      this.timer = undefined;
      this.schedule(Math.max(PAUSE_MS, REST_FACTOR * (performance.now() - began)));
    }
  }
}
