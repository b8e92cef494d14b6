import { Controller, Get, ServiceUnavailableException } from '@nestjs/common';
import { type Health, type ReadinessQuery, readinessQuerySchema } from '@proveout/contracts';
import { Readiness } from '@proveout/platform';
import { CheckedQuery } from '../http/parameters';
import { Operation } from '../openapi/operation';

@Controller()
export class HealthController {
  constructor(private readonly readiness: Readiness) {}

  @Get('healthz')
  @Operation({
    id: 'checkAlive',
    needs: 'anyone',
    summary: 'Whether the process lives',
    reply: 'Health',
  })
  alive(): Health {
    return { status: 'ok' };
  }

  @Get('readyz')
  @Operation({
    id: 'checkReady',
    needs: 'anyone',
    summary: 'Whether every store answers',
    query: readinessQuerySchema,
    reply: 'Health',
  })
  async ready(@CheckedQuery(readinessQuerySchema) { except }: ReadinessQuery): Promise<Health> {
    const unavailable = await this.readiness.unavailable(except);
    if (unavailable.length === 0) return { status: 'ok' };
    throw new ServiceUnavailableException(`Not answering: ${unavailable.join(', ')}.`);
  }
}
