import { Emitter } from '../../shared/base/listeners';
import type { FromWatcher } from './messages';
import type { WatcherProcess } from './watcher';

/** Stands in for the watcher's process, and watches in this one. That suits a few files and small folders. */
export function localWatching(failed: (error: unknown) => void): WatcherProcess {
  const answers = new Emitter<[FromWatcher]>();
  const service = import('./watch-service').then(({ serveWatches }) =>
    serveWatches((message) => answers.fire(message)),
  );
  return {
    postMessage: (message) => void service.then((receive) => receive(message)).catch(failed),
    on: (_event, listener) => answers.add(listener),
    once: () => undefined,
    kill: () => undefined,
  };
}
