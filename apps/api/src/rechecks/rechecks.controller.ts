import { Controller, Get, Post, Res } from '@nestjs/common';
import type { Response } from 'express';
import {
  type BatchChanges,
  type Recheck,
  type RecheckRequest,
  type Staleness,
  batchChangesSchema,
  recheckRequestSchema,
  recheckSchema,
  stalenessSchema,
} from '@proveout/contracts';
import { CalledBy, type Caller, TenantId } from '../access/caller';
import { CheckedBody, IdOf } from '../http/parameters';
import { Operation } from '../openapi/operation';
import { BatchChangeRecords } from './batch-changes';
import { Rechecks } from './rechecks';

@Controller('v1')
export class RechecksController {
  constructor(
    private readonly rechecks: Rechecks,
    private readonly changes: BatchChangeRecords,
  ) {}

  @Get('staleness')
  @Operation({
    id: 'getStaleness',
    needs: 'read',
    summary: 'Count the programs whose verdict is stale, by cause',
    reply: { Staleness: stalenessSchema },
  })
  staleness(@TenantId() tenantId: string): Promise<Staleness> {
    return this.rechecks.staleness(tenantId);
  }

  @Post('rechecks')
  @Operation({
    id: 'recheckStaleJobs',
    needs: 'submit',
    summary: 'Run the stale programs again with the newest versions, as one batch',
    body: { RecheckRequest: recheckRequestSchema },
    status: 202,
    reply: { Recheck: recheckSchema },
    problems: { 409: 'Nothing is stale, or nothing stale can run again.' },
  })
  async start(
    @CalledBy() caller: Caller,
    @CheckedBody(recheckRequestSchema) request: RecheckRequest,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Recheck> {
    const recheck = await this.rechecks.start(caller, request);
    response.location(`/v1/batches/${recheck.batchId}/changes`);
    return recheck;
  }

  @Get('batches/:id/changes')
  @Operation({
    id: 'getBatchChanges',
    needs: 'read',
    summary: "Read how a re-check's results differ from the earlier ones",
    path: ['id'],
    reply: { BatchChanges: batchChangesSchema },
  })
  batchChanges(@TenantId() tenantId: string, @IdOf('batch') id: string): Promise<BatchChanges> {
    return this.changes.get(tenantId, id);
  }
}
