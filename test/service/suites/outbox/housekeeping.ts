import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import {
  artifactKey,
  type Transaction,
  libraryKey,
  lockLibraryFiles,
  newId,
} from '@proveout/platform';
import { Service, sql, until } from '../../../support';
import { TOOL_TABLE } from '../../programs';
import { type Stage, expectProblem } from '../../stage';
import { type Bench, type Shop, daysAgo, setBench, sha256Of } from './bench';

/** Asks for a round, and waits until the next is hours away, as it is when one has ended. */
async function tidy(shop: Shop) {
  await shop.rows((tx) => tx.tenant.updateMany({ data: { tidyAt: daysAgo(1) } }));
  const where = { tidyAt: { lt: daysAgo(-1 / 24) } };
  await until('housekeeping', async () => !(await shop.rows((tx) => tx.tenant.count({ where }))));
}

export function housekeepingSuite(stage: Stage, { newShop, subscribe }: Bench) {
  test('removes what has expired or has no row, and nothing else', async () => {
    const shop = await newShop();
    const { tenantId, objects } = shop;
    const [oldBatch, openBatch] = [await shop.addBatch(), await shop.addBatch()];
    const old = await shop.addJob({ finishedAt: daysAgo(8), batchId: oldBatch.id });
    const kept = [
      await shop.addJob({ finishedAt: daysAgo(6) }),
      await shop.addJob({ finishedAt: daysAgo(8), batchId: openBatch.id }),
    ];
    const { id: webhookId } = await subscribe(shop, '/tidied');
    await shop.rows(async (tx) => {
      await tx.batch.update({ where: { id: oldBatch.id }, data: { finishedAt: daysAgo(8) } });
      const versions = { create: { version: 1, profile: '{}', files: [{ sha256: 'used' }] } };
      await tx.machine.create({ data: { id: newId(), tenantId, latestVersion: 1, versions } });
      const user = { email: `${tenantId}@shop.test`, role: 'viewer', tenantId } as const;
      const { id: userId } = await tx.user.create({
        data: { ...user, id: newId(), name: '', passwordHash: '' },
      });
      for (const days of [1, -1]) {
        const token = { tenantId, sha256: newId(), expiresAt: daysAgo(days) };
        await tx.userToken.create({ data: { ...token, userId, purpose: 'session' } });
        await tx.invitation.create({
          data: { ...token, ...user, id: newId(), email: `${days}@shop.test` },
        });
        const sent = { eventType: 'job.done', body: `${30 + days}`, createdAt: daysAgo(30 + days) };
        await tx.delivery.create({
          data: { id: newId(), tenantId, webhookId, status: 'delivered', ...sent },
        });
      }
    });
    await objects.put(libraryKey(tenantId, 'used'), 'used', daysAgo(2));
    await objects.put(`${tenantId}/unknown`, 'not ours to judge', daysAgo(2));
    await objects.put(artifactKey({ tenantId, jobId: newId() }, 'young'), 'its row may follow');
    const wanted = (await objects.keys(`${tenantId}/`)).filter((key) => !key.includes(old.id));
    if (stage.installation instanceof Service) {
      await objects.put(libraryKey(tenantId, 'orphan'), '', daysAgo(2));
      for (const jobId of [newId(), kept[0].id]) {
        await objects.put(artifactKey({ tenantId, jobId }, sha256Of('orphan')), '', daysAgo(2));
      }
    }

    await shop.call('PATCH', '/v1/tenant', { retentionDays: 7 });
    await tidy(shop);
    expect(wanted).toHaveLength(7);
    expect((await objects.keys(`${tenantId}/`)).sort()).toEqual(wanted.sort());
    await shop.rows(async (tx) => {
      expect((await tx.job.findMany()).map(({ id }) => id).sort()).toEqual(
        kept.map(({ id }) => id).sort(),
      );
      expect(await tx.batch.findMany()).toMatchObject([{ id: openBatch.id }]);
      expect(await tx.delivery.findMany()).toMatchObject([{ body: '29' }]);
      for (const left of [await tx.userToken.findMany(), await tx.invitation.findMany()]) {
        expect(left.map(({ expiresAt }) => expiresAt > new Date())).toEqual([true]);
      }
    });
  });

  test('a deleted tenant is shut out at once, and then nothing of it is left', async () => {
    const [shop, neighbour] = [await newShop('Closing down'), await newShop()];
    const { tenantId, objects } = shop;
    const { id: machineId } = await shop.call('POST', '/v1/machines', {});
    await shop.addJob({ batchId: (await shop.addBatch()).id, machineId, machineVersion: 1 });
    await subscribe(shop, '/closing');
    const other = await neighbour.addJob();
    const confirm = (name: string) => shop.send('POST', '/v1/tenant/deletion', { name });

    await expectProblem(confirm('closing down'), 400, /nothing was deleted/);
    expect((await confirm('Closing down')).status).toBe(202);
    expect((await shop.request('/v1/me')).status).toBe(401);
    await until('the erasure', () => shop.rows((tx) => tx.tenant.count({ where: { name: '' } })));
    expect(await objects.keys(`${tenantId}/`)).toEqual([]);
    await shop.rows(async (tx) => {
      const tables = await tx.$queryRaw<{ name: string }[]>`
        SELECT table_name::text AS name FROM information_schema.columns
        WHERE table_schema = 'public' AND column_name = 'tenant_id'`;
      expect(tables).toContainEqual({ name: 'audit_entries' });
      for (const { name } of tables) {
        expect(await tx.$queryRawUnsafe(`SELECT '${name}' AS name FROM ${name}`)).toEqual([]);
      }
    });

    await objects.put(artifactKey({ tenantId, jobId: newId() }, 'late'), 'was under way');
    await shop.rows((tx) => tx.tenant.updateMany({ data: { deletedAt: daysAgo(2) } }));
    await tidy(shop);
    expect(await shop.rows((tx) => tx.tenant.count())).toBe(0);
    expect(await objects.keys(`${tenantId}/`)).toEqual([]);
    expect((await neighbour.request(`/v1/jobs/${other.id}/artifacts/stock.stl`)).status).toBe(200);
  });
}

/** For the embedded set alone, since only a file can be backdated. */
export function sweepRaceSuite(stage: Stage & { installation: Service }) {
  const { newShop } = setBench(stage);

  /** Starts one side of a race, and does the other side's work while the first waits for its turn. */
  async function race<Result>(
    shop: Shop,
    start: () => Promise<Result>,
    other: (tx: Transaction) => Promise<unknown>,
  ) {
    let started: Promise<Result> | undefined;
    await shop.rows(async (tx) => {
      await lockLibraryFiles(tx, shop.tenantId);
      started = start();
      const waiting = "SELECT FROM pg_locks WHERE locktype = 'advisory' AND NOT granted";
      await until('the race', async () => (await sql(stage.installation, waiting)).length > 0);
      await other(tx);
    });
    return started!;
  }

  test('a library file that is uploaded again as it is swept away is kept, whoever is first', async () => {
    const { installation } = stage;
    const shop = await newShop();
    const { tenantId, objects } = shop;
    const [key, sha256] = [libraryKey(tenantId, sha256Of(TOOL_TABLE)), sha256Of('mesh')];
    const body = new FormData();
    body.append('files', new Blob([TOOL_TABLE]), 'SHOP.T');
    const upload = () => shop.request('/v1/tool-tables', { method: 'POST', body });
    await race(shop, upload, () => rm(join(installation.dataFolder, 'objects', key)));
    expect(await objects.keys(`${tenantId}/`)).toEqual([key]);

    await tidy(shop);
    await objects.put(libraryKey(tenantId, sha256), 'mesh', daysAgo(2));
    const versions = { create: { version: 1, profile: '{}', files: [{ sha256 }] } };
    const data = { id: newId(), tenantId, latestVersion: 1, versions };
    await race(
      shop,
      () => tidy(shop),
      (tx) => tx.machine.create({ data }),
    );
    expect(await objects.keys(`${tenantId}/`)).toContain(libraryKey(tenantId, sha256));
  });
}
