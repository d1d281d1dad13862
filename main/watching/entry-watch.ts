import fs from 'node:fs';
import path from 'node:path';
import { hasCode } from '../../shared/base/error-codes';
import { Debouncer } from '../../shared/base/debouncer';
import { Paths } from '../../shared/base/paths';
import { onDisk } from '../files/disk';
import { entryStrategy, isRemote } from './strategy';

/** A program's save is several events. */
const SETTLE_MS = 50;
const POLL_MS = 500;

/** Watches one file or folder from outside, and so goes on when it or its folders are replaced, deleted or made later. */
export class EntryWatch {
  private watchers: fs.FSWatcher[] = [];
  private readonly settling = new Debouncer(() => this.reportChange(), SETTLE_MS);
  private polling: NodeJS.Timeout | undefined;
  private state: Promise<string>;
  private wasReplaced = false;
  private ended = false;

  /** @param changed is told whether the entry is known to be another than before */
  constructor(
    private readonly entry: string,
    private readonly changed: (replaced: boolean) => void,
    private readonly strategy = entryStrategy(process.platform),
  ) {
    this.state = stateOf(entry);
    this.listen();
  }

  /**
   * Calls the listener once the entry's current state has been recorded. A caller that reads the entry
   * earlier could miss a change, because the recorded state already includes it.
   */
  afterFirstCheck(listener: () => void): void {
    void this.state.then(() => {
      if (!this.ended) listener();
    });
  }

  /** Checks the entry for a change now, without waiting for an event. */
  async recheck(): Promise<void> {
    const previous = this.state;
    this.state = stateOf(this.entry);
    const [before, now] = await Promise.all([previous, this.state]);
    if (before !== now) this.settling.throttle();
  }

  dispose(): void {
    this.ended = true;
    this.settling.dispose();
    clearTimeout(this.polling);
    for (const watcher of this.watchers) watcher.close();
  }

  private listen(): void {
    const earlier = this.watchers;
    this.watchers = [];
    let mustPoll = this.strategy === 'polling' || isRemote(this.entry);
    for (let inner = this.entry; this.strategy !== 'polling'; inner = path.dirname(inner)) {
      if (path.dirname(inner) === inner) break;
      try {
        this.watchers.push(this.listenFor(inner));
        if (this.strategy === 'nearest') break;
      } catch (error) {
        // The system's limit, or a folder that may be passed but not read.
        const isMissing = hasCode(error, 'ENOENT', 'ENOTDIR');
        mustPoll ||= !isMissing && this.watchers.length === 0;
      }
    }
    for (const watcher of earlier) watcher.close();
    if (mustPoll && !this.polling) this.poll();
  }

  private listenFor(inner: string): fs.FSWatcher {
    const folder = path.dirname(inner);
    // What happens to the watched folder itself comes under its own name.
    const names = [inner, folder].map((each) => path.basename(each).normalize());
    return fs
      .watch(onDisk(folder), { encoding: 'buffer' }, (event, bytes) => {
        const name = bytes && Paths.fromBytes(bytes).normalize();
        if (name && !names.includes(name)) return;
        this.wasReplaced ||= this.strategy === 'ancestors' && event === 'rename';
        this.settling.throttle();
      })
      .on('error', () => this.settling.throttle());
  }

  /** Checks never overlap, so that a mount that hangs blocks only one thread. */
  private poll(): void {
    const check = async (): Promise<void> => {
      await this.recheck();
      if (!this.ended) this.poll();
    };
    this.polling = setTimeout(() => void check(), POLL_MS);
  }

  private reportChange(): void {
    const { wasReplaced } = this;
    this.wasReplaced = false;
    this.state = stateOf(this.entry);
    this.listen();
    this.afterFirstCheck(() => this.changed(wasReplaced));
  }
}

const stateOf = (entry: string): Promise<string> =>
  fs.promises.stat(onDisk(entry)).then(
    ({ ino, size, mtimeMs, ctimeMs }) => `${ino} ${size} ${mtimeMs} ${ctimeMs}`,
    () => '',
  );
