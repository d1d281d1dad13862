import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf } from '../../shared/base/error-codes';
import { Debouncer } from '../../shared/base/debouncer';
import type { FileChange } from '../../shared/ipc/files';
import { TaskQueue } from '../../shared/base/task-queue';
import { messageOf } from '../../shared/base/unexpected-error';
import { onDisk, resolveLinks } from '../files/disk';
import { EntryWatch } from './entry-watch';
import type { WatchTrouble } from './messages';
import { isRemote } from './strategy';
import type { TreeWatch, StartTreeWatch } from './tree';

/** Lets a storm of events pass, since each renewal walks the whole tree. */
const RENEWAL_MS = 500;
const LONGEST_RETRY_MS = 60_000;

export interface FolderListener {
  /** The folder itself is `changed` whenever the watching has begun anew. */
  changed(changes: FileChange[]): void;
  trouble(trouble: WatchTrouble): void;
}

/** Watches all under a folder, through failures, and whatever comes to take the folder's place. */
export class FolderWatch {
  private readonly queue = new TaskQueue();
  /** Of the folder, and of where it led last if it is a link. */
  private readonly outside = new Map<string, EntryWatch>();
  private tree: TreeWatch | undefined;
  private identity: string | undefined;
  private isWhole = true;
  private failures = 0;
  private readonly renewal = new Debouncer(() => this.renew(true), RENEWAL_MS);
  private ended = false;

  constructor(
    private readonly folder: string,
    private readonly closed: readonly string[],
    private readonly watchTree: StartTreeWatch,
    private readonly listener: FolderListener,
  ) {
    this.watchFromOutside(folder);
    void this.renew(true);
  }

  async recheck(): Promise<void> {
    await this.renew(!this.isWhole);
    if (this.isWhole && isRemote(this.folder)) this.missed();
  }

  dispose(): Promise<void> {
    this.ended = true;
    this.renewal.dispose();
    for (const watch of this.outside.values()) watch.dispose();
    return this.queue.enqueue(async () => this.tree?.close());
  }

  private watchFromOutside(real: string): void {
    for (const [entry, watch] of this.outside) {
      if (entry === this.folder || entry === real) continue;
      this.outside.delete(entry);
      watch.dispose();
    }
    if (!this.outside.has(real) && !this.ended)
      this.outside.set(real, new EntryWatch(real, (replaced) => void this.renew(replaced)));
  }

  /** @param anyway also if it looks like the same folder, as a new one with a reused number can */
  private renew(anyway: boolean): Promise<void> {
    return this.queue.enqueue(async () => {
      const identity = await identityOf(this.folder);
      if (this.ended || (identity === this.identity && !anyway)) return;
      this.identity = identity;
      this.isWhole = true;
      await this.tree?.close();
      this.tree = undefined;
      try {
        if (identity !== undefined) this.tree = await this.start();
        this.failures = 0;
      } catch (error) {
        this.renewal.throttle(Math.min(RENEWAL_MS * 2 ** this.failures, LONGEST_RETRY_MS));
        this.failures++;
        this.isWhole = false;
        // The first failure is not reported, since the folder may just have been deleted.
        if (this.failures === 2) this.reportProblem(error);
      }
      this.missed();
    });
  }

  private async start(): Promise<TreeWatch> {
    const real = await resolveLinks(this.folder);
    this.watchFromOutside(real);
    const asAsked = (change: FileChange): FileChange => ({
      ...change,
      path: path.join(this.folder, path.relative(real, change.path)),
    });
    return this.watchTree(real, this.closed, {
      changed: (changes) => this.listener.changed(changes.map(asAsked)),
      lost: () => this.renewal.throttle(),
      partial: (error) => {
        if (this.isWhole) this.reportProblem(error);
        this.isWhole = false;
      },
    });
  }

  private missed(): void {
    if (!this.ended) this.listener.changed([{ path: this.folder, kind: 'changed' }]);
  }

  private reportProblem(error: unknown): void {
    this.listener.trouble({ folder: this.folder, code: codeOf(error), message: messageOf(error) });
  }
}

const identityOf = (folder: string): Promise<string | undefined> =>
  fs.stat(onDisk(folder)).then(
    (stats) => (stats.isDirectory() ? `${stats.dev} ${stats.ino} ${stats.birthtimeMs}` : undefined),
    () => undefined,
  );
