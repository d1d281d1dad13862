// The entry of the utility process that does all the watching. A crash here costs only a rescan.
import { CLOSED_FOLDERS, type WatchDepth, type FileChange } from '../../shared/ipc/files';
import { EntryWatch } from './entry-watch';
import { FolderWatch } from './folder-watch';
import { watchByInotify } from './inotify-tree';
import type { FromWatcher, ToWatcher, WatchTrouble } from './messages';
import { watchNatively } from './native-tree';

function start(watch: number, path: string, depth: WatchDepth): EntryWatch | FolderWatch {
  const changed = (changes: FileChange[]): void => send({ watch, changes });
  if (depth !== 'entry') {
    const watchTree = process.platform === 'linux' ? watchByInotify : watchNatively;
    const trouble = (found: WatchTrouble): void => send({ watch, trouble: found });
    const closed = CLOSED_FOLDERS.filter((name) => !depth.inside.includes(name));
    return new FolderWatch(path, closed, watchTree, { changed, trouble });
  }
  const reportChange = (): void => changed([{ path, kind: 'changed' }]);
  const started = new EntryWatch(path, reportChange);
  started.afterFirstCheck(reportChange);
  return started;
}

function send(message: FromWatcher): void {
  process.parentPort.postMessage(message);
}

function serve(): void {
  process.noAsar = true;
  const watches = new Map<number, EntryWatch | FolderWatch>();
  const stop = async (watch: number): Promise<void> => {
    const stopping = watches.get(watch)?.dispose();
    watches.delete(watch);
    await stopping;
    send({ watch, stopped: true });
  };
  process.parentPort.on('message', ({ data }: { data: ToWatcher }) => {
    if ('recheck' in data) for (const each of watches.values()) void each.recheck();
    else if ('unwatch' in data) void stop(data.unwatch);
    else if (!watches.has(data.watch))
      watches.set(data.watch, start(data.watch, data.path, data.depth));
  });
}

serve();
