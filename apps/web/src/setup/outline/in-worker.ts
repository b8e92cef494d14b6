import { type Remote, wrap } from 'comlink';
import type * as outline from './outline';

/** A program may be long, or loop for ever, so it is read where it can be stopped. */
export async function inOutlineWorker<Result>(
  signal: AbortSignal,
  ask: (worker: Remote<typeof outline>) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./outline.worker.ts', import.meta.url), { type: 'module' });
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      worker.onerror = () => reject(new Error('The reader did not start. Reload the page.'));
      ask(wrap(worker)).then(resolve, reject);
    });
  } finally {
    worker.terminate();
  }
}
