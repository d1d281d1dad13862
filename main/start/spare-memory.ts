const REST_MS = 4000;

/** V8 keeps the room of a burst of work for as long as a process idles. This gives it back to the system. */
export class SpareMemory {
  private timer: NodeJS.Timeout | undefined;

  /** It stops the process for some 30 ms, so it waits until the bursts are over. */
  returnSoon(): void {
    clearTimeout(this.timer);
    // A Node that was built without the inspector only keeps its memory.
    this.timer = setTimeout(() => void collect().catch(() => undefined), REST_MS).unref();
  }
}

async function collect(): Promise<void> {
  const session = new (await import('node:inspector')).Session();
  session.connect();
  // Disconnecting from within the answer would wait for itself.
  session.post('HeapProfiler.collectGarbage', () => setImmediate(() => session.disconnect()));
}
