import { Inject, Injectable } from '@nestjs/common';
import {
  type MachineComparisonReply,
  type Page,
  type PageQuery,
  newMachineComparisonSchema,
  parseOrRefuse,
} from '@proveout/contracts';
import {
  type Actor,
  Database,
  JobQueue,
  type JobRef,
  type JobRow,
  LOG,
  type Log,
  type TaskRow,
  type Transaction,
  addTask,
  audit,
} from '@proveout/platform';
import { newestFirst, toPage } from '../http/paging';
import { isId, notFound } from '../http/parameters';
import { Quotas } from '../intake/quotas';
import { comparisonReply } from './comparison-reply';
import { pinMachines } from './pin-machines';

const kind = 'machine-comparison';

/** A job tried on several machines. It is a task and no job, so it adds to no list and no hours. */
@Injectable()
export class MachineComparisons {
  constructor(
    private readonly database: Database,
    private readonly queue: JobQueue,
    private readonly quotas: Quotas,
    @Inject(LOG) private readonly log: Log,
  ) {}

  async start(caller: Actor, jobId: string, body: unknown): Promise<MachineComparisonReply> {
    const { tenantId } = caller;
    const [comparison] = await this.database.withTenant(tenantId, async (tx) => {
      const job = await findJob(tx, { tenantId, jobId });
      const { machines } = parseOrRefuse(newMachineComparisonSchema, body, 'The body');
      const request = await pinMachines(tx, job, machines);
      // However many machines it has, it runs under the limits of one job.
      await this.quotas.charge(tx, tenantId, { jobs: 1, bytes: 0 });
      const task = await addTask(tx, caller, { kind, jobId, request });
      const details = { main: job.main, machines: request.length, comparisonId: task.id };
      await audit(tx, caller, 'job.machines-compared', jobId, details);
      return repliesTo(tx, job, [task]);
    });
    this.queue
      .advance([tenantId])
      .catch((err: unknown) => this.log.warn({ err }, 'A comparison was left to the reconciler'));
    return comparison;
  }

  get(ref: JobRef, id: string): Promise<MachineComparisonReply> {
    return this.database.withTenant(ref.tenantId, async (tx) => {
      const job = await findJob(tx, ref);
      const task = isId(id) && (await tx.task.findFirst({ where: { ...ref, kind, id } }));
      if (!task) throw notFound('comparison', `${id} of job ${job.id}`);
      return (await repliesTo(tx, job, [task]))[0];
    });
  }

  list(ref: JobRef, query: PageQuery): Promise<Page<MachineComparisonReply>> {
    return this.database.withTenant(ref.tenantId, async (tx) => {
      const job = await findJob(tx, ref);
      const tasks = await tx.task.findMany(newestFirst({ ...ref, kind }, query));
      return toPage(await repliesTo(tx, job, tasks), query.limit);
    });
  }
}

async function findJob(tx: Transaction, { tenantId, jobId }: JobRef): Promise<JobRow> {
  const job = await tx.job.findFirst({ where: { tenantId, id: jobId } });
  if (!job) throw notFound('job', jobId);
  return job;
}

async function repliesTo(
  tx: Transaction,
  job: JobRow,
  tasks: readonly TaskRow[],
): Promise<MachineComparisonReply[]> {
  const machines = await tx.machine.findMany({ where: { tenantId: job.tenantId } });
  const latestVersions = new Map(machines.map(({ id, latestVersion }) => [id, latestVersion]));
  return tasks.map((task) => comparisonReply(task, job, latestVersions));
}
