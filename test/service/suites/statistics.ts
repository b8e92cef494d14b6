import { readFileSync, readdirSync } from 'node:fs';
import { JOB_SORT_KEYS } from '@proveout/contracts';
import { installedPath } from '@proveout/platform';
import { type Client, sql } from '../../support';
import { recordHistory } from '../../support/history';
import { CRASH } from '../programs';
import { type Stage, expectProblem } from '../stage';

const PERIOD = 'from=2024-03-30&to=2024-04-01';

export function statisticsSuite(stage: Stage) {
  let shop: Client;
  let ids: string[];
  const mains = async (query) => (await shop.get(`/v1/jobs?${query}`)).data.map(({ main }) => main);

  beforeAll(async () => {
    shop = await stage.installation.createTenant('Counted');
    await shop.send('PATCH', '/v1/tenant', { timeZone: 'Europe/Berlin' });
    const noon = '2024-03-30T12:00Z';
    ids = await recordHistory(stage.installation, shop.tenantId, [
      { at: noon, main: 'MENDED.H', verdict: 'fail', timeS: 9000, fault: 'over-travel' },
      { at: noon, main: 'moved.h', verdict: 'fail', timeS: 9000, machine: 'Small' },
      { at: noon, main: 'SIGNED.H', verdict: 'fail', timeS: 200, fault: 'gouge', signed: true },
      { at: noon, main: 'UNSEEN.H', verdict: 'incomplete', timeS: 40, signed: true },
      { at: noon, main: '=1+1.H', verdict: 'fail', timeS: 10, fault: 'gouge', order: 'A' },
      { at: noon, main: '=1+1.H', verdict: 'pass', timeS: 10, order: 'B' },
      { at: noon, main: 'EMPTY.H', status: 'failed' },
      // Half past midnight in Berlin, before and after the clocks go forward.
      { at: '2024-03-30T23:30Z', main: 'MENDED.H', verdict: 'pass', timeS: 100 },
      {
        at: '2024-03-31T22:30Z',
        main: 'moved.h',
        verdict: 'warn',
        timeS: 3000,
        machine: 'Large',
        rerunOf: 1,
      },
      { at: '2024-04-01T12:00Z', main: 'MENDED.H', status: 'cancelled' },
      { at: '2024-04-01T22:30Z', main: 'LATE.H', verdict: 'pass', timeS: 7 },
    ]);
  });

  test("counts each program once, by its newest job, on the tenant's days", async () => {
    const { total, days, machines, faults } = await shop.get(`/v1/statistics?${PERIOD}`);
    expect(total).toEqual({
      programs: { cleared: 3, review: 1, stale: 0, blocked: 3, pending: 0 },
      machiningTimeS: { cleared: 310, review: 3000, stale: 0, blocked: 50, pending: 0 },
    });
    expect(days).toMatchObject([
      { day: '2024-03-30', machiningTimeS: { cleared: 210, review: 0 } },
      { day: '2024-03-31', machiningTimeS: { cleared: 100, review: 0 } },
      { day: '2024-04-01', machiningTimeS: { cleared: 0, review: 3000 } },
    ]);
    expect(machines.map(({ name }) => name)).toEqual(['Large', null]);
    expect(faults).toEqual([{ code: 'gouge', programs: 2 }]);
    expect((await stage.rival.get(`/v1/statistics?${PERIOD}`)).machines).toEqual([]);
  });

  test('lists the jobs behind each figure', async () => {
    expect(await mains('standing=blocked')).toEqual(['EMPTY.H', '=1+1.H', 'UNSEEN.H']);
    expect(await mains('standing=review')).toEqual(['moved.h']);
    expect(await mains('fault=over-travel')).toEqual(['MENDED.H']);
    expect(await mains('fault=over-travel&standing=any')).toEqual([]);
  });

  test.each([
    ['from=2024-04-02&to=2024-04-01', /ends before it starts/],
    ['from=2020-01-01&to=2024-04-01', /366 days/],
    ['from=2024-02-30', /from/],
    ['to=0000-01-01', /years/],
    ['from=2024-04-01&days=3', /not both/],
  ])('refuses %s', (query, detail) =>
    expectProblem(shop.request(`/v1/statistics?${query}`), 400, detail),
  );

  test('exports spreadsheets in which a name is no formula', async () => {
    const text = async (path) => (await (await shop.request(path)).text()).trim().split('\r\n');
    const jobs = await text('/v1/jobs/export?standing=blocked&sort=createdAt');
    expect(jobs).toHaveLength(4);
    expect(jobs[2]).toContain(`"${ids[4]}","'=1+1.H",,"A"`);
    const hours = await text(`/v1/statistics?${PERIOD}&format=csv`);
    expect(hours.at(-1)).toBe('"2024-04-01","Large","review",1,3000');
  });

  const KEYS = {
    createdAt: (job) => job.createdAt,
    main: (job) => job.main.toLowerCase(),
    verdict: (job) => ['pass', 'warn', 'incomplete', 'fail'].indexOf(job.verdict),
    machine: (job) => job.machine?.name ?? '',
    machiningTimeS: (job) => job.machiningTimeS ?? -1,
  };

  test.each(JOB_SORT_KEYS)('pages through ties and gaps by %s, both ways', async (key) => {
    const compare = (a, b) => Number(a > b) - Number(a < b);
    const expected = (await shop.get('/v1/jobs')).data
      .sort((a, b) => compare(KEYS[key](a), KEYS[key](b)) || compare(a.id, b.id))
      .map(({ id }) => id);
    async function walk(sort, cursor = '') {
      const page = await shop.get(`/v1/jobs?limit=3&sort=${sort}${cursor && `&cursor=${cursor}`}`);
      return [
        ...page.data.map(({ id }) => id),
        ...(page.nextCursor ? await walk(sort, page.nextCursor) : []),
      ];
    }
    expect(await walk(key)).toEqual(expected);
    expect(await walk(`-${key}`)).toEqual(expected.reverse());
  });

  test('a cursor outlives its job, and fits only its own sort', async () => {
    const { data, nextCursor } = await shop.get('/v1/jobs?sort=-machiningTimeS&limit=2');
    await shop.send('DELETE', `/v1/jobs/${data[1].id}`);
    expect(await mains(`sort=-machiningTimeS&limit=2&cursor=${nextCursor}`)).toEqual([
      'moved.h',
      'SIGNED.H',
    ]);
    await expectProblem(shop.request(`/v1/jobs?sort=main&cursor=${nextCursor}`), 400, /cursor/);
  });

  test("stores a job's reason, and the migration finds the same in its report", async () => {
    const revisions = [
      (await shop.get('/v1/queue')).revision,
      (await shop.get('/v1/queue')).revision,
    ];
    const job = await shop.verify({ 'CRASH.H': CRASH }, { frames: false });
    expect(job.reason).toMatchObject({ code: 'rapid-into-stock', file: 'CRASH.H', block: 8 });
    expect(await mains('fault=rapid-into-stock')).toEqual(['CRASH.H']);
    const queue = await shop.get('/v1/queue');
    expect(queue).toMatchObject({ running: 0, queued: 0, overnight: 0 });
    expect(new Set([...revisions, queue.revision]).size).toBe(2);

    const name = readdirSync(installedPath('prisma/migrations')).find((n) =>
      n.includes('job_reasons'),
    );
    const migration = readFileSync(
      installedPath('prisma/migrations', name!, 'migration.sql'),
      'utf8',
    );
    const run = (text, ...values) => sql(stage.installation, text, ...values);
    await run(`UPDATE jobs SET reason = NULL, fault_codes = '{}' WHERE id = $1`, job.id);
    const damaged = `${JSON.stringify({ text: '\0\ud800' }).slice(0, -1)},`;
    await run('UPDATE reports SET json = $2 || substr(json, 2) WHERE job_id = $1', job.id, damaged);
    await run(/^WITH findings[^;]*/m.exec(migration)![0]);
    expect((await shop.get(`/v1/jobs/${job.id}`)).reason).toEqual(job.reason);
    expect(await mains('fault=rapid-into-stock')).toEqual(['CRASH.H']);
  });

  test('a program that waits for the night is pending, not cleared', async () => {
    const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString().slice(11, 16);
    await shop.send('PATCH', '/v1/tenant', {
      timeZone: 'UTC',
      nightStart: inHours(3),
      nightEnd: inHours(4),
    });
    const job = await shop.submit({ 'LATE.H': CRASH }, { priority: 'overnight' });
    expect(await shop.get('/v1/queue')).toMatchObject({
      queued: 0,
      overnight: 1,
      nextStartAt: job.notBefore,
    });
    expect(await mains('standing=pending')).toEqual(['LATE.H']);
    expect(await mains('standing=cleared')).not.toContain('LATE.H');
    await shop.send('POST', `/v1/jobs/${job.id}/cancel`);
    expect(await mains('standing=cleared')).toContain('LATE.H');
  });
}
