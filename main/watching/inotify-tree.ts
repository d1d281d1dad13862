// The tree watcher of Linux, where each folder needs a watch of its own. @parcel/watcher is not used
// here: it loses the folders inside one that is moved, garbles names that are not UTF-8, and watches
// nothing once the system's limit is reached.
import fs from 'node:fs';
import path from 'node:path';
import { hasCode } from '../../shared/base/error-codes';
import { Debouncer } from '../../shared/base/debouncer';
import type { FileChange } from '../../shared/ipc/files';
import { Paths } from '../../shared/base/paths';
import { TaskQueue } from '../../shared/base/task-queue';
import { entriesOf, onDisk } from '../files/disk';
import type { TreeWatch, TreeListener, StartTreeWatch } from './tree';

const SETTLE_MS = 20;
/** The system drops events past 16,384 unread ones, and Node does not say so. */
const FLOOD = 8000;

interface WatchedFolder {
  path: string;
  watcher?: fs.FSWatcher;
  children: Map<string, WatchedFolder>;
}

/** `moved` says that the name may stand for something else than before, or for nothing. */
type PendingChanges = Map<string, { parent: WatchedFolder; moved: boolean }>;

export const watchByInotify: StartTreeWatch = async (root, closed, listener) => {
  const tree = new InotifyTree(root, closed, listener);
  await tree.started;
  return tree;
};

class InotifyTree implements TreeWatch {
  readonly started: Promise<unknown>;
  private readonly top: WatchedFolder;
  private readonly queue = new TaskQueue();
  private pending: PendingChanges = new Map();
  private events = 0;
  private readonly settling = new Debouncer(() => {
    this.events = 0;
    void this.queue.enqueue(() => this.report());
  }, SETTLE_MS);
  private ended = false;

  constructor(
    root: string,
    private readonly closed: readonly string[],
    private readonly listener: TreeListener,
  ) {
    this.top = { path: root, children: new Map() };
    this.started = this.queue.enqueue(() => this.walk(this.top));
  }

  close(): Promise<void> {
    this.ended = true;
    this.settling.dispose();
    drop(this.top);
    return Promise.resolve();
  }

  /** Breadth first, so that the upper folders are watched if not all can be. Each is listed once it is watched. */
  private async walk(first: WatchedFolder, found?: (entry: string) => void): Promise<void> {
    const queue = [first];
    for (const folder of queue) {
      if (this.ended || !this.listen(folder)) return;
      for (const entry of await entriesOf(folder.path).catch(() => [])) {
        found?.(path.join(folder.path, entry.name));
        if (entry.isDirectory() && !this.closed.includes(entry.name))
          queue.push(addChild(folder, entry.name));
      }
    }
  }

  /** False at the system's limit. A folder that is gone or unreadable is no fault. */
  private listen(folder: WatchedFolder): boolean {
    try {
      folder.watcher = fs
        .watch(onDisk(folder.path), { encoding: 'buffer' }, (event, name) => {
          if (name) this.note(folder, Paths.fromBytes(name), event === 'rename');
        })
        .on('error', () => this.listener.lost());
    } catch (error) {
      if (!hasCode(error, 'ENOSPC', 'EMFILE')) return true;
      this.listener.partial(error);
      return false;
    }
    return true;
  }

  private note(parent: WatchedFolder, name: string, moved: boolean): void {
    const entry = path.join(parent.path, name);
    this.pending.set(entry, { parent, moved: moved || (this.pending.get(entry)?.moved ?? false) });
    this.events++;
    if (this.events === FLOOD) this.listener.lost();
    this.settling.throttle();
  }

  private async report(): Promise<void> {
    const { pending } = this;
    this.pending = new Map();
    const kinds = new Map<string, FileChange['kind']>();
    for (const [entry, { parent, moved }] of pending) {
      if (kinds.has(entry)) continue;
      const name = path.basename(entry);
      const stats = moved ? await fs.promises.lstat(onDisk(entry)).catch(() => null) : undefined;
      // What happens to a folder itself comes as if to an entry of its own name.
      if (stats === null && name === path.basename(parent.path) && pending.has(parent.path))
        continue;
      if (moved) kinds.set(entry, stats ? 'created' : 'deleted');
      else kinds.set(entry, 'changed');
      if (!moved || !parent.watcher) continue;
      drop(parent.children.get(name));
      parent.children.delete(name);
      if (stats?.isDirectory() && !this.closed.includes(name))
        await this.walk(addChild(parent, name), (inner) => kinds.set(inner, 'created'));
    }
    if (kinds.size > 0 && !this.ended)
      this.listener.changed([...kinds].map(([entry, kind]) => ({ path: entry, kind })));
  }
}

function addChild(parent: WatchedFolder, name: string): WatchedFolder {
  const child = { path: path.join(parent.path, name), children: new Map() };
  parent.children.set(name, child);
  return child;
}

function drop(folder: WatchedFolder | undefined): void {
  if (!folder) return;
  folder.watcher?.close();
  folder.watcher = undefined;
  for (const child of folder.children.values()) drop(child);
}
