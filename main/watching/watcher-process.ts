// The entry of the utility process that watches the open folders. A crash here costs only a rescan.
import type { ToWatcher } from './messages';
import { serveWatches } from './watch-service';

process.noAsar = true;
const receive = serveWatches((message) => process.parentPort.postMessage(message));
process.parentPort.on('message', ({ data }: { data: ToWatcher }) => receive(data));
