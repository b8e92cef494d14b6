export interface Load {
  readonly cores: number;
  /** On this worker, the one that is about to start included. */
  readonly runningJobs: number;
  /** In the queue, for any worker. */
  readonly waitingJobs: number;
}

/**
 * More jobs use a core better than more threads, since only a job's cutting is shared. So a job gets
 * threads only while nothing waits, and then its share of the cores.
 */
export function threadsFor({ cores, runningJobs, waitingJobs }: Load): number {
  return waitingJobs > 0 ? 1 : Math.max(1, Math.floor(cores / runningJobs));
}
