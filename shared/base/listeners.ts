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
 * A list of listeners, with which a class of your own can offer an event.
 *
 * A listener that throws is logged, and the other listeners are still called. A listener that is
 * added while the event is firing is called only for later events.
 * @typeParam Args the arguments that each listener receives
 * @example
 * ```ts
 * const changed = new Emitter<[count: number]>();
 * const subscription = changed.add((count) => console.log(count));
 * changed.fire(3);
 * subscription.dispose();
 * ```
 */
export class Emitter<Args extends unknown[] = []> {
  private readonly listeners = new Listeners<(...args: Args) => unknown>();

  /** Adds a listener until the result is disposed. Adding the same function twice has no effect. */
  add(listener: (...args: Args) => unknown): Disposable {
    return this.listeners.add(listener);
  }

  /** Calls the listeners synchronously, in the order in which they were added. */
  fire(...args: Args): void {
    this.listeners.notify((listener) => listener(...args));
  }

  /** Removes every listener. */
  clear(): void {
    this.listeners.clear();
  }
}
