import 'reflect-metadata';
import type { Server } from 'node:http';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import {
  PlatformModule,
  type Running,
  type ServiceConfig,
  createLog,
  listen,
  nestLogger,
} from '@proveout/platform';
import { ApiModule } from './api.module';
import { requestLog } from './http/request-log';
import { securityHeaders } from './http/security-headers';
import { serveOpenApi } from './openapi/document';
import { serveWebPage } from './web-page';

/** Above the minute for which proxies keep a connection, or they would send into one that is closing. */
const KEEP_ALIVE_MS = 75_000;

/** Node's own five minutes would cut off a full upload on any line below 15 Mbit/s. */
const LONGEST_UPLOAD_MS = 3_600_000;

export async function startApi(config: ServiceConfig): Promise<Running & { url: string }> {
  const log = createLog(config);
  const app = await NestFactory.create<NestExpressApplication>(
    { module: ApiModule, imports: [await PlatformModule.forRoot(config, log)] },
    { logger: nestLogger(log), abortOnError: false, bodyParser: false },
  );
  app.set('trust proxy', config.PROVEOUT_TRUSTED_PROXIES);
  app.use(requestLog(log), securityHeaders);
  app.useBodyParser('json', { limit: '1mb' });
  serveOpenApi(app);
  serveWebPage(app);
  await app.init();
  const server: Server = app.getHttpServer();
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  server.requestTimeout = LONGEST_UPLOAD_MS;
  const stop = (): Promise<void> => {
    // Node closes idle connections once, and would then wait for those that were busy to time out.
    const sweep = setInterval(() => server.closeIdleConnections(), 100);
    return app.close().finally(() => clearInterval(sweep));
  };
  try {
    const url = await listen(server, config);
    log.info({ url }, 'The API is listening');
    return { url, stop };
  } catch (error) {
    await app.close();
    throw error;
  }
}
