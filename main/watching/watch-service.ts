// Does the watching that a Watcher asks for, in a process of its own or in the main process.
import { CLOSED_FOLDERS, type WatchDepth, type FileChange } from '../../shared/ipc/files';
import { EntryWatch } from './entry-watch';
import { FolderWatch } from './folder-watch';
import { watchByInotify } from './inotify-tree';
import type { FromWatcher, ToWatcher, WatchTrouble } from './messages';
import { watchNatively } from './native-tree';

type Send = (message: FromWatcher) => void;

function start(
  watch: number,
  path: string,
  depth: WatchDepth,
  send: Send,
): EntryWatch | FolderWatch {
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

/** Gives the function that takes the Watcher's messages. */
export function serveWatches(send: Send): (message: ToWatcher) => void {
  const watches = new Map<number, EntryWatch | FolderWatch>();
  const stop = async (watch: number): Promise<void> => {
    const stopping = watches.get(watch)?.dispose();
    watches.delete(watch);
    await stopping;
    send({ watch, stopped: true });
  };
  return (message) => {
    if ('recheck' in message) for (const each of watches.values()) void each.recheck();
    else if ('unwatch' in message) void stop(message.unwatch);
    else if (!watches.has(message.watch))
      watches.set(message.watch, start(message.watch, message.path, message.depth, send));
  };
}
