import { parse } from 'csv-parse/sync';
import { meshOfBox, writeStl } from '@proveout/geometry';
import { type Client, sql, until } from '../../support';
import { SLOT } from '../programs';
import { type Stage, expectProblem } from '../stage';

function mill(name: string, travel: number, more = {}) {
  const plane = { min: 0, max: travel };
  return { name, axes: { X: plane, Y: plane, Z: { min: -400, max: 0 } }, ...more };
}

/** The slot runs from X-10 to X50, so it needs 60 mm of travel. */
const FLEET = [
  mill('Own', 300, { toolChangeS: 10 }),
  mill('=Quick', 100, { toolChangeS: 2 }),
  mill('Short', 55),
  mill('Slow spindle', 300, { spindle: { maxRpm: 2000 } }),
];
const DATUM = [200, 100, -300];

export function machineComparisonSuite(stage: Stage) {
  let shop: Client;
  let path: string;
  let jobId: string;
  const ids: string[] = [];
  const post = async (route: string, body?: object) =>
    (await shop.send('POST', route, body)).json();
  const finished = (id: string) =>
    until('the comparison to end', async () => {
      const comparison = await shop.get(`${path}/${id}`);
      return comparison.finishedAt && comparison;
    });

  beforeAll(async () => {
    shop = await stage.installation.createTenant('Fleet');
    for (const profile of FLEET) ids.push((await post('/v1/machines', profile)).id);
    const options = { machine: ids[0], setup: { datum: DATUM }, frames: false, resolution: 1 };
    jobId = (await shop.verify({ 'SLOT.H': SLOT }, options)).id;
    path = `/v1/jobs/${jobId}/machine-comparisons`;
  });

  test('one request tries the whole library, and a row runs as it was tried', async () => {
    const before = await shop.get('/v1/statistics');
    const started = await post(path);
    await shop.send('PUT', `/v1/machines/${ids[1]}`, { ...FLEET[1], toolChangeS: 99 });
    const { id, rows } = await finished(started.id);

    const [quick, own] = rows;
    expect(quick).toMatchObject({
      name: '=Quick',
      fit: 'fits',
      quickest: true,
      version: 1,
      outdated: true,
    });
    // The job's datum lies beyond this machine's travel, and must not be held against it.
    expect(quick.caveats).toEqual([expect.stringMatching(/span/)]);
    expect(own).toMatchObject({ datum: DATUM, caveats: [], outdated: false, quickest: false });
    expect(own.timeS).toBe((await shop.finished(jobId)).machiningTimeS);
    const kinds = Object.fromEntries(rows.map((row) => [row.name, row.obstacles[0]?.kind]));
    expect(kinds).toEqual({ Short: 'travel', 'Slow spindle': 'spindle' });
    expect(rows.filter(({ cut }) => cut)).toHaveLength(1);
    expect((await shop.get('/v1/jobs')).data).toHaveLength(1);
    expect((await shop.get('/v1/statistics')).total).toEqual(before.total);

    const csv = await (await shop.request(`${path}/${id}?format=csv`)).text();
    expect(parse(csv, { columns: true })).toMatchObject([
      { name: "'=Quick", quickest: 'true', timeS: String(quick.timeS) },
      { name: 'Own' },
      { fit: 'unfit', reasons: expect.stringContaining('SLOT.H, block') },
      { fit: 'unfit' },
    ]);

    const rerun = await shop.finished((await post(`/v1/jobs/${jobId}/rerun`, quick.rerun)).id);
    expect(rerun).toMatchObject({ verdict: quick.verdict, machiningTimeS: quick.timeS });
  });

  test('named machines bring their own datums and meshes', async () => {
    const form = new FormData();
    const guard = writeStl(meshOfBox({ min: [-20, -20, -5], max: [20, 20, 0] }));
    form.append('files', new Blob([guard as Uint8Array<ArrayBuffer>]), 'guard.stl');
    const bodies = [{ name: 'guard', on: 'bed', stl: 'guard.stl', offset: [100, 115, -295] }];
    form.append('options', JSON.stringify(mill('Guarded', 300, { bodies })));
    const guarded = await (
      await shop.request('/v1/machines', { method: 'POST', body: form })
    ).json();
    const machines = [
      { machine: ids[0], datum: [280, 100, -300] },
      { machine: guarded.id, datum: [100, 100, -300] },
      { machine: 'generic-4axis' },
    ];
    const { rows } = await finished((await post(path, { machines })).id);
    const kinds = Object.fromEntries(rows.map((row) => [row.machine, row.obstacles[0]?.kind]));
    expect(kinds).toEqual({ [ids[0]]: 'travel', [guarded.id]: 'collision' });
    expect(rows[0]).toMatchObject({ machine: 'generic-4axis', version: null, outdated: false });
  });

  test('a bad request is refused by its cause', async () => {
    const ask = (...machines) => shop.send('POST', path, { machines });
    const foreign = await (await stage.rival.send('POST', '/v1/machines', {})).json();
    await expectProblem(ask({ machine: foreign.id }), 404, /machine/);
    await expectProblem(ask({ machine: 'lathe' }), 400, /lathe/);
    await expectProblem(ask({ machine: ids[0], version: 9 }), 404, /version 9/);
    await expectProblem(ask({ machine: ids[0], datum: [1, 2] }), 400, /datum/);
    await expectProblem(ask(), 400, /machines/);
  });

  test('it counts as one job, and goes with its job', async () => {
    const query = (text: string) => sql(stage.installation, text, shop.tenantId);
    const [{ jobs }] = await query('SELECT jobs FROM job_tallies WHERE tenant_id = $1');
    await query(`UPDATE tenants SET max_jobs_per_day = ${jobs + 1} WHERE id = $1`);
    expect((await shop.send('POST', path)).status).toBe(202);
    await expectProblem(shop.send('POST', path), 429, /quota/);
    await shop.send('DELETE', `/v1/jobs/${jobId}`);
    expect(await query('SELECT id FROM tasks WHERE tenant_id = $1')).toEqual([]);
  });
}
