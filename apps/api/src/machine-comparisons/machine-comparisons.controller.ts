import { Controller, Get, Param, Post, Req, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import {
  type MachineComparisonQuery,
  type MachineComparisonReply,
  type Page,
  type PageQuery,
  machineComparisonPageSchema,
  machineComparisonQuerySchema,
  machineComparisonReplySchema,
  newMachineComparisonSchema,
  pageQuerySchema,
} from '@proveout/contracts';
import { CalledBy, type Caller, TenantId } from '../access/caller';
import { CheckedQuery, IdOf } from '../http/parameters';
import { optionalJson } from '../intake/job-intake';
import { Operation } from '../openapi/operation';
import { schemaRef } from '../openapi/schemas';
import { comparisonCsv } from './comparison-csv';
import { MachineComparisons } from './machine-comparisons';

const reply = { MachineComparison: machineComparisonReplySchema };

@Controller('v1/jobs/:id/machine-comparisons')
export class MachineComparisonsController {
  constructor(private readonly comparisons: MachineComparisons) {}

  @Post()
  @Operation({
    id: 'compareMachines',
    needs: 'submit',
    summary: 'Find which machines can run a job, and how long each takes',
    description: 'Counts as one job against the quota. Read the comparison until it is `done`.',
    path: ['id'],
    status: 202,
    reply,
    problems: { 400: 'The request is malformed, or there is no machine to compare.' },
  })
  @ApiOperation({
    requestBody: {
      content: {
        'application/json': {
          schema: schemaRef({ NewMachineComparison: newMachineComparisonSchema }),
        },
      },
    },
  })
  async start(
    @CalledBy() caller: Caller,
    @IdOf('job') jobId: string,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ): Promise<MachineComparisonReply> {
    const comparison = await this.comparisons.start(
      caller,
      jobId,
      optionalJson(request, 'Send no body, or application/json.'),
    );
    response.location(`/v1/jobs/${jobId}/machine-comparisons/${comparison.id}`);
    return comparison;
  }

  @Get()
  @Operation({
    id: 'listMachineComparisons',
    needs: 'read',
    summary: "List a job's comparisons of machines",
    path: ['id'],
    query: pageQuerySchema,
    reply: { MachineComparisonPage: machineComparisonPageSchema },
  })
  list(
    @TenantId() tenantId: string,
    @IdOf('job') jobId: string,
    @CheckedQuery(pageQuerySchema) query: PageQuery,
  ): Promise<Page<MachineComparisonReply>> {
    return this.comparisons.list({ tenantId, jobId }, query);
  }

  @Get(':comparisonId')
  @Operation({
    id: 'getMachineComparison',
    needs: 'read',
    summary: 'Read a comparison of machines as JSON or CSV',
    path: ['id', 'comparisonId'],
    query: machineComparisonQuerySchema,
    reply,
    mediaTypes: ['text/csv'],
    problems: { 409: 'CSV was asked for, and the comparison is not done.' },
  })
  async get(
    @TenantId() tenantId: string,
    @IdOf('job') jobId: string,
    @Param('comparisonId') id: string,
    @CheckedQuery(machineComparisonQuerySchema) { format }: MachineComparisonQuery,
    @Res() response: Response,
  ): Promise<void> {
    const comparison = await this.comparisons.get({ tenantId, jobId }, id);
    if (format === 'json') return void response.json(comparison);
    const csv = comparisonCsv(comparison);
    response.attachment('machines.csv').send(csv);
  }
}
