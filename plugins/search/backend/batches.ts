const INTERVAL_MS = 100;

/** Gathers items, so that the view is redrawn a few times a second and not once for each. */
export class Batches<T> {
  private readonly waiting: T[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly send: (items: T[]) => void) {}

  add(item: T): void {
    this.waiting.push(item);
    this.timer ??= setTimeout(() => this.flush(), INTERVAL_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.waiting.length > 0) this.send(this.waiting.splice(0));
  }
}
