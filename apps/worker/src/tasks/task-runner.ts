import { Inject, Injectable } from '@nestjs/common';
import {
  Database,
  LOG,
  type Log,
  MAX_ATTEMPTS,
  type Prisma,
  type TaskKind,
  type TaskRef,
  type TaskRow,
  storableText,
} from '@proveout/platform';
import { Patience } from '../jobs/patience';
import { GIVEN_UP, type Hold, type Shift, Shifts } from '../jobs/shifts';
import { objectsOf } from '../simulation/order';
import type { TaskOutcome } from '../simulation/protocol';
import { Simulator } from '../simulation/simulator';
import { TASK_BRIEFS } from './briefs';

type Change = Prisma.TaskUpdateManyMutationInput;

/** Takes a task of any kind to its end. As with a job, only the latest claim on it may write. */
@Injectable()
export class TaskRunner {
  constructor(
    private readonly database: Database,
    private readonly simulator: Simulator,
    private readonly shifts: Shifts,
    private readonly patience: Patience,
    @Inject(LOG) private readonly log: Log,
  ) {}

  /** Null if the task is over. A running one is taken over, as the queue gave up on its worker. */
  claim({ tenantId, taskId: id }: TaskRef): Promise<TaskRow | null> {
    return this.database.withTenant(tenantId, async (tx) => {
      const claimed = await tx.task.updateManyAndReturn({
        where: { tenantId, id, status: { in: ['queued', 'running'] } },
        data: { status: 'running', run: { increment: 1 }, attempts: { increment: 1 }, progress: 0 },
      });
      return claimed.at(0) ?? null;
    });
  }

  async run(task: TaskRow, shutdown: AbortSignal): Promise<void> {
    if (task.attempts > MAX_ATTEMPTS) {
      return this.end(task, { kind: 'failed', reason: GIVEN_UP }, shutdown);
    }
    const hold: Hold = {
      heartbeat: (progress) => this.change(task, { progress }),
      handBack: () =>
        this.change(task, { status: 'queued', attempts: { decrement: 1 }, progress: 0 }),
    };
    await this.shifts.work(hold, shutdown, (shift) => this.work(task, shift));
  }

  private async work(task: TaskRow, shift: Shift): Promise<void> {
    const { folder, signal } = shift;
    const kind = task.kind as TaskKind;
    const brief = await this.patience.insist(signal, () =>
      this.database.withTenant(task.tenantId, (tx) => TASK_BRIEFS[kind](tx, task)),
    );
    await shift.fetch(objectsOf(brief));
    const order = { task: kind, folder, input: brief.input };
    await this.end(task, await this.simulator.simulate(order, shift), signal);
  }

  private async end(task: TaskRow, outcome: TaskOutcome, signal: AbortSignal): Promise<void> {
    const { kind } = task;
    const ended: Change =
      outcome.kind === 'done'
        ? { status: 'done', progress: 1, result: outcome.result }
        : { status: 'failed', failureReason: storableText(outcome.reason) };
    const write = (): Promise<boolean> => this.change(task, { ...ended, finishedAt: new Date() });
    if (!(await this.patience.insist(signal, write))) return;
    if (outcome.kind === 'done') return this.log.info({ kind }, 'A task is done');
    const { reason, stderr } = outcome;
    this.log[stderr ? 'error' : 'info']({ kind, reason, stderr }, 'A task failed');
  }

  /** False once the claim is void. */
  private async change({ tenantId, id, run }: TaskRow, data: Change): Promise<boolean> {
    const { count } = await this.database.withTenant(tenantId, (tx) =>
      tx.task.updateMany({ where: { tenantId, id, run, status: 'running' }, data }),
    );
    return count > 0;
  }
}
