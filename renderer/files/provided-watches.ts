import { toDisposable, type Disposable } from '../../shared/base/disposable';
import { Paths } from '../../shared/base/paths';
import { guarded } from '../../shared/base/unexpected-error';
import type { FileChange, WatchDepth } from '../../shared/ipc/files';
import type { ChangeListener } from './file-store';
import type { Provider } from './provider';

interface Watch {
  path: string;
  depth: WatchDepth;
  listener: ChangeListener;
  /** The provider's own watch, if it has one. */
  own?: Disposable;
}

/** Tells of the changes in a provider's files: those that it reports, and those that the workbench has made. */
export class ProvidedWatches {
  private readonly watches = new Set<Watch>();
  private entry: Provider['entry'];

  constructor(private readonly provider: Provider) {
    this.entry = provider.entry;
  }

  add(path: string, depth: WatchDepth, listener: ChangeListener): Disposable {
    const watch: Watch = { path, depth, listener };
    this.watches.add(watch);
    void this.begin(watch);
    return toDisposable(() => {
      this.watches.delete(watch);
      this.end(watch);
    });
  }

  announce(changes: readonly FileChange[]): void {
    for (const watch of [...this.watches]) this.tell(watch, changes);
  }

  /** Has everyone look again whom the provider does not tell of changes. */
  refresh(): void {
    for (const watch of [...this.watches]) if (!watch.own) void this.begin(watch);
  }

  /** Call it when plugins have come, gone or been reloaded. */
  followPlugin(): void {
    if (this.entry === this.provider.entry) return;
    this.entry = this.provider.entry;
    for (const watch of [...this.watches]) void this.begin(watch);
  }

  /** Never rejects. Whoever looks at the files then learns what is wrong. */
  private async begin(watch: Watch): Promise<void> {
    const system = await this.provider.load().catch(() => undefined);
    if (!this.watches.has(watch)) return;
    this.end(watch);
    const listener = (changes?: readonly FileChange[]): void => this.tell(watch, changes);
    if (system?.watch)
      guarded(() => {
        const own = system.watch?.(watch.path, listener);
        watch.own = toDisposable(() => own?.dispose());
      }, this.entry?.plugin.id);
    this.tell(watch);
  }

  private end(watch: Watch): void {
    guarded(() => watch.own?.dispose(), this.entry?.plugin.id);
    watch.own = undefined;
  }

  private tell(watch: Watch, changes?: readonly FileChange[]): void {
    const { path, depth, listener } = watch;
    const whole: FileChange = { path, kind: 'changed' };
    const relevant = (Array.isArray(changes) ? (changes as FileChange[]) : [whole]).flatMap(
      (change) => {
        if (change.path === path || (depth !== 'entry' && Paths.contains(path, change.path)))
          return change;
        // A folder above it has come or gone.
        return Paths.contains(change.path, path) ? whole : [];
      },
    );
    if (relevant.length > 0 && this.watches.has(watch)) void guarded(() => listener(relevant));
  }
}
