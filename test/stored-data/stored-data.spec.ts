import {
  appendFileSync,
  cpSync,
  existsSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { Webhook } from 'standardwebhooks';
import {
  PlatformModule,
  artifactKey,
  backUp,
  createLog,
  migrate,
  openObjectStore,
  readConfig,
  restore,
} from '@proveout/platform';
import { Listener } from '../../apps/worker/src/outbox/testing/listener';
import { Service, describeWith, proveout, sql, temporaryFolder, until } from '../support';
import { ProductionSet } from '../support/production-set';
import { BACKUP, endedJobs, expectWhole, served, shopAt } from './format-1';

const folder = temporaryFolder();
const service = new Service({ env: { PROVEOUT_ALLOW_PRIVATE_WEBHOOKS: 'true' } });
const shop = shopAt(service);
const crash = endedJobs.find(({ main }) => main === 'CRASH.H');

async function admin(args: string[], env = {}) {
  const { status, stderr } = await proveout(['admin', ...args], env);
  if (status !== 0) throw new Error(stderr);
}

const storesOf = async (databaseUrl: string, PROVEOUT_DATA_DIR: string) => ({
  databaseUrl,
  objects: await openObjectStore(readConfig({ PROVEOUT_DATA_DIR })),
});

const manifestOf = (backup: string) =>
  JSON.parse(readFileSync(join(backup, 'backup.json'), 'utf8'));

beforeAll(async () => {
  await admin(['restore', BACKUP, '--data', service.dataFolder]);
  await service.start();
});
afterAll(() => service.stop().finally(() => rmSync(folder, { recursive: true })));

describe('a data folder of format 1', () => {
  test('is migrated at the start, and is whole', async () => {
    await expectWhole(service);
    const { data } = await shop.get('/v1/jobs?fault=rapid-into-stock');
    expect(data).toMatchObject([{ id: crash.id, reason: { code: 'rapid-into-stock', block: 8 } }]);
  });

  test.each(Object.keys(served.reportSha256s))('gives report %s in every format', async (id) => {
    const as = async (format: string) =>
      (await shop.request(`/v1/jobs/${id}/report?format=${format}`)).text();
    const { findings, verdict } = await shop.get(`/v1/jobs/${id}/report`);
    expect(await as('pdf')).toMatch(/^%PDF-[^]+%%EOF\s*$/);
    const rows = parse<{ code: string }>(await as('csv'), { columns: true, bom: true });
    expect(rows.map(({ code }) => code)).toEqual(findings.map(({ code }) => code));
    expect((await as('junit')).includes('<failure')).toBe(verdict === 'fail');
    expect((await shop.get(`/v1/jobs/${id}/inputs`)).files).not.toEqual([]);
  });

  test('runs the job that was waiting, on the version of the machine that it pinned', async () => {
    await shop.send('PATCH', '/v1/tenant', { nightStart: '00:00', nightEnd: '00:00' });
    const { id, verdict } = await shop.finished(served.waitingJobId);
    expect(verdict).toBe('pass');
    expect((await shop.get(`/v1/jobs/${id}/report`)).time.toolChangeS).toBe(7);
  });

  test('signs webhooks with the secret that it gave out', async () => {
    const listener = new Listener();
    const path = `/v1/webhooks/${served.webhook.id}`;
    await listener.start();
    try {
      await shop.send('PATCH', path, { url: listener.url('/hook') });
      await shop.send('POST', `${path}/test`);
      const { body, headers } = (await until('the test', () => listener.received('/hook').at(0)))!;
      expect(new Webhook(served.webhook.secret).verify(body, headers)).toMatchObject({
        type: 'webhook.test',
      });
    } finally {
      await shop.send('PATCH', path, { url: served.replies['/v1/webhooks'].data[0].url });
      await listener.stop();
    }
  });
});

describe('a backup of the running service', () => {
  const backup = join(folder, 'nightly');
  /** More than one batch of rows, with what a line, JSON or Postgres's own text could trip on. */
  const ODD = 'a\n"b"\\N\u2028\t{🦾,NULL}';
  const oddNames = (installation: { databaseUrl(): string }) =>
    sql(installation, "SELECT name, summary_emails FROM tenants WHERE name LIKE 'a%'");

  beforeAll(async () => {
    const many = 'SELECT gen_random_uuid(), $1::text, ARRAY[$1::text] FROM generate_series(1, 150)';
    await sql(service, `INSERT INTO tenants (id, name, summary_emails) ${many}`, ODD);
    await admin(['backup', backup, '--data', service.dataFolder]);
  });

  test('is restored into a new data folder', async () => {
    const second = new Service();
    try {
      await admin(['restore', backup, '--data', second.dataFolder]);
      await second.start();
      await expectWhole(second);
      expect(await oddNames(second)).toEqual(Array(150).fill({ name: ODD, summary_emails: [ODD] }));
    } finally {
      await second.stop();
    }
  });

  describeWith('redis-server')('with Postgres, Redis and S3', () => {
    test('is restored, and backed up from there alike', async () => {
      const production = new ProductionSet();
      try {
        await production.start(backup);
        await expectWhole(production);
        await admin(['backup', join(folder, 'again')], production.env);
      } finally {
        await production.stop();
      }
      const lasting = (name: string) => {
        const { tables, objects } = manifestOf(join(folder, name));
        return [
          objects,
          ...tables.filter(({ name }) => /jobs|reports|artifacts|versions/.test(name)),
        ];
      };
      expect(lasting('again')).toEqual(lasting('nightly'));
    }, 300_000);
  });

  test('overwrites neither a backup nor a database in use', async () => {
    const stores = await storesOf(service.databaseUrl(), service.dataFolder);
    await expect(backUp(stores, backup)).rejects.toThrow(/exists already/);
    await expect(restore(stores, backup)).rejects.toThrow(/has tenants/);
  });

  test('names a file that the store has lost', async () => {
    const key = artifactKey(
      { tenantId: served.tenantId, jobId: crash.id },
      crash.artifacts[0].sha256,
    );
    const data = join(folder, 'lossy');
    cpSync(join(service.dataFolder, 'objects'), join(data, 'objects'), { recursive: true });
    appendFileSync(join(data, 'objects', key), 'rot');
    const { lost } = await backUp(
      await storesOf(service.databaseUrl(), data),
      join(data, 'backup'),
    );
    expect(lost).toEqual([key]);
  });
});

describe('an empty database', () => {
  const data = join(folder, 'empty');
  const url = () => service.databaseUrl().replace('/postgres?', '/empty?');
  const libraryFile = (copy: string) => {
    const library = join(copy, 'objects', served.tenantId, 'library');
    return join(library, readdirSync(library)[0]);
  };
  function fromTheFuture(copy: string) {
    const manifest = manifestOf(copy);
    manifest.migrations.push({ name: 'later', checksum: '' });
    writeFileSync(join(copy, 'backup.json'), JSON.stringify(manifest));
  }
  beforeAll(() => sql(service, 'CREATE DATABASE empty'));

  test.each([
    ['no manifest', (copy) => rmSync(join(copy, 'backup.json')), /is no backup/],
    [
      'a changed row',
      (copy) => appendFileSync(join(copy, 'tables/jobs.jsonl'), ' '),
      /jobs.jsonl is damaged/,
    ],
    ['a changed file', (copy) => appendFileSync(libraryFile(copy), ' '), /library.* is damaged/],
    ['a missing file', (copy) => rmSync(libraryFile(copy)), /has \d+ of \d+ files/],
    ['a later migration', fromTheFuture, /another version of Proveout \(later\)/],
  ])('takes nothing from a backup with %s', async (name, harm, cause) => {
    const copy = join(folder, name);
    cpSync(BACKUP, copy, { recursive: true });
    harm(copy);
    await expect(restore(await storesOf(url(), data), copy)).rejects.toThrow(cause);
    expect(
      await sql({ databaseUrl: url }, "SELECT FROM pg_tables WHERE schemaname = 'public'"),
    ).toEqual([]);
    expect(existsSync(data)).toBe(false);
  });

  test('is refused by the API and workers while it lacks a migration', async () => {
    await restore(await storesOf(url(), data), BACKUP);
    const config = { ...readConfig({}), DATABASE_URL: url() };
    await expect(PlatformModule.forRoot(config, createLog(config))).rejects.toThrow(
      /admin migrate.*lacks the migration \d+_job_reasons/,
    );
    expect(await migrate(url())).toContainEqual(expect.stringMatching(/_job_reasons/));
  });
});
