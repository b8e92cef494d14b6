import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Client as Postgres } from 'pg';
import { startEmbeddedPostgres } from '@proveout/platform';
import {
  type Environment,
  type Launched,
  ROOT,
  freePort,
  launch,
  proveout,
  temporaryFolder,
} from './processes';
import { createTenant } from './tenants';

/** fauxqs is an ES module, which Jest cannot load, so it gets a process of its own. */
const S3_SERVER = `
  const { buildApp } = await import(process.argv[1]);
  const app = buildApp({ logger: false });
  let failing = false;
  process.on('SIGUSR2', () => console.log((failing = !failing) ? 'S3 fails' : 'S3 is back'));
  app.addHook('onRequest', (request, reply, next) => (failing ? void reply.code(503).send() : next()));
  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  await fetch(url + '/proveout', { method: 'PUT' });
  console.log('S3 at ' + url);`;

/** API and worker as separate processes on Postgres, Redis and S3, as they are deployed. */
export class ProductionSet {
  readonly folder = temporaryFolder();
  url = '';
  env: Environment = {};
  api?: Launched;
  worker?: Launched;
  redis?: Launched;
  private s3?: Launched;
  private postgres?: { url: string; stop(): Promise<void> };
  private redisPort = 0;

  constructor(private readonly settings: Environment = {}) {}

  async start(backup?: string) {
    this.redisPort = await freePort();
    const [DATABASE_URL, S3_ENDPOINT] = await Promise.all([
      this.startPostgres(),
      this.startS3(),
      this.startRedis(),
    ]);
    this.env = {
      ...this.settings,
      PORT: '0',
      PROVEOUT_DATA_DIR: join(this.folder, 'unused'),
      PROVEOUT_SCRATCH_DIR: join(this.folder, 'scratch'),
      DATABASE_URL,
      REDIS_URL: `redis://127.0.0.1:${this.redisPort}`,
      S3_ENDPOINT,
      S3_BUCKET: 'proveout',
      AWS_ACCESS_KEY_ID: 'test',
      AWS_SECRET_ACCESS_KEY: 'test',
      AWS_EC2_METADATA_DISABLED: 'true',
    };
    if (backup) await this.admin('restore', backup);
    await this.admin('migrate');
    await this.startProcesses();
  }

  /** Starts empty each time. */
  async startRedis() {
    const flags = ['--bind', '127.0.0.1', '--port', String(this.redisPort), '--save', ''];
    this.redis = launch('redis-server', [...flags, '--dir', this.folder]);
    await this.redis.printed(/Ready to accept/);
  }

  async startProcesses(env?: Environment) {
    [this.api, this.worker] = ['api', 'worker'].map((app) =>
      launch(process.execPath, [join(ROOT, 'dist/apps', app, 'src/main.js')], {
        ...this.env,
        ...env,
      }),
    );
    [, this.url] = await this.api.printed(/"url":"([^"]+)"/);
    await this.worker.printed(/waiting for jobs/);
  }

  stopProcesses(signal: NodeJS.Signals) {
    return Promise.all([this.api?.stop(signal), this.worker?.stop(signal)]);
  }

  async restart(signal: NodeJS.Signals, env?: Environment) {
    const ends = await this.stopProcesses(signal);
    await this.startProcesses(env);
    return ends.map((end) => end?.status);
  }

  createTenant(name: string) {
    return createTenant(this, name);
  }

  logs() {
    return `${this.api?.output.stderr}${this.worker?.output.stderr}`;
  }

  async restartPostgres() {
    const { port } = new URL(this.databaseUrl());
    await this.postgres?.stop();
    this.postgres = await startEmbeddedPostgres(this.folder, Number(port));
  }

  async withoutObjectStore(meanwhile: () => Promise<unknown>) {
    this.s3!.signal('SIGUSR2');
    await this.s3!.printed(/S3 fails\n(?![^]*S3 is back)/);
    try {
      await meanwhile();
    } finally {
      this.s3!.signal('SIGUSR2');
      await this.s3!.printed(/S3 is back\n(?![^]*S3 fails)/);
    }
  }

  databaseUrl() {
    return this.env.DATABASE_URL;
  }

  async stop() {
    await this.stopProcesses('SIGKILL');
    await Promise.all([this.redis?.stop(), this.s3?.stop(), this.postgres?.stop()]);
    await rm(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  private async admin(...args: string[]) {
    const { status, stdout, stderr } = await proveout(['admin', ...args], this.env);
    if (status !== 0) throw new Error(stderr);
    return stdout;
  }

  /** A database whose owner is no superuser, like those of hosted services. */
  private async startPostgres() {
    this.postgres = await startEmbeddedPostgres(this.folder);
    const superuser = new Postgres(this.postgres.url);
    await superuser.connect();
    await superuser.query(`CREATE ROLE shop LOGIN CREATEROLE PASSWORD 'test'`);
    await superuser.query('CREATE DATABASE shop OWNER shop');
    await superuser.end();
    return `postgresql://shop:test@${new URL(this.postgres.url).host}/shop?options=-c%20work_mem%3D4MB`;
  }

  private async startS3() {
    const fauxqs = join(ROOT, 'node_modules/fauxqs/dist/app.js');
    this.s3 = launch(process.execPath, ['--input-type=module', '-e', S3_SERVER, fauxqs]);
    return (await this.s3.printed(/S3 at (\S+)\n/))[1];
  }
}
