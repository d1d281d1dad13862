import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import type { FileChange } from '../../shared/ipc';
import { toDisposable, type Disposable } from '../../shared/disposable';
import { explained } from './file-error';
import { Turns } from '../../shared/turns';

const KINDS = { create: 'created', update: 'changed', delete: 'deleted' } as const;
const BACKENDS: Record<string, 'windows' | 'fs-events'> = { win32: 'windows', darwin: 'fs-events' };
/** Lets a copy of many folders pass, since each renewal walks the whole tree. */
const RENEWAL_MS = 500;
const IGNORED = ['**/.git/**', '**/node_modules/**'];
/** A program's save is several events. */
const SETTLE_MS = 50;

export interface FolderWatch {
  /** Never rejects. Until it settles, a new watch of the folder would share this one's state. */
  dispose(): Promise<void>;
}

/** Watches all under a folder, but not inside `.git`, `node_modules` or links. */
export async function watchFolder(
  folder: string,
  changed: (changes: FileChange[]) => void,
): Promise<FolderWatch> {
  const [{ subscribe }, real] = await Promise.all([
    import('@parcel/watcher'),
    fs.promises.realpath(folder),
  ]);
  const missed = (): void => changed([{ path: folder, kind: 'changed' }]);
  const turns = new Turns();
  let [ended, renewing] = [false, false];
  const start = () =>
    subscribe(
      real,
      (error, events) => {
        if (error) return missed();
        changed(
          events.map((event) => ({
            path: path.join(folder, path.relative(real, event.path)),
            kind: KINDS[event.type],
          })),
        );
        if (process.platform === 'linux')
          void renewIfDeep(events.filter(({ type }) => type === 'create'));
      },
      // Left to itself, it would first try to start Watchman.
      { ignore: IGNORED, backend: BACKENDS[process.platform] ?? 'inotify' },
    );
  // On Linux, the folders inside one that is renamed or moved in are not watched under their new paths.
  const renewIfDeep = async (created: readonly { path: string }[]): Promise<void> => {
    for (const each of created) {
      if (renewing || ended) return;
      const entries = await entriesIfFolder(each.path).catch(() => []);
      if (renewing || !entries.some((entry) => entry.isDirectory())) continue;
      renewing = true;
      await delay(RENEWAL_MS);
      await turns
        .take(async () => {
          renewing = false;
          if (ended) return;
          await subscription.unsubscribe();
          subscription = await start();
          missed();
        })
        .catch(missed);
      return;
    }
  };
  let subscription = await start();
  return {
    dispose() {
      ended = true;
      return turns.take(() => subscription.unsubscribe()).catch(() => undefined);
    },
  };
}

async function entriesIfFolder(entry: string): Promise<fs.Dirent[]> {
  return (await fs.promises.lstat(entry)).isDirectory()
    ? fs.promises.readdir(entry, { withFileTypes: true })
    : [];
}

/**
 * Watches one file through the nearest folder above it that exists, and so goes on
 * when the file or its folders are replaced, deleted or made later.
 */
export function watchFile(file: string, changed: () => void): Disposable {
  let watcher: fs.FSWatcher | undefined;
  let timer: NodeJS.Timeout | undefined;
  const settle = (): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      start(file);
      changed();
    }, SETTLE_MS);
  };
  const start = (entry: string): void => {
    const folder = path.dirname(entry);
    const names = [path.basename(entry), path.basename(folder)];
    watcher?.close();
    try {
      watcher = fs
        .watch(folder, (_event, name) => (!name || names.includes(name)) && settle())
        .on('error', settle);
    } catch {
      if (folder !== entry) start(folder);
    }
  };
  start(file);
  return toDisposable(() => {
    clearTimeout(timer);
    watcher?.close();
  });
}

/** What the renderer watches, by its number for each. */
export class Watches {
  private readonly running = new Map<number, Promise<Disposable>>();

  constructor(private readonly changed: (watch: number, changes: FileChange[]) => void) {}

  async start(watch: number, target: string, deep: boolean): Promise<void> {
    const starting = deep
      ? watchFolder(target, (changes) => this.changed(watch, changes))
      : Promise.resolve(
          watchFile(target, () => this.changed(watch, [{ path: target, kind: 'changed' }])),
        );
    this.running.set(watch, starting);
    await explained('watch', target, () => starting);
  }

  stop(watch: number): void {
    this.running.get(watch)?.then(
      (each) => each.dispose(),
      () => undefined,
    );
    this.running.delete(watch);
  }

  stopAll(): void {
    for (const watch of [...this.running.keys()]) this.stop(watch);
  }
}
