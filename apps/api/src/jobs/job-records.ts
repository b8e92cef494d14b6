import type { Readable } from 'node:stream';
import { ConflictException, Injectable } from '@nestjs/common';
import type { Job, JobOptions, JobQuery, Page } from '@proveout/contracts';
import {
  type Actor,
  type ArtifactRow,
  Database,
  ObjectStore,
  type Transaction,
  artifactKey,
  audit,
  jobPrefix,
  publishJobEnd,
  storableText,
} from '@proveout/platform';
import { notFound } from '../http/parameters';
import { findJobIds, inOrderOf } from './job-filter';
import { WITH_ARTIFACTS, toJobReply } from './job-reply';

/** What a tenant can see of, and do to, the jobs that it has submitted. */
@Injectable()
export class JobRecords {
  constructor(
    private readonly database: Database,
    private readonly objects: ObjectStore,
  ) {}

  async get(tenantId: string, id: string): Promise<Job> {
    const row = await this.database.withTenant(tenantId, (tx) =>
      tx.job.findFirst({ where: { tenantId, id }, ...WITH_ARTIFACTS }),
    );
    if (!row) throw notFound('job', id);
    return toJobReply(row);
  }

  async options(tenantId: string, id: string): Promise<JobOptions> {
    const row = await this.database.withTenant(tenantId, (tx) =>
      tx.job.findFirst({ where: { tenantId, id }, select: { main: true, options: true } }),
    );
    if (!row) throw notFound('job', id);
    return { ...(JSON.parse(row.options) as JobOptions), main: row.main };
  }

  list(tenantId: string, query: JobQuery): Promise<Page<Job>> {
    return this.database.withTenant(tenantId, async (tx) => {
      const { data: ids, nextCursor } = await findJobIds(tx, query);
      const rows = await tx.job.findMany({
        where: { tenantId, id: { in: ids } },
        ...WITH_ARTIFACTS,
      });
      return { data: inOrderOf(ids, rows).map(toJobReply), nextCursor };
    });
  }

  async cancel(caller: Actor, id: string): Promise<Job> {
    await this.database.withTenant(caller.tenantId, (tx) => cancelIfUnfinished(tx, caller, id));
    const job = await this.get(caller.tenantId, id);
    if (job.status === 'cancelled') return job;
    throw new ConflictException(`The job cannot be cancelled: its status is ${job.status}.`);
  }

  /** The rows go first, so no job is seen without its files. Housekeeping removes what stays. */
  async delete(caller: Actor, id: string): Promise<void> {
    const { tenantId } = caller;
    await this.database.withTenant(tenantId, async (tx) => {
      await cancelIfUnfinished(tx, caller, id);
      const job = await tx.job.findFirst({ where: { tenantId, id } });
      const { count } = await tx.job.deleteMany({ where: { tenantId, id } });
      if (!job || count === 0) throw notFound('job', id);
      const { main, externalId, verdict, batchId } = job;
      // A batch must not read as clean because the job that spoilt it has gone.
      const skipped = JSON.stringify([{ path: main, reason: 'Its job was deleted.' }]);
      await tx.$executeRaw`UPDATE batches SET skipped = skipped || ${skipped}::jsonb WHERE id = ${batchId}::uuid`;
      await audit(tx, caller, 'job.deleted', id, { main, externalId, verdict });
    });
    await this.objects.removeAll(jobPrefix({ tenantId, jobId: id }));
  }

  async artifact(
    tenantId: string,
    jobId: string,
    name: string,
  ): Promise<ArtifactRow & { content: Readable }> {
    const row = await this.database.withTenant(tenantId, (tx) =>
      tx.artifact.findFirst({ where: { tenantId, jobId, name: storableText(name) } }),
    );
    if (!row) throw notFound('artifact', `${name} in job ${jobId}`);
    return { ...row, content: await this.objects.get(artifactKey(row, row.sha256)) };
  }
}

/** A worker that has the job sees the new status at its next heartbeat, and stops. */
async function cancelIfUnfinished(tx: Transaction, caller: Actor, id: string): Promise<void> {
  const [job] = await tx.job.updateManyAndReturn({
    where: { tenantId: caller.tenantId, id, status: { in: ['queued', 'running'] } },
    data: { status: 'cancelled', finishedAt: new Date() },
  });
  if (!job) return;
  await publishJobEnd(tx, job, 'cancelled');
  await audit(tx, caller, 'job.cancelled', id, { main: job.main });
}
