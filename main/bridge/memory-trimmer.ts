const REST_MS = 4000;
const WORTH_BYTES = 4 * 1024 * 1024;

/** V8 keeps the room of a burst of work for as long as a process idles. This gives it back to the system. */
export class MemoryTrimmer {
  private timer: NodeJS.Timeout | undefined;
  /** The heap's size after the last time. */
  private least = 0;
  private isWindowDue = false;

  constructor(private readonly trimWindow: () => void) {}

  /**
   * A start leaves about 10 MB of garbage in the window, which V8 would keep for half a minute. The window drops its caches
   * along with that, and stops for some 20 ms, so it does so only once, at the first rest after the start.
   */
  trimWindowSoon(): void {
    this.isWindowDue = true;
    this.trimSoon();
  }

  /** Call it with each piece of work. It stops the process for some 30 ms, so it waits for a rest, and for enough to gain. */
  trimSoon(): void {
    // A Node that was built without the inspector only keeps its memory.
    this.timer ??= setTimeout(() => void this.collect().catch(() => undefined), REST_MS).unref();
    this.timer.refresh();
  }

  private async collect(): Promise<void> {
    this.timer = undefined;
    if (this.isWindowDue) this.trimWindow();
    this.isWindowDue = false;
    if (process.memoryUsage().heapTotal < this.least + WORTH_BYTES) return;
    const session = new (await import('node:inspector')).Session();
    session.connect();
    session.post('HeapProfiler.collectGarbage', () => {
      this.least = process.memoryUsage().heapTotal;
      // Disconnecting from within the answer would wait for itself.
      setImmediate(() => session.disconnect());
    });
  }
}
