import fs from 'node:fs';
import path from 'node:path';
import { Paths } from '../../shared/base/paths';
import { onDisk } from '../files/disk';
import { codeOf } from '../files/file-error';
import { entryStrategy, isRemote } from './strategy';

/** A program's save is several events. */
const SETTLE_MS = 50;
const POLL_MS = 500;

/** Watches one file or folder from outside, and so goes on when it or its folders are replaced, deleted or made later. */
export class EntryWatch {
  private watchers: fs.FSWatcher[] = [];
  private settling: NodeJS.Timeout | undefined;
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

  /** Whoever read the entry before this look was over could miss a change that the look takes as known. */
  afterFirstCheck(listener: () => void): void {
    void this.state.then(() => this.ended || listener());
  }

  /** Looks without waiting for an event. */
  async recheck(): Promise<void> {
    const [before, now] = await Promise.all([this.state, (this.state = stateOf(this.entry))]);
    if (before !== now) this.settle();
  }

  dispose(): void {
    this.ended = true;
    clearTimeout(this.settling);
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
        const isMissing = codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';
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
        this.settle();
      })
      .on('error', () => this.settle());
  }

  /** One look at a time, so that a mount that hangs holds only one thread. */
  private poll(): void {
    const look = (): Promise<unknown> => this.recheck().then(() => this.ended || this.poll());
    this.polling = setTimeout(() => void look(), POLL_MS);
  }

  private settle(): void {
    if (this.ended) return;
    this.settling ??= setTimeout(() => {
      const { wasReplaced } = this;
      this.settling = undefined;
      this.wasReplaced = false;
      this.state = stateOf(this.entry);
      this.listen();
      this.afterFirstCheck(() => this.changed(wasReplaced));
    }, SETTLE_MS);
  }
}

const stateOf = (entry: string): Promise<string> =>
  fs.promises.stat(onDisk(entry)).then(
    ({ ino, size, mtimeMs, ctimeMs }) => `${ino} ${size} ${mtimeMs} ${ctimeMs}`,
    () => '',
  );
