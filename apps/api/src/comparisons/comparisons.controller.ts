import { Controller, Get } from '@nestjs/common';
import {
  type ComparisonQuery,
  type JobComparison,
  comparisonQuerySchema,
  jobComparisonSchema,
} from '@proveout/contracts';
import { TenantId } from '../access/caller';
import { CheckedQuery, IdOf } from '../http/parameters';
import { Operation } from '../openapi/operation';
import { JobComparisons } from './job-comparisons';

@Controller('v1/jobs')
export class ComparisonsController {
  constructor(private readonly comparisons: JobComparisons) {}

  @Get(':id/comparison')
  @Operation({
    id: 'compareJobs',
    needs: 'read',
    summary: 'Compare a job with an earlier one: text, findings, time, machine and setup',
    path: ['id'],
    query: comparisonQuerySchema,
    reply: { JobComparison: jobComparisonSchema },
    problems: { 409: 'One of the jobs is not done, or there is no earlier one.' },
  })
  compare(
    @TenantId() tenantId: string,
    @IdOf('job') jobId: string,
    @CheckedQuery(comparisonQuerySchema) query: ComparisonQuery,
  ): Promise<JobComparison> {
    return this.comparisons.compare({ tenantId, jobId }, query);
  }
}
