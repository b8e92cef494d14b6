import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { Refusal } from '@proveout/contracts';
import {
  type Config,
  type Running,
  type ServiceConfig,
  exitIfStoppingHangs,
  listen,
  migrate,
  readConfig,
  serveMetrics,
  startEmbeddedPostgres,
  stopRequested,
} from '@proveout/platform';
import { startApi } from '../../../api/src/start';
import { startWorker } from '../../../worker/src/start';
import { createDemoShop, DEMO_SHOP_ID, type DemoShop, fillDemoShop } from '../demo';

interface ServeFlags {
  port?: string;
  data?: string;
  demo: boolean;
}

export async function serve(flags: ServeFlags): Promise<void> {
  const given = readConfig({
    PROVEOUT_LOG_LEVEL: 'warn',
    ...process.env,
    ...(flags.port && { PORT: flags.port }),
    ...(flags.data && { PROVEOUT_DATA_DIR: flags.data }),
  });
  await refuseBusyPort(given);

  const endings = [stopRequested()];
  const parts: Running[] = [];
  const stopping = new AbortController();
  try {
    const metrics = await serveMetrics(given);
    if (metrics) parts.push(metrics);
    let config: ServiceConfig;
    if (given.DATABASE_URL) {
      config = { ...given, DATABASE_URL: given.DATABASE_URL };
    } else {
      const postgres = await startEmbeddedPostgres(given.PROVEOUT_DATA_DIR);
      parts.push(postgres);
      endings.push(failureOf(postgres));
      config = {
        ...given,
        DATABASE_URL: postgres.url,
        PROVEOUT_SCRATCH_DIR: await scratchFolder(given),
      };
    }
    await migrate(config.DATABASE_URL);
    const api = await startApi(config);
    parts.push(api);
    parts.push(await startWorker(config));

    const shop = flags.demo ? await createDemoShop(config.DATABASE_URL) : undefined;
    if (shop) await fillDemoShop(api.url, shop.apiKey, stopping.signal);
    console.log(welcome(api.url, config, flags, shop));
    await Promise.race(endings);
  } finally {
    stopping.abort();
    exitIfStoppingHangs(given);
    for (const part of parts.reverse()) await part.stop();
  }
}

/** Asked first, so that the answer is quick and leaves no data folder behind. */
async function refuseBusyPort(config: Config): Promise<void> {
  const probe = createServer();
  await listen(probe, config);
  probe.close().closeAllConnections();
  await once(probe, 'close');
}

function failureOf(postgres: { ended: Promise<unknown>; logFile: string }): Promise<never> {
  const failure = postgres.ended.then(() => {
    throw new Refusal(`The embedded Postgres has stopped. See ${postgres.logFile}.`);
  });
  // It also ends when it is told to, and by then nobody is listening.
  failure.catch(() => undefined);
  return failure;
}

/** Whoever runs the folder's Postgres has it alone, and may clear what a killed run left there. */
async function scratchFolder(config: Config): Promise<string> {
  if (process.env.PROVEOUT_SCRATCH_DIR) return config.PROVEOUT_SCRATCH_DIR;
  const folder = join(config.PROVEOUT_DATA_DIR, 'scratch');
  await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  return folder;
}

function welcome(url: string, config: Config, flags: ServeFlags, shop?: DemoShop): string {
  const command = flags.demo ? `create-key ${DEMO_SHOP_ID}` : 'create-tenant NAME';
  const data = flags.data ? ` --data ${JSON.stringify(flags.data)}` : '';
  const access = shop
    ? [
        `  Sign in  ${url}/#key=${shop.apiKey}`,
        `  API key  ${shop.apiKey} (${shop.name}; shown only this once)`,
        `  User     ${shop.email}, password ${shop.password} (shown only this once)`,
      ]
    : [`  New key  npx proveout admin ${command}${data}`];
  return [
    `Proveout is running at ${url}`,
    '',
    ...access,
    `  Data     ${config.PROVEOUT_DATA_DIR}`,
    '',
    'Ctrl-C stops it.',
  ].join('\n');
}
