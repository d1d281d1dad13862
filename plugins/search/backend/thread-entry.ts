// The thread in which a regular expression runs.
import { parentPort, workerData } from 'node:worker_threads';
import { Searcher } from './searcher';
import type { Job, ThreadData } from './thread-messages';

const { query, heartbeat } = workerData as ThreadData;
const searcher = new Searcher(query, heartbeat);
parentPort?.on('message', (job: Job) => parentPort?.postMessage(searcher.search(job)));
