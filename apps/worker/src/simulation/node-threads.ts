import { Worker } from 'node:worker_threads';
import type { Threads } from '@proveout/verify';

/** Lends a job Node's worker threads. `count` includes the thread that runs the job. */
export function nodeThreads(count: number): Threads {
  return {
    count,
    start(program, workerData) {
      const script = `(${program})(require('node:worker_threads').workerData)`;
      const worker = new Worker(script, { eval: true, workerData, execArgv: [] });
      // The job hears no events while it runs. It learns of a failure through the shared memory.
      worker.on('error', () => undefined);
      return () => worker.terminate();
    },
  };
}
