// The entry of the utility process, or the thread, that watches the open folders. A crash here costs only a rescan.
import { parentPort } from 'node:worker_threads';
import type { ToWatcher } from './messages';
import { serveWatches } from './watch-service';

process.noAsar = true;
const receive = serveWatches((message) => (parentPort ?? process.parentPort).postMessage(message));
if (parentPort) parentPort.on('message', receive);
else process.parentPort.on('message', ({ data }: { data: ToWatcher }) => receive(data));
