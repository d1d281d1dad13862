import type { Disposable } from 'mullion';

/** Tells its listeners that something has changed. */
export class ChangeEvent {
  private readonly listeners = new Set<() => void>();

  add(listener: () => void): Disposable {
    this.listeners.add(listener);
    return { dispose: () => this.listeners.delete(listener) };
  }

  fire(): void {
    for (const listener of this.listeners) listener();
  }
}
