import { Injectable } from '@nestjs/common';
import { type Job, type JobFilter, type Page, describeStaleCause } from '@proveout/contracts';
import { Database, WITH_VERSIONS, staleCausesOf } from '@proveout/platform';
import { csvHeading, csvRows } from '../http/csv';
import { findJobIds, inOrderOf } from './job-filter';

const JOBS_AT_ONCE = 1000;

const COLUMNS = [
  ...['id', 'main', 'machine', 'externalId', 'labels', 'status', 'verdict', 'signedOffBy'],
  ...['code', 'file', 'block', 'reason', 'machiningTimeS', 'submittedBy', 'createdAt', 'batchId'],
  'stale',
];

/** The job list as a spreadsheet, read piece by piece so that its length costs no memory. */
@Injectable()
export class JobExport {
  constructor(private readonly database: Database) {}

  async *csv(tenantId: string, filter: JobFilter): AsyncGenerator<string> {
    let page = await this.read(tenantId, filter);
    yield csvHeading(COLUMNS) + csvRows(COLUMNS, page.data);
    while (page.nextCursor) {
      page = await this.read(tenantId, filter, page.nextCursor);
      yield csvRows(COLUMNS, page.data);
    }
  }

  private read(tenantId: string, filter: JobFilter, cursor?: string): Promise<Page<object>> {
    return this.database.withTenant(tenantId, async (tx) => {
      const { data: ids, nextCursor } = await findJobIds(tx, {
        ...filter,
        cursor,
        limit: JOBS_AT_ONCE,
      });
      const jobs = await tx.job.findMany({
        where: { tenantId, id: { in: ids } },
        omit: { options: true },
        include: WITH_VERSIONS,
      });
      const data = inOrderOf(ids, jobs).map((job) => {
        const reason = job.reason as Job['reason'];
        const labels = Object.entries(job.labels as Job['labels']);
        return {
          ...job,
          ...reason,
          machine: job.machineName,
          labels: labels.map((label) => label.join(':')).join(' '),
          reason: reason?.message ?? job.failureReason,
          stale: staleCausesOf(job).map(describeStaleCause).join(' '),
          createdAt: job.createdAt.toISOString(),
        };
      });
      return { data, nextCursor };
    });
  }
}
