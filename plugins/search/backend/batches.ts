const INTERVAL_MS = 100;

/** Gathers items, so that the view is redrawn a few times a second and not once for each. */
export class Batches<T> {
  readonly all: T[] = [];
  private sent = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly send: (items: T[]) => void) {}

  add(item: T): void {
    this.all.push(item);
    this.timer ??= setTimeout(() => this.flush(), INTERVAL_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.all.length > this.sent) this.send(this.all.slice(this.sent));
    this.sent = this.all.length;
  }
}
