import { OnWorkerEvent, Processor, WorkerHost } from '@nestjs/bullmq';
import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { setMaxListeners } from 'node:events';
import { type Job, WaitingError } from 'bullmq';
import {
  CONFIG,
  type Config,
  JOB_QUEUE,
  JobQueue,
  LOG,
  type Log,
  MAX_ATTEMPTS,
  type QueuedWork,
  withLogContext,
} from '@proveout/platform';
import { TaskRunner } from '../tasks/task-runner';
import { JobLedger } from './job-ledger';
import { JobRunner } from './job-runner';
import { Patience } from './patience';

/** Takes entries from the queue, and at a shutdown returns those that it cannot finish. */
@Injectable()
export class JobProcessor extends WorkerHost implements OnModuleDestroy {
  private readonly shutdown = new AbortController();

  /** The decorator's options come from the configuration, so it is applied once that is read. */
  static configure({ PROVEOUT_CONCURRENCY, PROVEOUT_LEASE_S }: Config): void {
    // Simulations run in child processes, so a live worker is never too busy to renew a short lease.
    const leaseMs = PROVEOUT_LEASE_S * 1000;
    Processor(JOB_QUEUE, {
      concurrency: PROVEOUT_CONCURRENCY,
      lockDuration: leaseMs,
      stalledInterval: leaseMs / 4,
      maxStalledCount: MAX_ATTEMPTS,
    })(JobProcessor);
  }

  constructor(
    private readonly queue: JobQueue,
    private readonly ledger: JobLedger,
    private readonly runner: JobRunner,
    private readonly tasks: TaskRunner,
    private readonly patience: Patience,
    @Inject(CONFIG) private readonly config: Config,
    @Inject(LOG) private readonly log: Log,
  ) {
    super();
    setMaxListeners(2 * config.PROVEOUT_CONCURRENCY, this.shutdown.signal);
  }

  process(entry: Job<QueuedWork>, token?: string): Promise<void> {
    return withLogContext(entry.data, () => this.take(entry, token));
  }

  @OnWorkerEvent('failed')
  onFailed(entry: Job<QueuedWork> | undefined, err: Error): void {
    this.log.error({ err, ...entry?.data }, 'An attempt at a job failed');
  }

  @OnWorkerEvent('error')
  onError(err: Error): void {
    this.log.warn({ err }, 'The queue reported an error');
  }

  /** Runs while the database is still open. */
  async onModuleDestroy(): Promise<void> {
    const drained = setTimeout(() => this.shutdown.abort(), this.config.PROVEOUT_DRAIN_S * 1000);
    await this.worker.close();
    clearTimeout(drained);
  }

  private async take(entry: Job<QueuedWork>, token?: string): Promise<void> {
    const { signal } = this.shutdown;
    const run = await this.patience.insist(signal, () => this.claim(entry.data));
    // At the start and not at the end, so that one tenant alone can keep every worker busy.
    const advanced = this.queue
      .advance([entry.data.tenantId])
      .catch((err: unknown) => this.log.warn({ err }, 'The next job was left to the reconciler'));
    await run?.(signal);
    await advanced;
    if (signal.aborted) {
      await entry.moveToWait(token);
      throw new WaitingError();
    }
  }

  /** What there is to do for an entry, if anything is. */
  private async claim(
    work: QueuedWork,
  ): Promise<((shutdown: AbortSignal) => Promise<void>) | null> {
    if ('taskId' in work) {
      const task = await this.tasks.claim(work);
      return task && ((shutdown) => this.tasks.run(task, shutdown));
    }
    const job = await this.ledger.claim(work);
    return job && ((shutdown) => this.runner.run(job, shutdown));
  }
}
