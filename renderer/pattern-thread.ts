// The entry of a PatternWorker's thread.
import { PatternJobs, type PatternJob } from './platform/pattern-jobs';

const jobs = new PatternJobs((reply, transfer) => postMessage(reply, { transfer }));
addEventListener('message', ({ data }: MessageEvent<PatternJob>) => jobs.take(data));
