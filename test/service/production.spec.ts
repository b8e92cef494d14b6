import { existsSync } from 'node:fs';
import { openObjectStore, readConfig } from '@proveout/platform';
import { describeWith } from '../support';
import { ProductionSet } from '../support/production-set';
import { everySuite } from './every-suite';
import { AIR } from './programs';
import { SETTINGS, expectProblem, setStage } from './stage';
import { expectEndedOnce, recordEvents, startWork } from './worker-control';

describeWith('redis-server')('the production set', () => {
  const stage = setStage(() => new ProductionSet(SETTINGS));

  test('jobs end once though Redis is killed mid-job and comes back empty', async () => {
    const { installation } = stage;
    await recordEvents(installation);
    const shop = await installation.createTenant('Forgotten');
    const ids = await startWork(shop);

    await installation.redis!.stop('SIGKILL');
    const meanwhile = await shop.submit({ 'AIR.H': AIR });
    await expectProblem(shop.request('/readyz'), 503, /Not answering: queue\./);
    expect((await shop.request('/readyz?except=queue')).status).toBe(200);
    await installation.startRedis();
    for (const id of [...ids, meanwhile.id]) await expectEndedOnce(installation, shop, id);
  });

  test('the worker answers its probes', async () => {
    const [, url] = await stage.installation.worker!.printed(/"url":"([^"]+)"/);
    for (const path of ['/healthz', '/readyz']) expect((await fetch(url + path)).status).toBe(200);
  });

  test('S3 is listed and emptied past its first page of 1,000', async () => {
    const { env } = stage.installation;
    const keys = Array.from({ length: 1003 }, (_, number) => `paged/${number}`).sort();
    for (const key of [...keys, 'paged-too/0']) {
      await fetch(`${env.S3_ENDPOINT}/${env.S3_BUCKET}/${key}`, { method: 'PUT', body: 'x' });
    }
    const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_EC2_METADATA_DISABLED } = env;
    Object.assign(process.env, {
      AWS_ACCESS_KEY_ID,
      AWS_SECRET_ACCESS_KEY,
      AWS_EC2_METADATA_DISABLED,
    });
    const store = await openObjectStore(readConfig(env));
    async function pages() {
      const found = [];
      for await (const page of store.list('paged/')) found.push(page.map(({ key }) => key));
      return found;
    }
    try {
      expect(await pages()).toEqual([keys.slice(0, 1000), keys.slice(1000)]);
      await store.removeAll('paged/');
      expect([await pages(), await store.has('paged-too/0')]).toEqual([[], true]);
    } finally {
      store.close();
    }
  });

  everySuite(stage);

  test('keeps nothing in a data folder', () => {
    expect(existsSync(stage.installation.env.PROVEOUT_DATA_DIR)).toBe(false);
  });
});
