import { createHash } from 'node:crypto';
import { ENGINE_VERSION } from '@proveout/contracts';
import { until } from '../../support/processes';
import { type Stage, expectProblem } from '../stage';
import { accepted, openWorkshop } from './intake/workshop';

const program = (...blocks: string[]) =>
  ['BEGIN PGM P MM', ...blocks, 'END PGM P MM'].map((block, n) => `${n} ${block}\n`).join('');

const slot = (tool: number, { rpm = 3000, feed = 600, remarks = [] as string[] } = {}) =>
  program(
    ...remarks,
    'BLK FORM 0.1 Z X+0 Y+0 Z-10',
    'BLK FORM 0.2 X+40 Y+30 Z+0',
    `TOOL CALL ${tool} Z S${rpm}`,
    'L Z+20 R0 FMAX M3',
    'L X-10 Y+15 FMAX',
    'L Z-2 FMAX',
    `L X+50 F${feed}`,
    'L Z+20 FMAX M30',
  );

const MILL = { name: 'Mill', spindle: { maxRpm: 6000 } };
const CLAMP = { name: 'Clamp', parts: [{ box: { min: [0, 40, -10], max: [10, 50, 5] } }] };
const crib = (...radii: number[]) => ({
  name: 'Crib',
  tools: radii.map((radius, index) => ({ number: index + 1, radius })),
});

export function changesSuite(stage: Stage) {
  const workshop = openWorkshop(stage);
  const send = (method: string, path: string, body: object) =>
    accepted(workshop.shop.send(method, path, body));
  const get = (path: string) => workshop.shop.get(path);
  const mains = async (query: string) =>
    (await get(`/v1/jobs?sort=main&${query}`)).data.map(({ main }) => main);
  let machine: string, table: string, clamp: string;
  const verify = (main: string, text: string, more = {}) =>
    workshop.shop.verify(
      { [main]: text },
      { machine, toolTable: table, resolution: 1, frames: false, ...more },
    );
  const lookUp = (text: string) =>
    send('POST', '/v1/verdicts/look-up', {
      machine,
      sha256: createHash('sha256').update(text).digest('hex'),
    });
  const changesOf = ({ batchId }) =>
    until('the re-check', async () => {
      const changes = await get(`/v1/batches/${batchId}/changes`);
      return changes.batch.status === 'finished' ? changes : undefined;
    });

  const FAST = slot(1, { rpm: 9000 });
  let fast, lacking;
  beforeAll(async () => {
    machine = (await send('POST', '/v1/machines', MILL)).id;
    table = (await send('POST', '/v1/tool-tables', crib(4, 5))).id;
    clamp = (await send('POST', '/v1/fixtures', CLAMP)).id;
    fast = await verify('FAST.H', FAST, { fixtures: [clamp], externalId: 'order 7' });
    lacking = await verify('LACKING.H', slot(3));
    await send('PUT', `/v1/jobs/${fast.id}/acceptances/0`, { reason: 'It is capped.' });
  });

  test('a tool table makes stale only the jobs that used or lacked a changed tool', async () => {
    expect(fast).toMatchObject({ verdict: 'warn', engine: ENGINE_VERSION, stale: [] });
    await send('PUT', `/v1/tool-tables/${table}`, crib(4, 6));
    expect(await mains('stale=false')).toEqual(['FAST.H', 'LACKING.H']);
    await expectProblem(workshop.shop.send('POST', '/v1/rechecks', {}), 409, /No program/);

    await send('PUT', `/v1/tool-tables/${table}`, crib(4, 6, 3));
    expect(await mains('stale=true')).toEqual(['LACKING.H']);
    expect((await get(`/v1/jobs/${lacking.id}`)).stale).toEqual([
      { kind: 'tool-table', id: table, name: 'Crib', from: '1', to: '3', tools: ['T3'] },
    ]);
    expect(await lookUp(FAST)).toMatchObject({ verdict: 'warn', signedOff: expect.any(Object) });
    expect(await mains('standing=cleared')).toEqual(['FAST.H']);
  });

  test('a stale verdict does not read as cleared anywhere', async () => {
    await send('PUT', `/v1/machines/${machine}`, MILL);
    await send('PUT', `/v1/fixtures/${clamp}`, CLAMP);
    expect(await lookUp(FAST)).toMatchObject({
      verdict: 'stale',
      standing: 'stale',
      formerVerdict: 'warn',
      signedOff: null,
      detail: expect.stringContaining('Machine Mill went from version 1 to 2.'),
      stale: [{ kind: 'machine' }, { kind: 'fixture' }],
    });
    expect(await mains('standing=stale')).toEqual(['FAST.H']);
    expect((await get('/v1/statistics')).total.programs).toMatchObject({
      cleared: 0,
      stale: 1,
      blocked: 1,
    });
    expect(await get('/v1/staleness')).toEqual({
      programs: 2,
      causes: [
        { kind: 'machine', id: machine, name: 'Mill', to: '2', programs: 2 },
        { kind: 'fixture', id: clamp, name: 'Clamp', to: '2', programs: 1 },
        { kind: 'tool-table', id: table, name: 'Crib', to: '3', programs: 1 },
      ],
    });
    expect(await (await workshop.shop.request('/v1/jobs/export')).text()).toContain(
      'Fixture Clamp',
    );
    expect(await stage.rival.get('/v1/staleness')).toMatchObject({
      causes: expect.not.arrayContaining([expect.objectContaining({ id: machine })]),
    });
  });

  test('one request runs them again, once, and the sign-off stays behind', async () => {
    const replies = await Promise.all(
      [1, 2].map(() => workshop.shop.send('POST', '/v1/rechecks', { because: clamp })),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([202, 409]);
    const { jobs } = await changesOf(await replies.find(({ ok }) => ok)!.json());
    expect(jobs).toMatchObject([
      {
        rerunOf: fast.id,
        signedOff: null,
        change: { changed: [], signedOffBeforeBy: expect.any(String) },
      },
    ]);
    expect(await get(`/v1/jobs/${jobs[0].id}`)).toMatchObject({
      externalId: 'order 7',
      machine: { version: 2 },
      stale: [],
    });
    expect(await mains('standing=review')).toEqual(['FAST.H']);
  });

  test('a new engine makes all stale; the quota bounds the re-check, which tells what changed', async () => {
    await workshop.sql("UPDATE jobs SET engine = '0.0.1' WHERE tenant_id = $1");
    await send('PUT', `/v1/machines/${machine}`, { ...MILL, spindle: { maxRpm: 12000 } });
    const limit = (jobs: number) =>
      workshop.sql('UPDATE tenants SET max_jobs_per_day = $2 WHERE id = $1', jobs);
    await limit(4);
    const first = await send('POST', '/v1/rechecks', { because: 'engine' });
    expect(first).toMatchObject({ jobs: 1, remaining: 1 });
    expect((await changesOf(first)).jobs).toMatchObject([
      { verdict: 'pass', change: { verdictBefore: 'warn', went: [{ code: 'spindle-limit' }] } },
    ]);
    await expectProblem(workshop.shop.send('POST', '/v1/rechecks', {}), 429, /quota/);

    await limit(100);
    const rest = await changesOf(await send('POST', '/v1/rechecks', {}));
    expect(rest.jobs).toMatchObject([{ main: 'LACKING.H', verdict: 'pass' }]);
    expect(rest.jobs[0].change.changed).toEqual(expect.arrayContaining(['verdict', 'findings']));
    expect(await get('/v1/staleness')).toEqual({ programs: 0, causes: [] });
  });

  test('compares an edit with the job before it', async () => {
    const text = slot(1, { rpm: 9000, feed: 300, remarks: ['; SLOWER'] });
    const edited = await verify('FAST.H', text, { machineVersion: 1 });
    const path = `/v1/jobs/${edited.id}/comparison`;
    const comparison = await get(`${path}?with=${fast.id}`);
    expect(comparison).toMatchObject({
      files: [{ status: 'edited', addedLines: 2, removedLines: 1 }],
      findings: { came: [], went: [], altered: [], unchanged: 1 },
      machine: [],
      setup: expect.arrayContaining([{ path: 'tools[T2].radius', before: '5', after: '6' }]),
    });
    // 60 mm take 12 s at F300 and 6 s at F600.
    const { before, after } = comparison.tools[0].timeS;
    expect(after - before).toBeCloseTo(6, 0);

    expect((await get(`${path}?with=${fast.id}&blockNumbers=compare`)).files[0].addedLines).toBe(
      10,
    );
    expect((await get(path)).findings.came).toMatchObject([{ code: 'spindle-limit', block: 4 }]);
    await expectProblem(workshop.shop.request(`/v1/jobs/${fast.id}/comparison`), 409, /no earlier/);
    const foreign = await stage.rival.submit({ 'P.H': FAST }, { priority: 'overnight' });
    await expectProblem(workshop.shop.request(`${path}?with=${foreign.id}`), 404, /no job/);
    await stage.rival.request(`/v1/jobs/${foreign.id}`, { method: 'DELETE' });
  });
}
