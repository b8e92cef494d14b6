import { InjectQueue } from '@nestjs/bullmq';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import type { Queue } from 'bullmq';
import type { Priority } from '@proveout/contracts';
import { CONFIG, type Config } from '../config';
import { Database } from '../database/database';
import { LOG, type Log } from '../log';
import type { JobRef } from '../objects/object-store';
import type { TaskRef } from './tasks';
import { requireFirstConnection } from './first-connection';

/** A job whose worker dies this often, or that fails while the stores answer, is given up. */
export const MAX_ATTEMPTS = 10;

export const JOB_QUEUE = 'verify';

const RANKS: Record<Priority, number> = { now: 1, overnight: 2 };

export type QueuedWork = JobRef | TaskRef;

type Entry<Work = QueuedWork> = Work & { priority: Priority };

/**
 * Holds the running jobs and the first of each tenant's waiting ones. When that starts, the next
 * joins at the back, so tenants take turns. It carries ids only: the row is the truth, and an
 * entry may be lost or repeated without harm. A tenant's tasks form one more such line.
 */
@Injectable()
export class JobQueue implements OnModuleInit {
  constructor(
    @InjectQueue(JOB_QUEUE) private readonly queue: Queue<QueuedWork>,
    private readonly database: Database,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LOG) private readonly log: Log,
  ) {
    queue.on('error', (err) => log.warn({ err }, 'The queue is unreachable'));
  }

  onModuleInit(): Promise<void> {
    return requireFirstConnection(this.config, this.queue);
  }

  /** Announces jobs whose rows are committed. Each gets its turn after its tenant's earlier ones. */
  async add(jobs: Entry<JobRef>[]): Promise<void> {
    for (const { tenantId, jobId, priority } of jobs) {
      this.log.info({ tenantId, jobId, priority }, 'A job is queued');
    }
    await this.advance([...new Set(jobs.map(({ tenantId }) => tenantId))]);
  }

  /** Offers the jobs and tasks that are now first in these tenants' lines. */
  async advance(tenantIds: string[]): Promise<void> {
    await this.offer(await this.firstInLine(tenantIds));
  }

  /** Offers all that the queue should hold: what it lost, and what has become due. */
  async reconcile(): Promise<void> {
    const running = await this.database.acrossTenants<Entry>`
      SELECT tenant_id AS "tenantId", id AS "jobId", priority FROM running_jobs()`;
    const tasks = await this.database.acrossTenants<Entry>`
      SELECT tenant_id AS "tenantId", id AS "taskId", 'now' AS priority FROM running_tasks()`;
    await this.offer([...running, ...tasks, ...(await this.firstInLine(null))]);
  }

  /** A tenant's whole line counts as one. */
  countWaiting(): Promise<number> {
    return this.queue.getJobCountByTypes('waiting', 'prioritized');
  }

  async check(): Promise<void> {
    await this.queue.isPaused();
  }

  private async firstInLine(tenantIds: string[] | null): Promise<Entry[]> {
    const jobs = await this.database.acrossTenants<Entry>`
      SELECT tenant_id AS "tenantId", id AS "jobId", priority
      FROM first_in_line(${tenantIds}::uuid[], ${new Date().toISOString()}::timestamptz)`;
    const tasks = await this.database.acrossTenants<Entry>`
      SELECT tenant_id AS "tenantId", id AS "taskId", 'now' AS priority
      FROM first_tasks_in_line(${tenantIds}::uuid[])`;
    return [...jobs, ...tasks];
  }

  /** Entries that are in the queue already keep their places. */
  private async offer(entries: Entry[]): Promise<void> {
    if (entries.length === 0) return;
    await this.queue.addBulk(
      entries.map(({ priority, ...work }) => ({
        name: JOB_QUEUE,
        data: work,
        opts: {
          jobId: 'taskId' in work ? work.taskId : work.jobId,
          priority: RANKS[priority],
          attempts: MAX_ATTEMPTS,
          backoff: { type: 'exponential', delay: 2000 },
          // A kept entry would hold its id and shut the reconciler out.
          removeOnComplete: true,
          removeOnFail: true,
        },
      })),
    );
  }
}
