import type { TreeViewer } from 'mullion';
import type { Entry } from './entry';

/** Reveals rows one after another. The viewer abandons a load when a later one starts, so each waits for those under way. */
export class Revealer {
  private refreshing: Promise<unknown> = Promise.resolve();
  private revealing: { key: string | undefined; done: Promise<boolean> } | undefined;
  /** The row that was asked for last. */
  private wanted: string | undefined;

  constructor(private readonly viewer: TreeViewer<Entry>) {}

  /** Makes reveals wait for a refresh, and returns that. */
  after(refresh: Promise<void>): Promise<void> {
    this.refreshing = Promise.allSettled([this.refreshing, refresh]).then(() => undefined);
    return refresh;
  }

  /**
   * @param overdue gives the listings on the way that the tree has stopped waiting for. Each is awaited once,
   *   and holds up no other reveal.
   */
  async reveal(
    keys: readonly string[],
    overdue: () => ReadonlyMap<string, Promise<void>>,
  ): Promise<boolean> {
    const key = keys.at(-1);
    const awaited = new Set<string>();
    this.wanted = key;
    while (this.wanted === key) {
      if (await this.inTurn(keys)) return true;
      const next = [...overdue()].find(([folder]) => !awaited.has(folder));
      if (!next) break;
      awaited.add(next[0]);
      await next[1];
    }
    return false;
  }

  private async inTurn(keys: readonly string[]): Promise<boolean> {
    const key = keys.at(-1);
    if (this.revealing && this.revealing.key === key) return this.revealing.done;
    const own = { key, done: this.revealAfter(this.revealing?.done, keys) };
    this.revealing = own;
    try {
      return await own.done;
    } finally {
      if (this.revealing === own) this.revealing = undefined;
    }
  }

  private async revealAfter(
    earlier: Promise<unknown> | undefined,
    keys: readonly string[],
  ): Promise<boolean> {
    const { refreshing } = this;
    await Promise.allSettled([earlier, refreshing]);
    if (await this.viewer.reveal(keys)) return true;
    return refreshing !== this.refreshing && this.revealAfter(undefined, keys);
  }
}
