import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { TaskQueue } from '../../shared/base/task-queue';
import type { CompileJob, CompileResult } from './compilation';

/** Compiles off the main thread. The worker, and the compilers in it, load with the first job. */
export class CompilerThread {
  private worker: Worker | undefined;
  private readonly queue = new TaskQueue();

  constructor(private readonly workerFile: string) {}

  compile(job: CompileJob): Promise<CompileResult> {
    return this.queue.enqueue(async () => {
      const threads = await import('node:worker_threads');
      this.worker ??= new threads.Worker(this.workerFile).on(
        'error',
        () => (this.worker = undefined),
      );
      this.worker.postMessage(job);
      const [reply] = (await once(this.worker, 'message')) as [
        { result: CompileResult } | { failure: string },
      ];
      if ('failure' in reply) throw new Error(reply.failure);
      return reply.result;
    });
  }
}
