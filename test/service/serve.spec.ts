import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { runningPostgresUrl } from '@proveout/platform';
import { Client, ROOT, Service, proveout, temporaryFolder, until } from '../support';
import { COUNTER } from './programs';

const DEMO_PATIENCE_MS = 400_000;

const examples = readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.H'));
const folder = temporaryFolder();
const service = new Service({ demo: true });
let demo: Client;
let demoJobCount: number;

beforeAll(async () => {
  await service.start();
  const [, key] = await service.process.printed(/\/#key=(\S+)/);
  demo = new Client(service, key, '');
});

afterAll(async () => {
  await service.stop();
  rmSync(folder, { recursive: true });
});

const refusal = (cause: RegExp) => ({
  status: 2,
  stdout: '',
  stderr: expect.stringMatching(cause),
});

test(
  'a first start fills a demo shop that shows each feature',
  async () => {
    const { data: machines } = await until('the simulated machine', async () => {
      const page = await demo.get('/v1/machines');
      return page.data.some(({ name }) => name.includes('simulated')) && page;
    });
    const { id: timed } = machines.find(({ name }) => name.includes('simulated'));
    // The fit is the last thing that the demo asks for.
    const isFitted = async () => {
      await delay(1000);
      return (await demo.get(`/v1/machines/${timed}/calibrations`)).data[0]?.status === 'done';
    };
    await until('the demo', isFitted, DEMO_PATIENCE_MS);
    const { data } = await demo.get('/v1/jobs');
    const jobs = await Promise.all(data.map(({ id }) => demo.finished(id)));
    demoJobCount = jobs.length;
    const jobOf = (name) => jobs.find(({ main }) => main === name);
    const revisions = jobs.filter(({ labels }) => labels.revision);
    expect(revisions).toMatchObject(Array(2).fill({ stale: [{ name: 'Lid tools' }] }));
    expect(jobOf('GUIDE-2.H')).toMatchObject({ reason: { code: 'gouge' } });
    expect(JSON.stringify(jobOf('GUIDE-2.H').stockLeftBy)).toContain(jobOf('GUIDE-1.H').id);
    const comparisons = await demo.get(`/v1/jobs/${jobOf('BRACKET.H').id}/machine-comparisons`);
    expect(comparisons.data).toMatchObject([{ status: 'done' }]);
    expect(jobs.map(({ main }) => main)).toEqual(expect.arrayContaining(examples));
    const batched = jobs
      .filter(({ batchId }) => batchId)
      .map(({ main, verdict }) => [main, verdict]);
    expect(Object.fromEntries(batched)).toMatchObject({
      'FLANGE.H': 'pass',
      'WEDGE.H': 'pass',
      'COVER.H': 'warn',
      'PLATE.H': 'warn',
      'KEYWAY.H': 'incomplete',
      'HOUSING.H': 'fail',
    });
  },
  DEMO_PATIENCE_MS,
);

test('a first start prints a user who can sign in', async () => {
  const [, email, password] = await service.process.printed(/User +(\S+), password (\S+)/);
  expect((await demo.send('POST', '/v1/session', { email, password })).status).toBe(204);
});

test('a port in use is refused before any data is written', async () => {
  const { port } = new URL(service.url);
  const data = join(folder, 'unused');
  expect(await proveout(['serve', '--port', port, '--data', data])).toEqual(
    refusal(new RegExp(`Port ${port} .* already in use`)),
  );
  expect(existsSync(data)).toBe(false);
});

test('a data folder in use is refused, and its service goes on', async () => {
  expect(await proveout(['serve', '--port', '0', '--data', service.dataFolder])).toEqual(
    refusal(/data folder .* in use by another Proveout/),
  );
  expect((await demo.request('/readyz')).status).toBe(200);
});

test('a data folder that is a file, and a port that is no number, are refused', async () => {
  const file = join(folder, 'file');
  writeFileSync(file, '');
  expect(await proveout(['serve', '--port', '0', '--data', file])).toEqual(
    refusal(/cannot be used/),
  );
  expect(await proveout(['serve', '--port', 'http', '--data', file])).toEqual(refusal(/PORT/));
});

test('Ctrl-C stops Postgres too, and admin commands then start it for themselves', async () => {
  expect(await service.process.stop('SIGINT')).toMatchObject({ status: 0, stderr: '' });
  expect(runningPostgresUrl(service.dataFolder)).toBeUndefined();
  const tenants = await Promise.all(['A', 'B'].map((name) => service.createTenantByCommand(name)));
  expect(runningPostgresUrl(service.dataFolder)).toBeUndefined();

  await service.start({ PROVEOUT_DRAIN_S: '100' });
  expect((await tenants[1].get('/v1/me')).tenant.name).toBe('B');
});

test('a later start adds no examples, and says how to get another key', async () => {
  const [, id] = await service.process.printed(/admin create-key (\S+)/);
  const { stdout } = await proveout([
    'admin',
    'create-key',
    id,
    '--data',
    service.dataFolder,
    '--json',
  ]);
  const { data } = await new Client(service, JSON.parse(stdout).apiKey, id).get('/v1/jobs');
  expect(data).toHaveLength(demoJobCount);
});

test('with time to drain, a job under way finishes before the service stops', async () => {
  const { id } = await demo.submit({ 'COUNTER.H': COUNTER });
  const { startedAt } = await demo.reached(id, 'running');
  expect(await service.restart('SIGTERM')).toEqual([0]);
  expect(await demo.get(`/v1/jobs/${id}`)).toMatchObject({ status: 'done', startedAt });
});

test('a killed service leaves no Postgres running', async () => {
  const lock = join(service.dataFolder, 'postgres/cluster/postmaster.pid');
  expect(readFileSync(lock, 'utf8')).toContain('ready');
  await service.process.stop('SIGKILL');
  await until('Postgres to stop', () => !existsSync(lock));
});
