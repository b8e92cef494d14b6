import { BullModule } from '@nestjs/bullmq';
import type { DynamicModule } from '@nestjs/common';
import { type ConnectionOptions, createPostgresBackend, setDefaultBackendFactory } from 'bullmq';
import type { ServiceConfig } from '../config';
import { connectionTo } from '../database/connection';
import { JOB_QUEUE } from './job-queue';

export function queueModule({ REDIS_URL, DATABASE_URL }: ServiceConfig): DynamicModule {
  // @nestjs/bullmq passes no backend to BullMQ, so the choice holds for the whole process.
  setDefaultBackendFactory(REDIS_URL ? undefined : createPostgresBackend);
  // BullMQ sets its search path beside the URL, where `options` in the URL would override it.
  const connection = REDIS_URL
    ? { url: REDIS_URL }
    : { ...connectionTo(DATABASE_URL, { search_path: 'bullmq' }), max: 4 };
  return BullModule.registerQueue({ name: JOB_QUEUE, connection: connection as ConnectionOptions });
}
