import { Inject, Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { CONFIG, type Config } from '@proveout/platform';
import { EngineProcess, type Limits, type Supervision } from './engine-process';
import type { Failure, Order, OutcomeOf, TaskOrder } from './protocol';

/** What a job leaves in memory counts against the next, so a process that holds more is replaced. */
const MAX_LEFTOVER_MB = 384;
const MAX_LEFTOVER_SHARE = 0.25;

/** Keeps engine processes warm: starting one takes far longer than a small job does. */
@Injectable()
export class Simulator implements OnModuleInit, OnApplicationShutdown {
  private readonly limits: Limits;
  private idle: EngineProcess[] = [];

  constructor(@Inject(CONFIG) config: Config) {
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
    try {
      return await engine.run(order, supervision);
    } finally {
      this.idle.push(this.keptOrReplaced(engine));
    }
  }

  private keptOrReplaced(engine: EngineProcess): EngineProcess {
    const maxMb = Math.min(MAX_LEFTOVER_MB, this.limits.memoryMb * MAX_LEFTOVER_SHARE);
    if (engine.alive && engine.residentMb <= maxMb) return engine;
    engine.kill();
    return new EngineProcess(this.limits);
  }
}
