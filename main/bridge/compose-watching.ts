// Makes the main process's watchers.
import { app, utilityProcess } from 'electron';
import path from 'node:path';
import { Paths } from '../../shared/base/paths';
import { messageOf } from '../../shared/base/unexpected-error';
import type { WatchDepth } from '../../shared/ipc/files';
import { distFolder } from '../installation';
import type { LogFile } from '../store/log-file';
import { localWatching } from '../watching/local-watching';
import { mayHang } from '../watching/mounts';
import { threadWatching } from '../watching/thread-watching';
import { Watcher, type WatcherReports } from '../watching/watcher';
import { WindowWatches } from '../watching/window-watches';
import type { Windows } from '../windows/windows';
import type { Inbox } from './inbox';

export function composeWatching(log: LogFile, inbox: Inbox, windows: Windows) {
  const reports: WatcherReports = {
    trouble(message) {
      log.warn(message);
      inbox.addNotice(message);
    },
    // Not translated: it is only for the log.
    crashed: (code) => log.warn(`The file watcher ended with code ${code}, and starts again.`),
  };
  const script = path.join(distFolder, 'watcher-process.js');
  const warn = (error: unknown): void => log.warn(messageOf(error));
  const fork = () => utilityProcess.fork(script, [], { serviceName: 'mullion.watcher' });
  const watcher = new Watcher(fork, reports);
  const threadWatcher = new Watcher(() => threadWatching(script, warn), reports);
  const localWatcher = new Watcher(() => localWatching(warn), reports);
  const all = [watcher, threadWatcher, localWatcher];
  const endWatching = (): void => all.forEach((each) => each.dispose());
  app.on('browser-window-focus', () => all.forEach((each) => each.recheck()));
  app.on('will-quit', endWatching);
  // Elsewhere a folder is watched by native code, whose crash must not end the app.
  const isLinux = process.platform === 'linux';
  const ownFolderWatcher = isLinux ? localWatcher : watcher;
  const folderWatcher = isLinux ? threadWatcher : watcher;
  /** Single files, and the app's own small folders, are worth neither a process nor a thread. */
  const watcherFor = async (file: string, depth: WatchDepth): Promise<Watcher> => {
    // A thread that hangs in a call to the system cannot be ended, and would keep the app from quitting.
    if (isLinux && (await mayHang(file))) return watcher;
    if (depth === 'entry') return folderWatcher.hasWatches ? folderWatcher : localWatcher;
    return Paths.contains(app.getPath('userData'), file) ? ownFolderWatcher : folderWatcher;
  };
  const watches = new WindowWatches(watcherFor, (watch, changes) =>
    windows.send('filesChanged', watch, changes),
  );
  return { watcher, localWatcher, ownFolderWatcher, watches, endWatching };
}
