/** Runs work after a pause, and takes back what is waiting or under way when newer work comes. */
export class Latest {
  private controller = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** What a server fails to add to the text by itself is not worth a message. */
  after(delay: number, work: (signal: AbortSignal) => Promise<void>): void {
    this.cancel();
    this.controller = new AbortController();
    const { signal } = this.controller;
    this.timer = setTimeout(() => void work(signal).catch(() => undefined), delay);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.controller.abort();
  }
}
