// Makes the main process's watchers.
import { app, utilityProcess } from 'electron';
import path from 'node:path';
import { Paths } from '../../shared/base/paths';
import { messageOf } from '../../shared/base/unexpected-error';
import type { WatchDepth } from '../../shared/ipc/files';
import { distFolder } from '../installation';
import type { LogFile } from '../store/log-file';
import { localWatching } from '../watching/local-watching';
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
  const fork = () =>
    utilityProcess.fork(path.join(distFolder, 'watcher-process.js'), [], {
      serviceName: 'mullion.watcher',
    });
  const watcher = new Watcher(fork, reports);
  const localWatcher = new Watcher(
    () => localWatching((error) => log.warn(messageOf(error))),
    reports,
  );
  for (const each of [watcher, localWatcher]) {
    app.on('browser-window-focus', () => each.recheck());
    app.on('will-quit', () => each.dispose());
  }
  // Elsewhere a folder is watched by native code, whose crash must not end the app.
  const ownFolderWatcher = process.platform === 'linux' ? localWatcher : watcher;
  /** Single files, and the app's own small folders, are not worth a process. */
  const watcherFor = (file: string, depth: WatchDepth): Watcher => {
    if (depth === 'entry') return watcher.hasWatches ? watcher : localWatcher;
    return Paths.contains(app.getPath('userData'), file) ? ownFolderWatcher : watcher;
  };
  const watches = new WindowWatches(watcherFor, (watch, changes) =>
    windows.send('filesChanged', watch, changes),
  );
  return { watcher, localWatcher, ownFolderWatcher, watches };
}
