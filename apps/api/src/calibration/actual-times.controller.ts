import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import {
  type ActualTime,
  type Page,
  type PageQuery,
  actualTimePageSchema,
  actualTimeSchema,
  newActualTimeSchema,
  pageQuerySchema,
} from '@proveout/contracts';
import { CalledBy, type Caller, TenantId } from '../access/caller';
import { CheckedQuery, IdOf } from '../http/parameters';
import { Operation } from '../openapi/operation';
import { ActualTimes } from './actual-times';

const page = { ActualTimePage: actualTimePageSchema };

@Controller('v1')
export class ActualTimesController {
  constructor(private readonly times: ActualTimes) {}

  @Post('jobs/:id/actual-times')
  @Operation({
    id: 'recordActualTime',
    needs: 'submit',
    summary: 'Record how long one run of a job took',
    description: 'A repeat with the same `externalId` and time gives the first record again.',
    path: ['id'],
    body: { NewActualTime: newActualTimeSchema },
    status: 201,
    reply: { ActualTime: actualTimeSchema },
    problems: { 409: 'The job is not done, or that `externalId` has another time.' },
  })
  record(
    @CalledBy() caller: Caller,
    @IdOf('job') jobId: string,
    @Body() body: unknown,
  ): Promise<ActualTime> {
    return this.times.record(caller, jobId, body);
  }

  @Get('jobs/:id/actual-times')
  @Operation({
    id: 'listActualTimes',
    needs: 'read',
    summary: "List a job's actual times",
    path: ['id'],
    query: pageQuerySchema,
    reply: page,
  })
  ofJob(
    @TenantId() tenantId: string,
    @IdOf('job') jobId: string,
    @CheckedQuery(pageQuerySchema) query: PageQuery,
  ): Promise<Page<ActualTime>> {
    return this.times.ofJob(tenantId, jobId, query);
  }

  @Delete('jobs/:id/actual-times/:timeId')
  @Operation({
    id: 'withdrawActualTime',
    needs: 'submit',
    summary: 'Withdraw an actual time',
    path: ['id', 'timeId'],
    status: 204,
  })
  withdraw(
    @CalledBy() caller: Caller,
    @IdOf('job') jobId: string,
    @Param('timeId') timeId: string,
  ): Promise<void> {
    return this.times.withdraw(caller, jobId, timeId);
  }

  @Get('machines/:id/actual-times')
  @Operation({
    id: 'listMachineActualTimes',
    needs: 'read',
    summary: 'List the actual times of all jobs on a machine',
    path: ['id'],
    query: pageQuerySchema,
    reply: page,
  })
  ofMachine(
    @TenantId() tenantId: string,
    @IdOf('machine') machineId: string,
    @CheckedQuery(pageQuerySchema) query: PageQuery,
  ): Promise<Page<ActualTime>> {
    return this.times.ofMachine(tenantId, machineId, query);
  }
}
