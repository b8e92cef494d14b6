import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, utimes, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { type Delivery, ENGINE_VERSION, type WebhookWithSecret } from '@proveout/contracts';
import {
  Database,
  type Prisma,
  Tenants,
  type Transaction,
  artifactKey,
  newId,
} from '@proveout/platform';
import { Listener } from '../../../../apps/worker/src/outbox/testing/listener';
import { Client, Service, until } from '../../../support';
import type { ProductionSet } from '../../../support/production-set';
import type { Installation, Stage } from '../../stage';

export const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000);

export const sha256Of = (text: string) => createHash('sha256').update(text).digest('hex');

/** The installation's objects, reached without the code under test. Only a file can be backdated. */
function objectsOf(installation: Installation) {
  if (installation instanceof Service) {
    const root = join(installation.dataFolder, 'objects');
    return {
      async put(key: string, content: string, storedAt = new Date()) {
        await mkdir(dirname(join(root, key)), { recursive: true });
        await writeFile(join(root, key), content);
        await utimes(join(root, key), storedAt, storedAt);
      },
      async keys(prefix: string) {
        if (!existsSync(join(root, prefix))) return [];
        const found = await readdir(join(root, prefix), { recursive: true, withFileTypes: true });
        return found
          .filter((entry) => entry.isFile())
          .map((file) => relative(root, join(file.parentPath, file.name)));
      },
    };
  }
  const { S3_ENDPOINT, S3_BUCKET } = (installation as ProductionSet).env;
  return {
    async put(key: string, body: string) {
      await fetch(`${S3_ENDPOINT}/${S3_BUCKET}/${key}`, { method: 'PUT', body });
    },
    async keys(prefix: string) {
      const reply = await fetch(`${S3_ENDPOINT}/${S3_BUCKET}?list-type=2&prefix=${prefix}`);
      return [...(await reply.text()).matchAll(/<Key>(.*?)<\/Key>/g)].map(([, key]) => key);
    },
  };
}

/** A tenant of one test's own, whose rows are written directly so that no job has to run. */
export class Shop extends Client {
  readonly objects: ReturnType<typeof objectsOf>;

  constructor(
    installation: Installation,
    { apiKey, tenantId }: { apiKey: string; tenantId: string },
    readonly database: Database,
  ) {
    super(installation, apiKey, tenantId);
    this.objects = objectsOf(installation);
  }

  rows<Result>(work: (tx: Transaction) => Promise<Result>) {
    return this.database.withTenant(this.tenantId, work);
  }

  async call(method: string, path: string, body?: unknown) {
    const reply = await this.send(method, path, body);
    if (!reply.ok) throw new Error(`${path} gave ${reply.status}: ${await reply.text()}`);
    return reply.json();
  }

  async addJob(facts: Partial<Prisma.JobUncheckedCreateInput> = {}, findings: object[] = []) {
    const { tenantId } = this;
    const jobId = newId();
    const main = facts.main ?? 'PART.H';
    const files = [
      { name: main, uploadPath: main, content: `program of ${jobId}` },
      { name: 'stock.stl', uploadPath: null, content: `mesh of ${jobId}` },
    ];
    const artifacts = [];
    for (const { content, ...names } of files) {
      const sha256 = sha256Of(content);
      await this.objects.put(artifactKey({ tenantId, jobId }, sha256), content, daysAgo(2));
      artifacts.push({ ...names, sha256, sizeBytes: content.length });
    }
    const data = {
      ...({
        id: jobId,
        tenantId,
        main,
        options: '{}',
        requestSha256: '',
        priority: 'now',
      } as const),
      ...({ status: 'done', verdict: 'pass', finishedAt: new Date() } as const),
      engine: ENGINE_VERSION,
      ...facts,
      artifacts: { createMany: { data: artifacts } },
      report: { create: { json: JSON.stringify({ findings }) } },
    };
    return this.rows((tx) => tx.job.create({ data }));
  }

  addBatch(facts: Partial<Prisma.BatchUncheckedCreateInput> = {}) {
    const data = { id: newId(), tenantId: this.tenantId, name: 'Night', requestSha256: '' };
    return this.rows((tx) => tx.batch.create({ data: { ...data, ...facts } }));
  }

  /** Waits until the newest delivery has been tried so often. */
  attempted({ id }: WebhookWithSecret, times: number) {
    return until(`attempt ${times}`, async () => {
      const [newest]: Delivery[] = (await this.get(`/v1/webhooks/${id}/deliveries`)).data;
      return newest?.attempts.length >= times ? newest : undefined;
    }) as Promise<Delivery>;
  }
}

export function setBench(stage: Stage) {
  const listener = new Listener();
  let database: Database;
  beforeAll(() => {
    database = new Database(stage.installation.databaseUrl());
    return listener.start();
  });
  afterAll(() => Promise.all([listener.stop(), database.close()]));
  return {
    listener,
    newShop: async (name = 'Shop') =>
      new Shop(stage.installation, await new Tenants(database).create(name), database),
    subscribe: (shop: Shop, path: string, eventTypes?: string[]): Promise<WebhookWithSecret> =>
      shop.call('POST', '/v1/webhooks', { url: listener.url(path), eventTypes }),
  };
}

export type Bench = ReturnType<typeof setBench>;
