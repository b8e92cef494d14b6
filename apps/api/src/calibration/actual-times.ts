import { ConflictException, Injectable } from '@nestjs/common';
import {
  type ActualTime,
  type Page,
  type PageQuery,
  newActualTimeSchema,
  parseOrRefuse,
} from '@proveout/contracts';
import {
  type Actor,
  Database,
  type JobRow,
  type Prisma,
  type Transaction,
  audit,
  newId,
} from '@proveout/platform';
import { newestFirst, toPage } from '../http/paging';
import { isId, notFound } from '../http/parameters';
import { readVersion } from '../libraries/library';
import { MACHINES } from '../machines/machines';

const WITH_JOB = { job: { select: { main: true, machiningTimeS: true } } } as const;

type Row = Prisma.ActualTimeGetPayload<{ include: typeof WITH_JOB }>;

/** How long jobs took on the machine. A wrong time is withdrawn, never edited. */
@Injectable()
export class ActualTimes {
  constructor(private readonly database: Database) {}

  record(caller: Actor, jobId: string, body: unknown): Promise<ActualTime> {
    const { tenantId } = caller;
    return this.database.withTenant(tenantId, async (tx) => {
      const { status } = await findJob(tx, tenantId, jobId);
      const run = parseOrRefuse(newActualTimeSchema, body, 'The actual time');
      if (status !== 'done') {
        throw new ConflictException(`The job has no predicted time: its status is ${status}.`);
      }
      const { actualS, externalId } = run;
      const id = newId();
      const { count } = await tx.actualTime.createMany({
        data: { ...run, id, tenantId, jobId, recordedBy: caller.name },
        skipDuplicates: true,
      });
      if (count > 0)
        await audit(tx, caller, 'actual-time.recorded', jobId, { actualS, externalId });
      const row = await tx.actualTime.findFirstOrThrow({
        where: { tenantId, jobId, ...(count > 0 ? { id } : { externalId }) },
        include: WITH_JOB,
      });
      if (row.actualS === actualS) return toReply(row);
      throw new ConflictException(
        `Run ${externalId} is already recorded with ${row.actualS} s. Withdraw that time to correct it.`,
      );
    });
  }

  withdraw(caller: Actor, jobId: string, id: string): Promise<void> {
    const { tenantId } = caller;
    return this.database.withTenant(tenantId, async (tx) => {
      const where = { tenantId, jobId, id };
      const row = isId(id) && (await tx.actualTime.findFirst({ where }));
      if (!row || (await tx.actualTime.deleteMany({ where })).count === 0) {
        throw notFound('actual time', `${id} in job ${jobId}`);
      }
      const { actualS, externalId } = row;
      await audit(tx, caller, 'actual-time.withdrawn', jobId, { actualS, externalId });
    });
  }

  ofJob(tenantId: string, jobId: string, query: PageQuery): Promise<Page<ActualTime>> {
    return this.database.withTenant(tenantId, async (tx) => {
      await findJob(tx, tenantId, jobId);
      return pageOf(tx, { tenantId, jobId }, query);
    });
  }

  ofMachine(tenantId: string, machineId: string, query: PageQuery): Promise<Page<ActualTime>> {
    return this.database.withTenant(tenantId, async (tx) => {
      await readVersion(tx, MACHINES, { tenantId, id: machineId });
      return pageOf(tx, { tenantId, job: { machineId } }, query);
    });
  }
}

async function findJob(tx: Transaction, tenantId: string, id: string): Promise<JobRow> {
  const job = await tx.job.findFirst({ where: { tenantId, id } });
  if (!job) throw notFound('job', id);
  return job;
}

async function pageOf(
  tx: Transaction,
  filter: Pick<Prisma.ActualTimeWhereInput, 'tenantId' | 'jobId' | 'job'>,
  query: PageQuery,
): Promise<Page<ActualTime>> {
  const rows = await tx.actualTime.findMany({ ...newestFirst(filter, query), include: WITH_JOB });
  return toPage(rows.map(toReply), query.limit);
}

function toReply({
  id,
  jobId,
  job,
  actualS,
  externalId,
  note,
  recordedBy,
  createdAt,
}: Row): ActualTime {
  return {
    id,
    jobId,
    main: job.main,
    actualS,
    predictedS: job.machiningTimeS ?? 0,
    externalId,
    note,
    recordedBy,
    createdAt: createdAt.toISOString(),
  };
}
