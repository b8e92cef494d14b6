import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import {
  PlatformModule,
  Readiness,
  type Running,
  type ServiceConfig,
  createLog,
  listen,
  nestLogger,
  requireFirstConnection,
} from '@proveout/platform';
import { JobProcessor } from './jobs/job.processor';
import { probeServer } from './probes';
import { WorkerModule } from './worker.module';

/** With `probes`, the worker answers /healthz and /readyz on the configured port. */
export async function startWorker(
  config: ServiceConfig,
  { probes = false } = {},
): Promise<Running> {
  const log = createLog(config);
  JobProcessor.configure(config);
  const app = await NestFactory.createApplicationContext(
    { module: WorkerModule, imports: [await PlatformModule.forRoot(config, log)] },
    { logger: nestLogger(log), abortOnError: false },
  );
  await requireFirstConnection(config, app.get(JobProcessor).worker);
  const server = probes ? probeServer(app.get(Readiness)) : undefined;
  const url = server && (await listen(server, config));
  log.info({ url, concurrency: config.PROVEOUT_CONCURRENCY }, 'The worker is waiting for jobs');
  return {
    async stop() {
      await app.close();
      server?.close();
    },
  };
}
