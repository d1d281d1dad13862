import { parentPort } from 'node:worker_threads';
import { messageOf } from '../../shared/base/unexpected-error';
import type { CompileJob } from './compilation';
import { compilePlugin } from './steps/compile-plugin';

process.noAsar = true;
parentPort?.on('message', (job: CompileJob) => {
  compilePlugin(job).then(
    (result) => parentPort?.postMessage({ result }),
    (error: unknown) => parentPort?.postMessage({ failure: messageOf(error) }),
  );
});
