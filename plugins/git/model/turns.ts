/** Lets only so many pieces of work run at once. The others wait, in the order in which they came. */
export class Turns {
  private readonly waiting: { key: string; start(): void }[] = [];
  private favoured: string | undefined;

  constructor(private free: number) {}

  /** Work with this key goes ahead of all that waits, until another key is favoured. */
  favour(key: string): void {
    this.favoured = key;
  }

  async run<T>(key: string, work: () => Promise<T>): Promise<T> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((start) => this.waiting.push({ key, start }));
    try {
      return await work();
    } finally {
      const place = this.waiting.findIndex((each) => each.key === this.favoured);
      const [next] = this.waiting.splice(Math.max(0, place), 1);
      if (next) next.start();
      else this.free++;
    }
  }
}
