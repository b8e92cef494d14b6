import { Controller, Get, Res } from '@nestjs/common';
import type { Response } from 'express';
import {
  type Queue,
  type Statistics,
  type StatisticsQuery,
  queueSchema,
  statisticsQuerySchema,
  statisticsSchema,
} from '@proveout/contracts';
import { TenantId } from '../access/caller';
import { CheckedQuery } from '../http/parameters';
import { Operation } from '../openapi/operation';
import { ShopFigures } from './shop-figures';

@Controller('v1')
export class StatisticsController {
  constructor(private readonly figures: ShopFigures) {}

  @Get('statistics')
  @Operation({
    id: 'getStatistics',
    needs: 'read',
    summary: 'Count programs, machine time and faults by day and by machine',
    query: statisticsQuerySchema,
    reply: { Statistics: statisticsSchema },
    mediaTypes: ['text/csv'],
  })
  async statistics(
    @TenantId() tenantId: string,
    @CheckedQuery(statisticsQuerySchema) query: StatisticsQuery,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Statistics | string> {
    if (query.format !== 'csv') return this.figures.statistics(tenantId, query);
    const csv = await this.figures.csv(tenantId, query);
    response.attachment('machine-time.csv');
    return csv;
  }

  @Get('queue')
  @Operation({
    id: 'getQueue',
    needs: 'read',
    summary: 'Count the unfinished jobs, and learn whether anything has changed',
    reply: { Queue: queueSchema },
  })
  queue(@TenantId() tenantId: string): Promise<Queue> {
    return this.figures.queue(tenantId);
  }
}
