import { toDisposable, type Disposable } from './disposable';
import { guarded } from './unexpected-error';

/**
 * A set of listeners. Adding one twice has no effect. One that throws does not stop the others, one
 * removed during an event does not get it, and one added during an event gets only later ones.
 */
export class Listeners<T> {
  private readonly listeners = new Set<T>();

  add(listener: T): Disposable {
    this.listeners.add(listener);
    return toDisposable(() => this.remove(listener));
  }

  remove(listener: T): void {
    this.listeners.delete(listener);
  }

  notify(call: (listener: T) => unknown): void {
    for (const listener of [...this.listeners]) {
      if (this.listeners.has(listener)) guarded(() => call(listener));
    }
  }

  clear(): void {
    this.listeners.clear();
  }
}

/** Listeners that are plain functions. */
export class Emitter<Args extends unknown[] = []> extends Listeners<(...args: Args) => unknown> {
  fire(...args: Args): void {
    this.notify((listener) => listener(...args));
  }
}
