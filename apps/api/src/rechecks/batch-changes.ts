import { Injectable } from '@nestjs/common';
import type { BatchChanges, ResultChange } from '@proveout/contracts';
import { Database } from '@proveout/platform';
import { toSummary } from '../batches/batch-reply';
import { notFound } from '../http/parameters';
import { signOffOf } from '../jobs/job-reply';

/** No report is read: the worker stores each job's change with it. */
@Injectable()
export class BatchChangeRecords {
  constructor(private readonly database: Database) {}

  async get(tenantId: string, id: string): Promise<BatchChanges> {
    const row = await this.database.withTenant(tenantId, (tx) =>
      tx.batch.findFirst({
        where: { tenantId, id },
        include: { jobs: { orderBy: { id: 'asc' }, omit: { options: true } } },
      }),
    );
    if (!row) throw notFound('batch', id);
    return {
      batch: toSummary(
        row,
        row.jobs.map((job) => ({ ...job, count: 1 })),
      ),
      jobs: row.jobs.map((job) => ({
        id: job.id,
        main: job.main,
        machineName: job.machineName,
        rerunOf: job.rerunOfId,
        status: job.status,
        verdict: job.verdict,
        machiningTimeS: job.machiningTimeS,
        failureReason: job.failureReason,
        signedOff: signOffOf(job),
        change: job.change === null ? null : (JSON.parse(job.change) as ResultChange),
      })),
      skipped: row.skipped as BatchChanges['skipped'],
    };
  }
}
