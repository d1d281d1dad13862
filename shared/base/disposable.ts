import { guarded } from './unexpected-error';

/**
 * An object that holds a resource or a subscription until it is disposed. Every method that adds a
 * listener returns one. Pass it to {@link Lifetime.add} to dispose it together with your part.
 */
export interface Disposable {
  /** Releases the resource, or ends the subscription. */
  dispose(): void;
}

/** A disposable whose action runs at most once, and is let go of afterwards. */
export function toDisposable(action: () => void): Disposable {
  let pending: (() => void) | undefined = action;
  return {
    dispose() {
      const run = pending;
      pending = undefined;
      run?.();
    },
  };
}

export function isDisposable(value: unknown): value is Disposable {
  return typeof (value as Partial<Disposable> | null | undefined)?.dispose === 'function';
}

/** Disposes what it holds newest first, each once, going on past any that throws. */
export class DisposableStore implements Disposable {
  private readonly owned = new Set<Disposable>();
  private disposed = false;

  /** @param pluginId the plugin that a failure is logged against */
  constructor(private readonly pluginId?: string) {}

  /** What is added after the store's end is disposed at once. */
  add<T extends Disposable>(item: T): T {
    if (this.disposed) guarded(() => item.dispose(), this.pluginId);
    else this.owned.add(item);
    return item;
  }

  /** Like `add`, but disposing the result also makes the store let go of the item. */
  track(item: Disposable): Disposable {
    const handle = toDisposable(() => {
      this.owned.delete(handle);
      item.dispose();
    });
    return this.add(handle);
  }

  /** Disposes the contents, and stays usable. */
  clear(): void {
    const items = [...this.owned].reverse();
    this.owned.clear();
    for (const item of items) guarded(() => item.dispose(), this.pluginId);
  }

  dispose(): void {
    this.disposed = true;
    this.clear();
  }
}
