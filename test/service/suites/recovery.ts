import { type Client, sql, until } from '../../support';
import { AIR, GREEDY } from '../programs';
import type { Stage } from '../stage';
import { expectEndedOnce, occupyWorker, recordEvents, startWork } from '../worker-control';

/** These restart the installation, and leave it with tight limits: they go last. */
export function recoverySuite(stage: Stage) {
  let shop: Client;

  beforeAll(async () => {
    await recordEvents(stage.installation);
    shop = await stage.installation.createTenant('Unlucky');
  });

  const endedOnce = (id: string, status?: string) =>
    expectEndedOnce(stage.installation, shop, id, status);
  const runsOf = async (id: string) =>
    (await sql(stage.installation, 'SELECT run, attempts FROM jobs WHERE id = $1', id))[0];

  test('jobs wait for an object store that fails, at the cost of no attempt', async () => {
    const blocker = await occupyWorker(shop);
    const { id } = await shop.submit({ 'AIR.H': AIR });
    await stage.installation.withoutObjectStore(async () => {
      expect((await shop.upload({ 'AIR.H': AIR })).status).toBeGreaterThanOrEqual(500);
      await blocker.release();
      const waited = new RegExp(`(${id}.*waits for a store[^]*){4}`);
      await until('more tries than a sound store gets', () =>
        waited.test(stage.installation.logs()),
      );
    });
    await endedOnce(id);
    expect(await runsOf(id)).toEqual({ run: 1, attempts: 1 });
  });

  test('jobs end once though Postgres restarts under them', async () => {
    const ids = await startWork(shop);
    await stage.installation.restartPostgres();
    await until('the API to be ready', async () => (await shop.request('/readyz')).ok);
    for (const id of ids) await endedOnce(id);
    await endedOnce((await shop.submit({ 'AIR.H': AIR })).id);
  });

  test('jobs and tasks end once though the worker and the API are killed mid-job', async () => {
    const machine = await (await shop.send('POST', '/v1/machines', {})).json();
    const ids = await startWork(shop);
    const fits = `/v1/machines/${machine.id}/calibrations`;
    const { id: taskId } = await (await shop.send('POST', fits)).json();
    // As a worker leaves a task that it dies in.
    await sql(stage.installation, `UPDATE tasks SET status = 'running' WHERE id = $1`, taskId);
    expect(new Set(await stage.installation.restart('SIGKILL'))).toEqual(new Set([null]));
    await until('the task', async () => (await shop.get(`${fits}/${taskId}`)).status === 'done');
    for (const id of ids) await endedOnce(id);
    expect(await runsOf(ids[0])).toEqual({ run: 2, attempts: 2 });
    expect(await (await shop.request(`/v1/jobs/${ids[1]}/artifacts/AIR.H`)).text()).toBe(AIR);
  });

  describe('after a SIGTERM, and a start with a tight time limit', () => {
    let slow: { id: string };
    let statuses: unknown[];

    beforeAll(async () => {
      slow = await occupyWorker(shop);
      statuses = await stage.installation.restart('SIGTERM', { PROVEOUT_JOB_TIMEOUT_S: '6' });
    });

    test('the job that was handed back starts again, exhausts its time and fails alone', async () => {
      expect(new Set(statuses)).toEqual(new Set([0]));
      const next = await shop.submit({ 'AIR.H': AIR });
      expect((await endedOnce(slow.id, 'failed')).failureReason).toMatch(/time limit of 6 s/);
      expect(await runsOf(slow.id)).toEqual({ run: 2, attempts: 1 });
      await endedOnce(next.id);
    });
  });

  test('a job that exhausts its memory fails alone', async () => {
    // With time to spare, so that a slow machine cannot reach the other limit first.
    await stage.installation.restart('SIGTERM', {
      PROVEOUT_JOB_TIMEOUT_S: '100',
      PROVEOUT_JOB_MEMORY_MB: '250',
    });
    const greedy = await shop.submit(GREEDY.files, GREEDY.options);
    const next = await shop.submit({ 'AIR.H': AIR });
    expect((await endedOnce(greedy.id, 'failed')).failureReason).toMatch(/limit of 250 MB/);
    await endedOnce(next.id);
  });
}
