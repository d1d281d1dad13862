const [FIRST_MS, LONGEST_MS] = [50, 800];

/** Gathers items, ever longer, since each redrawing of the view takes time from the search. */
export class Batches<T> {
  private readonly waiting: T[] = [];
  private interval = FIRST_MS;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly send: (items: T[]) => void) {}

  add(item: T): void {
    this.waiting.push(item);
    this.timer ??= setTimeout(() => this.flush(), this.interval);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.interval = Math.min(LONGEST_MS, 4 * this.interval);
    if (this.waiting.length > 0) this.send(this.waiting.splice(0));
  }
}
