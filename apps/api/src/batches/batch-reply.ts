import type { Batch, BatchSummary } from '@proveout/contracts';
import type { Prisma, Transaction } from '@proveout/platform';
import { notFound } from '../http/parameters';

type BatchRow = Omit<Prisma.BatchGetPayload<object>, 'skipped'>;

/** So many jobs of one status and verdict, and their time together. */
export interface JobGroup extends Pick<
  Batch['jobs'][number],
  'status' | 'verdict' | 'machiningTimeS'
> {
  count: number;
}

export async function readBatch(tx: Transaction, tenantId: string, id: string): Promise<Batch> {
  // The batch is read first: once that shows as finished, so do all its jobs.
  const row = await tx.batch.findFirst({ where: { tenantId, id } });
  if (!row) throw notFound('batch', id);
  const rows = await tx.job.findMany({
    where: { tenantId, batchId: id },
    orderBy: { id: 'asc' },
    select: {
      id: true,
      main: true,
      rerunOfId: true,
      status: true,
      verdict: true,
      machiningTimeS: true,
      failureReason: true,
    },
  });
  const jobs = rows.map(({ rerunOfId, ...job }) => ({ ...job, rerunOf: rerunOfId }));
  const groups = jobs.map((job) => ({ ...job, count: 1 }));
  return { ...toSummary(row, groups), jobs, skipped: row.skipped as Batch['skipped'] };
}

export function toSummary(row: BatchRow, groups: readonly JobGroup[]): BatchSummary {
  const statuses = { queued: 0, running: 0, done: 0, failed: 0, cancelled: 0 };
  const verdicts = { pass: 0, warn: 0, incomplete: 0, fail: 0 };
  for (const { status, verdict, count } of groups) {
    statuses[status] += count;
    if (verdict) verdicts[verdict] += count;
  }
  const timeS = groups.reduce((sum, { machiningTimeS }) => sum + (machiningTimeS ?? 0), 0);
  return {
    id: row.id,
    name: row.name,
    status: row.finishedAt ? 'finished' : 'running',
    externalId: row.externalId,
    labels: row.labels as Batch['labels'],
    submittedBy: row.submittedBy,
    jobCount: groups.reduce((sum, { count }) => sum + count, 0),
    statuses,
    verdicts,
    machiningTimeS: Number(timeS.toFixed(3)),
    createdAt: row.createdAt.toISOString(),
    finishedAt: row.finishedAt?.toISOString() ?? null,
  };
}
