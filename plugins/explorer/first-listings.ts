import type { Entry } from './entry';

const ROW_HEIGHT = 24;

/** At the start, lists the page's folders in their order until the screen is full, and skips the others. */
export class FirstListings {
  private readonly waiting: Set<string>;
  private readonly skipped = new Set<string>();
  private filled = Promise.resolve(0);

  /** @param height how far down the tree may be on screen, in pixels */
  constructor(
    folders: readonly string[],
    private readonly height: number,
  ) {
    this.waiting = new Set(folders);
  }

  /** A folder is skipped only the first time. It is listed again when the watching of it begins. */
  list(folder: string, read: () => Promise<readonly Entry[]>): Promise<readonly Entry[]> {
    this.skipped.delete(folder);
    if (!this.waiting.delete(folder)) return read();
    const above = this.filled;
    const entries = above.then((filled) => {
      if (filled <= this.height) return read();
      this.skipped.add(folder);
      return [];
    });
    this.filled = entries.then(
      async ({ length }) => (await above) + (length + 1) * ROW_HEIGHT,
      () => above,
    );
    return entries;
  }

  /** From now on the folder is not skipped, even if it has been collapsed so far. */
  release(folder: string): void {
    this.waiting.delete(folder);
  }

  isSkipped(folder: string): boolean {
    return this.skipped.has(folder);
  }
}
