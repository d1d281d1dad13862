import { Debouncer } from 'mullion';

const FIRST_MS = 50;
const MAX_INTERVAL_MS = 800;

/** Sends items in batches. The interval grows, because each redraw of the view takes time from the search. */
export class Batches<T> {
  private readonly waiting: T[] = [];
  private interval = FIRST_MS;
  private readonly delayedFlush = new Debouncer(() => this.flush(), FIRST_MS);

  constructor(private readonly send: (items: T[]) => void) {}

  add(item: T): void {
    this.waiting.push(item);
    this.delayedFlush.throttle(this.interval);
  }

  flush(): void {
    this.delayedFlush.cancel();
    this.interval = Math.min(MAX_INTERVAL_MS, 4 * this.interval);
    if (this.waiting.length > 0) this.send(this.waiting.splice(0));
  }
}
