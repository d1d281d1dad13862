import { Debouncer } from 'mullion';

/** Runs a request after a delay. A newer request drops one that is waiting, and aborts one that is running. */
export class DebouncedRequest {
  private controller = new AbortController();
  private work: ((signal: AbortSignal) => Promise<void>) | undefined;
  private readonly debouncer = new Debouncer(() => this.run(), 0);

  schedule(delay: number, work: (signal: AbortSignal) => Promise<void>): void {
    this.cancel();
    this.controller = new AbortController();
    this.work = work;
    this.debouncer.debounce(delay);
  }

  cancel(): void {
    this.debouncer.cancel();
    this.controller.abort();
  }

  /** A failure is not reported, because the user has not asked for the request. */
  private run(): void {
    this.work?.(this.controller.signal).catch(() => undefined);
  }
}
