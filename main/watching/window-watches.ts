import { DisposableStore, type Disposable } from '../../shared/base/disposable';
import type { WatchDepth, FileChange } from '../../shared/ipc/files';
import type { Watcher } from './watcher';

/** What the renderer watches, by its number for each. */
export class WindowWatches {
  private readonly running = new Map<number, Disposable>();

  constructor(
    private readonly watcherFor: (path: string, depth: WatchDepth) => Promise<Watcher>,
    private readonly changed: (watch: number, changes: FileChange[]) => void,
  ) {}

  async start(watch: number, path: string, depth: WatchDepth): Promise<void> {
    const running = new DisposableStore();
    this.running.set(watch, running);
    const watcher = await this.watcherFor(path, depth);
    if (this.running.get(watch) === running)
      running.add(watcher.watch(path, depth, (changes) => this.changed(watch, changes)));
  }

  stop(watch: number): void {
    this.running.get(watch)?.dispose();
    this.running.delete(watch);
  }

  stopAll(): void {
    for (const watch of [...this.running.keys()]) this.stop(watch);
  }
}
