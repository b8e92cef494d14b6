import { buffer } from 'node:stream/consumers';
import { ConflictException, Injectable } from '@nestjs/common';
import { type Run, compareRuns } from '@proveout/compare';
import type { ComparisonQuery, JobComparison, Report } from '@proveout/contracts';
import { lookUpFile } from '@proveout/klartext';
import {
  Database,
  type JobRef,
  ObjectStore,
  WITH_EQUIPMENT,
  engineJobOf,
} from '@proveout/platform';
import { JobRecords } from '../jobs/job-records';
import { judgedJob } from '../jobs/judged-job';

@Injectable()
export class JobComparisons {
  constructor(
    private readonly database: Database,
    private readonly objects: ObjectStore,
    private readonly jobs: JobRecords,
  ) {}

  async compare(ref: JobRef, query: ComparisonQuery): Promise<JobComparison> {
    const { tenantId, jobId } = ref;
    const after = await this.runOf(ref);
    const earlierId = query.with?.toLowerCase() ?? (await this.earlierJobOf(ref));
    const before = await this.runOf({ tenantId, jobId: earlierId });
    const comparesBlockNumbers = query.blockNumbers === 'compare';
    return {
      jobs: {
        before: await this.jobs.get(tenantId, earlierId),
        after: await this.jobs.get(tenantId, jobId),
      },
      ...(await compareRuns(before, after, { comparesBlockNumbers })),
    };
  }

  private runOf({ tenantId, jobId }: JobRef): Promise<Run> {
    return this.database.withTenant(tenantId, async (tx) => {
      const { json } = await judgedJob(tx, { tenantId, jobId });
      const where = { tenantId, id: jobId };
      const job = await tx.job.findFirstOrThrow({ where, include: WITH_EQUIPMENT });
      const { files } = engineJobOf(job, lookUpFile);
      return {
        report: JSON.parse(json) as Report,
        read: async ({ sha256 }, mostBytes) => {
          const file = files.find((each) => each.sha256 === sha256);
          if (!file || file.sizeBytes > mostBytes) return undefined;
          return buffer(await this.objects.get(file.objectKey));
        },
      };
    });
  }

  private earlierJobOf({ tenantId, jobId }: JobRef): Promise<string> {
    return this.database.withTenant(tenantId, async (tx) => {
      const job = await tx.job.findFirstOrThrow({ where: { tenantId, id: jobId } });
      const repeated = job.rerunOfId === null ? [] : [{ id: job.rerunOfId }];
      for (const candidates of [...repeated, { main: job.main, id: { lt: jobId } }]) {
        const earlier = await tx.job.findFirst({
          where: { tenantId, status: 'done', ...candidates },
          orderBy: { id: 'desc' },
          select: { id: true },
        });
        if (earlier) return earlier.id;
      }
      throw new ConflictException(
        `${job.main} has no earlier job that is done. Name one in \`with\`.`,
      );
    });
  }
}
