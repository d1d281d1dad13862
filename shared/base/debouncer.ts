import type { Disposable } from './disposable';

/**
 * Runs a task after a delay, and only once for any number of requests in that time.
 *
 * @example
 * const check = lifetime.add(new Debouncer(() => this.checkSpelling(), 300));
 * lifetime.add(document.onDidChangeText(() => check.debounce()));
 */
export class Debouncer implements Disposable {
  readonly #task: () => unknown;
  readonly #delayMs: number;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isDisposed = false;

  /** @param delayMs the delay of a request that names none */
  constructor(task: () => unknown, delayMs: number) {
    this.#task = task;
    this.#delayMs = delayMs;
  }

  /** Whether a run has been requested and has not yet begun. */
  get isPending(): boolean {
    return this.#timer !== undefined;
  }

  /** Starts the delay anew, so that the task runs once the requests have paused. */
  debounce(delayMs = this.#delayMs): void {
    this.cancel();
    this.throttle(delayMs);
  }

  /** Leaves a delay that has already begun as it is, so that the task also runs while the requests keep coming. */
  throttle(delayMs = this.#delayMs): void {
    if (this.#isDisposed || this.isPending) return;
    this.#timer = setTimeout(() => this.flush(), delayMs);
  }

  /** Runs the task now if a run is pending, and otherwise does nothing. */
  flush(): void {
    if (!this.isPending) return;
    this.cancel();
    this.#task();
  }

  /** Drops the pending run. Later requests still count. */
  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Drops the pending run, and ignores all later requests. */
  dispose(): void {
    this.#isDisposed = true;
    this.cancel();
  }
}
