import { availableParallelism } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';
import { Inject, Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { CONFIG, type Config, JobQueue } from '@proveout/platform';
import { EngineProcess, type Limits, type Supervision } from './engine-process';
import type { Failure, Order, OutcomeOf, TaskOrder } from './protocol';
import { threadsFor } from './thread-share';

/** What a job leaves in memory counts against the next, so a process that holds more is replaced. */
const MAX_LEFTOVER_MB = 384;
const MAX_LEFTOVER_SHARE = 0.25;

const QUEUE_PATIENCE_MS = 250;

/** Keeps engine processes warm: starting one takes far longer than a small job does. */
@Injectable()
export class Simulator implements OnModuleInit, OnApplicationShutdown {
  private readonly limits: Limits;
  private idle: EngineProcess[] = [];
  private runningJobs = 0;

  constructor(
    @Inject(CONFIG) config: Config,
    private readonly queue: JobQueue,
  ) {
    this.limits = {
      timeoutS: config.PROVEOUT_JOB_TIMEOUT_S,
      memoryMb: config.PROVEOUT_JOB_MEMORY_MB,
      niceness: config.PROVEOUT_JOB_NICENESS,
    };
  }

  onModuleInit(): void {
    this.idle.push(new EngineProcess(this.limits));
  }

  onApplicationShutdown(): void {
    for (const engine of this.idle) engine.kill();
  }

  async simulate<Given extends Order | TaskOrder>(
    order: Given,
    supervision: Supervision,
  ): Promise<OutcomeOf<Given> | Failure> {
    supervision.signal.throwIfAborted();
    this.idle = this.idle.filter(({ alive }) => alive);
    const engine = this.idle.pop() ?? new EngineProcess(this.limits);
    this.runningJobs++;
    try {
      const threadCount = await this.chooseThreadCount();
      supervision.signal.throwIfAborted();
      return await engine.run({ ...order, threadCount }, supervision);
    } finally {
      this.runningJobs--;
      this.idle.push(this.keptOrReplaced(engine));
    }
  }

  /** A queue that does not answer must not hold the job up, and counts as busy. */
  private async chooseThreadCount(): Promise<number> {
    const waitingJobs = await Promise.race([
      this.queue.countWaiting().catch(() => 1),
      delay(QUEUE_PATIENCE_MS, 1, { ref: false }),
    ]);
    return threadsFor({
      cores: availableParallelism(),
      runningJobs: this.runningJobs,
      waitingJobs,
    });
  }

  private keptOrReplaced(engine: EngineProcess): EngineProcess {
    const maxMb = Math.min(MAX_LEFTOVER_MB, this.limits.memoryMb * MAX_LEFTOVER_SHARE);
    if (engine.alive && engine.residentMb <= maxMb) return engine;
    engine.kill();
    return new EngineProcess(this.limits);
  }
}
