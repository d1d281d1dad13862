import type { Disposable } from '../../shared/base/disposable';
import type { WatchDepth, FileChange } from '../../shared/ipc/files';
import type { Watcher } from './watcher';

/** What the renderer watches, by its number for each. */
export class WindowWatches {
  private readonly running = new Map<number, Disposable>();

  constructor(
    private readonly watcherFor: (path: string, depth: WatchDepth) => Watcher,
    private readonly changed: (watch: number, changes: FileChange[]) => void,
  ) {}

  start(watch: number, path: string, depth: WatchDepth): void {
    const reportChanges = (changes: FileChange[]): void => this.changed(watch, changes);
    this.running.set(watch, this.watcherFor(path, depth).watch(path, depth, reportChanges));
  }

  stop(watch: number): void {
    this.running.get(watch)?.dispose();
    this.running.delete(watch);
  }

  stopAll(): void {
    for (const watch of [...this.running.keys()]) this.stop(watch);
  }
}
