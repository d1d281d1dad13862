import { toDisposable, type Disposable } from '../../shared/base/disposable';
import type { WatchDepth, FileChange } from '../../shared/ipc/files';
import { Debouncer } from '../../shared/base/debouncer';
import { Paths } from '../../shared/base/paths';
import type { FromWatcher, ToWatcher } from './messages';
import { watchesHoldFolders } from './strategy';
import { describeTrouble } from './trouble-wording';

/** Opening another folder ends one watch a moment before it begins the next. */
const LINGER_MS = 3000;
const FIRST_RESTART_MS = 100;
const LONGEST_RESTART_MS = 30_000;

export interface WatcherProcess {
  postMessage(message: ToWatcher): void;
  on(event: 'message', listener: (message: FromWatcher) => void): unknown;
  once(event: 'exit', listener: (code: number) => void): unknown;
  kill(): unknown;
}

export interface WatcherReports {
  /** For the user, once for each text. */
  trouble(message: string): void;
  crashed(code: number): void;
}

interface Watch {
  path: string;
  depth: WatchDepth;
  changed(changes: FileChange[]): void;
}

/** Watches that share a process. It starts with the first, and again after a crash, and ends after the last. */
export class Watcher {
  private readonly watches = new Map<number, Watch>();
  private readonly stopping = new Map<number, () => void>();
  private readonly reported = new Set<string>();
  private process: WatcherProcess | undefined;
  private restarting: NodeJS.Timeout | undefined;
  private readonly lingering = new Debouncer(() => this.endIfUnused(), LINGER_MS);
  private delay = FIRST_RESTART_MS;
  private last = 0;
  private ended = false;

  constructor(
    private readonly fork: () => WatcherProcess,
    private readonly reports: WatcherReports,
    private readonly platform = process.platform,
  ) {}

  /** The path itself is `changed` once the watching has begun, and whenever events may have been missed. */
  watch(path: string, depth: WatchDepth, changed: Watch['changed']): Disposable {
    const id = ++this.last;
    this.watches.set(id, { path, depth, changed });
    if (this.process) this.begin(id);
    else if (!this.restarting) this.start();
    return toDisposable(() => {
      this.watches.delete(id);
      this.process?.postMessage({ unwatch: id });
      if (this.watches.size === 0) this.lingering.debounce();
    });
  }

  get hasWatches(): boolean {
    return this.watches.size > 0;
  }

  recheck(): void {
    this.process?.postMessage({ recheck: true });
  }

  /** Runs what moves or deletes a folder, while no watch holds on to anything in it. */
  async releasing<T>(folder: string, action: () => Promise<T>): Promise<T> {
    const held = [...this.watches].flatMap(([id, { path, depth }]) =>
      watchesHoldFolders(this.platform) && depth !== 'entry' && Paths.contains(folder, path)
        ? id
        : [],
    );
    await Promise.all(held.map((id) => this.stop(id)));
    try {
      return await action();
    } finally {
      for (const id of held) this.begin(id);
    }
  }

  dispose(): void {
    this.ended = true;
    clearTimeout(this.restarting);
    this.lingering.cancel();
    this.process?.kill();
  }

  private endIfUnused(): void {
    const { process } = this;
    if (this.hasWatches) return;
    this.process = undefined;
    process?.kill();
  }

  private start(): void {
    this.restarting = undefined;
    if (this.ended || !this.hasWatches) return;
    const started = performance.now();
    const process = this.fork();
    this.process = process;
    process.on('message', (message) => this.receive(message));
    process.once('exit', (code) => {
      if (this.process !== process) return;
      this.process = undefined;
      for (const id of this.stopping.keys()) this.receive({ watch: id, stopped: true });
      if (this.ended) return;
      this.reports.crashed(code);
      if (performance.now() - started > LONGEST_RESTART_MS) this.delay = FIRST_RESTART_MS;
      this.restarting = setTimeout(() => this.start(), this.delay);
      this.delay = Math.min(this.delay * 2, LONGEST_RESTART_MS);
    });
    for (const id of this.watches.keys()) this.begin(id);
  }

  private begin(id: number): void {
    const watch = this.watches.get(id);
    if (watch) this.process?.postMessage({ watch: id, path: watch.path, depth: watch.depth });
  }

  private stop(id: number): Promise<void> {
    return new Promise((resolve) => {
      if (!this.process || this.stopping.has(id)) return resolve();
      this.stopping.set(id, resolve);
      this.process.postMessage({ unwatch: id });
    });
  }

  private receive(message: FromWatcher): void {
    if ('changes' in message) return this.watches.get(message.watch)?.changed(message.changes);
    if ('stopped' in message) {
      this.stopping.get(message.watch)?.();
      this.stopping.delete(message.watch);
    } else {
      const text = describeTrouble(message.trouble, this.platform);
      if (!this.reported.has(text)) this.reports.trouble(text);
      this.reported.add(text);
    }
  }
}
