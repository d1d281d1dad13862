import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Query } from './protocol';
import {
  nothingFound,
  SOURCE,
  STEP,
  type JobResult,
  type Job,
  type Source,
  type ThreadData,
} from './thread-messages';

const TICK_MS = 250;
/** A match is given up after three seconds without progress, as in Find. */
const MAX_TICKS = 12;

/** Runs one query in a thread, which is ended if the pattern gets stuck. One call at a time. */
export class MatchingThread {
  private running: ReturnType<MatchingThread['start']>;

  constructor(
    private readonly query: Query,
    private readonly signal: AbortSignal,
  ) {
    this.running = this.start();
  }

  /**
   * A source in which the pattern gets stuck is left out.
   * @param patience after so many of those, it gives no lines at all
   */
  async search(job: Job, patience: number): Promise<JobResult> {
    const stuck: Source[] = [];
    while (stuck.length < patience) {
      const sources = job.sources.filter((source) => !stuck.includes(source));
      const found = await this.attempt({ ...job, sources });
      if (typeof found !== 'number')
        return { ...found, timedOut: [...stuck.map(({ path }) => path), ...found.timedOut] };
      stuck.push(...sources.slice(found, found + 1));
      this.dispose();
      this.running = this.start();
    }
    return { ...nothingFound(), timedOut: stuck.map(({ path }) => path) };
  }

  dispose(): void {
    void this.running.worker.terminate();
  }

  private start(): { worker: Worker; heartbeat: Int32Array; failure: Promise<unknown[]> } {
    const heartbeat = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
    const workerData: ThreadData = { query: this.query, heartbeat };
    const worker = new Worker(new URL('./thread-entry.ts', import.meta.url), { workerData });
    return { worker, heartbeat, failure: once(worker, 'error') };
  }

  /** Gives what was found, or the index of the source in which the pattern got stuck. */
  private async attempt(job: Job): Promise<JobResult | number> {
    const { worker, heartbeat, failure } = this.running;
    let timer: NodeJS.Timeout | undefined;
    const stuck = new Promise<number>((resolve) => {
      let last = 0;
      let ticks = 0;
      timer = setInterval(() => {
        const step = Atomics.load(heartbeat, STEP);
        const isOnSameStep = step !== 0 && step === last;
        ticks = isOnSameStep ? ticks + 1 : 0;
        last = step;
        if (ticks >= MAX_TICKS) resolve(Atomics.load(heartbeat, SOURCE));
      }, TICK_MS);
    });
    worker.postMessage(job);
    try {
      return await Promise.race([
        once(worker, 'message', { signal: this.signal }).then(([found]) => found as JobResult),
        failure.then(([error]) => Promise.reject(error as Error)),
        stuck,
      ]);
    } finally {
      clearInterval(timer);
    }
  }
}
