import { type Transaction, audit, jobPrefix } from '@proveout/platform';
import { JOBS_AT_ONCE, type Round, daysAgo } from './round';

const DELIVERY_LOG_DAYS = 30;

/** Rows go first, so no job is seen without its files. What a crash leaves behind is an orphan. */
export async function removeExpiredJobs({ tenantId, objects, transact }: Round): Promise<void> {
  for (;;) {
    const jobIds = await transact((tx) => deleteSomeExpired(tx, tenantId));
    if (jobIds.length === 0) return;
    for (const jobId of jobIds) await objects.removeAll(jobPrefix({ tenantId, jobId }));
  }
}

async function deleteSomeExpired(tx: Transaction, tenantId: string): Promise<string[]> {
  // Read each time, so that an admin who takes a mistake back saves what is left.
  const { retentionDays } = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } });
  if (retentionDays === null) return [];
  const jobs = await tx.job.findMany({
    where: {
      tenantId,
      finishedAt: { lt: daysAgo(retentionDays) },
      // A batch that is still running needs all its jobs for its summary.
      OR: [{ batchId: null }, { batch: { finishedAt: { lt: daysAgo(retentionDays) } } }],
    },
    select: { id: true },
    take: JOBS_AT_ONCE,
  });
  const jobIds = jobs.map(({ id }) => id);
  const { count } = await tx.job.deleteMany({ where: { tenantId, id: { in: jobIds } } });
  if (count > 0) {
    const service = { tenantId, id: null, name: 'Proveout' };
    await audit(tx, service, 'job.expired', null, { retentionDays, jobIds });
  }
  return jobIds;
}

export function removeSpentRows({ tenantId, transact }: Round): Promise<void> {
  return transact(async (tx) => {
    const expired = { tenantId, expiresAt: { lt: new Date() } };
    await tx.userToken.deleteMany({ where: expired });
    await tx.invitation.deleteMany({ where: expired });
    await tx.batch.deleteMany({
      where: { tenantId, finishedAt: { not: null }, jobs: { none: {} } },
    });
    const { retentionDays } = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } });
    // A task's result names jobs, so it is kept no longer than they are.
    if (retentionDays !== null) {
      await tx.task.deleteMany({ where: { tenantId, finishedAt: { lt: daysAgo(retentionDays) } } });
    }
    await tx.delivery.deleteMany({
      where: { tenantId, dueAt: null, createdAt: { lt: daysAgo(DELIVERY_LOG_DAYS) } },
    });
  });
}
