import { AIR, SLOT, SLOW } from '../programs';
import { type Stage, expectProblem } from '../stage';

const MILL = { extends: 'generic-3axis', name: 'Mill 2', toolChangeS: 7 };

export function machineSuite(stage: Stage) {
  const create = async () => (await stage.shop.send('POST', '/v1/machines', MILL)).json();

  test('a job runs with the version that was current when it was submitted', async () => {
    const { shop } = stage;
    const machine = await create();
    expect(machine).toEqual({ ...MILL, id: expect.any(String), version: 1 });

    const blocker = await shop.submit(SLOW.files, SLOW.options);
    await shop.reached(blocker.id, 'running');
    const before = await shop.submit({ 'SLOT.H': SLOT }, { machine: machine.id, frames: false });
    await shop.send('PUT', `/v1/machines/${machine.id}`, { ...machine, toolChangeS: 20 });
    const after = await shop.submit({ 'SLOT.H': SLOT }, { machine: machine.id, frames: false });
    await shop.send('POST', `/v1/jobs/${blocker.id}/cancel`);

    for (const [job, version, toolChangeS] of [
      [before, 1, 7],
      [after, 2, 20],
    ] as const) {
      expect((await shop.finished(job.id)).machine).toEqual({
        id: machine.id,
        name: 'Mill 2',
        version,
      });
      expect((await shop.get(`/v1/jobs/${job.id}/report`)).time.toolChangeS).toBe(toolChangeS);
    }
  });

  test('revisions that arrive together get a version each', async () => {
    const path = `/v1/machines/${(await create()).id}`;
    const revise = async () => (await (await stage.shop.send('PUT', path, MILL)).json()).version;
    expect((await Promise.all([revise(), revise(), revise()])).sort()).toEqual([2, 3, 4]);
    const latest = await stage.shop.get(path);
    expect(latest.version).toBe(4);
    expect((await stage.shop.get('/v1/machines?limit=1')).data).toEqual([latest]);
  });

  test('a bad profile is refused by name and changes nothing', async () => {
    const path = `/v1/machines/${(await create()).id}`;
    await expectProblem(stage.shop.send('PUT', path, { ...MILL, spindel: {} }), 400, /spindel/);
    await expectProblem(stage.shop.send('PUT', path, { extends: 'lathe' }), 400, /lathe/);
    const headers = { 'content-type': 'application/json' };
    await expectProblem(
      stage.shop.request(path, { method: 'PUT', headers, body: '{' }),
      400,
      /JSON/,
    );
    expect(await (await stage.shop.send('PUT', path, MILL)).json()).toMatchObject({ version: 2 });
  });

  test('an archived machine leaves the list and takes no new job, until it is restored', async () => {
    const { shop } = stage;
    const machine = await create();
    const path = `/v1/machines/${machine.id}`;
    const listed = async (query = '') =>
      (await shop.get(`/v1/machines${query}`)).data.filter(({ id }) => id === machine.id);
    const archived = await (await shop.send('PUT', `${path}/archived`)).json();
    expect(archived).toEqual({ ...machine, archivedAt: expect.any(String) });
    expect(await (await shop.send('PUT', `${path}/archived`)).json()).toEqual(archived);
    expect([await listed(), await listed('?archived=true')]).toEqual([[], [archived]]);
    await expectProblem(shop.upload({ 'AIR.H': AIR }, { machine: machine.id }), 400, /archived/);
    const pinned = await shop.verify({ 'AIR.H': AIR }, { machine: machine.id, machineVersion: 1 });
    expect(pinned).toMatchObject({ status: 'done', machine: { name: 'Mill 2' } });

    await shop.send('DELETE', `${path}/archived`);
    expect([await listed(), await listed('?archived=true')]).toEqual([[machine], []]);
    const { data } = await shop.get(`/v1/tenant/audit-log?subjectId=${machine.id}`);
    expect(data.map(({ action }) => action)).toEqual([
      'machine.restored',
      'machine.archived',
      'machine.created',
    ]);
  });
}
