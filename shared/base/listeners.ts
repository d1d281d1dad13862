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

/**
 * An event whose listeners are plain functions. A listener that throws is logged and does not stop the
 * others; one that is added during an event gets only later ones.
 */
export class Emitter<Args extends unknown[] = []> {
  private readonly listeners = new Listeners<(...args: Args) => unknown>();

  add(listener: (...args: Args) => unknown): Disposable {
    return this.listeners.add(listener);
  }

  fire(...args: Args): void {
    this.listeners.notify((listener) => listener(...args));
  }

  /** Removes every listener. */
  clear(): void {
    this.listeners.clear();
  }
}
