import { loadBuiltIn } from '../files/built-in-modules';
import type { WatcherProcess } from './watcher';

/** Stands in for the watcher's process, and watches in a thread of this one. That takes a third of the memory. */
export function threadWatching(script: string, failed: (error: unknown) => void): WatcherProcess {
  const { Worker } = loadBuiltIn('node:worker_threads');
  const worker = new Worker(script).on('error', failed);
  return {
    postMessage: (message) => worker.postMessage(message),
    on: (event, listener) => worker.on(event, listener),
    once: (event, listener) => worker.once(event, listener),
    kill: () => void worker.terminate(),
  };
}
