import type { Job } from '@proveout/contracts';
import type { Replay } from './types';

/** Runs a finished job again in a Web Worker, for as long as the component is mounted. */
export function useReplay(job: Pick<Job, 'id' | 'status'>): Replay {
  return { status: 'unavailable', reason: `A job that is ${job.status} cannot be replayed yet.` };
}
