import { type Client, until } from '../../support';
import { TRUE_TOOL_CHANGE_S, machineWithJobs } from '../../support/timed-machine';
import { type Stage, expectProblem } from '../stage';

export function calibrationSuite(stage: Stage) {
  let shop: Client;
  let machine: Awaited<ReturnType<typeof machineWithJobs>>;

  beforeAll(async () => {
    shop = await stage.installation.createTenant('Quoting');
    machine = await machineWithJobs(shop, 'Bay 5');
  });

  const timesOf = ({ id }: { id: string }) => `/v1/jobs/${id}/actual-times`;
  const post = async (path: string, body?: object) => (await shop.send('POST', path, body)).json();
  const accept = ({ id }: { id: string }) =>
    shop.send('POST', `${machine.path}/calibrations/${id}/accept`);

  async function fitted() {
    const { id } = await post(`${machine.path}/calibrations`);
    return until('the fit', async () => {
      const calibration = await shop.get(`${machine.path}/calibrations/${id}`);
      return calibration.finishedAt ? calibration : undefined;
    });
  }

  test('a run is recorded once however often it is posted, and can be withdrawn', async () => {
    const [job] = machine.jobs;
    const run = { actualS: 61.5, externalId: 'order 7/1' };
    const [first, again] = await Promise.all([post(timesOf(job), run), post(timesOf(job), run)]);
    expect(first).toMatchObject({ ...run, predictedS: job.machiningTimeS });
    expect(again).toEqual(first);
    expect((await shop.get(timesOf(job))).data).toEqual([first]);
    await expectProblem(shop.send('POST', timesOf(job), { ...run, actualS: 70 }), 409, /61.5 s/);
    await expectProblem(shop.send('POST', timesOf(job), { actualS: 0 }), 400, /actualS/);

    expect((await shop.send('DELETE', `${timesOf(job)}/${first.id}`)).status).toBe(204);
    expect((await shop.get(`${machine.path}/actual-times`)).data).toEqual([]);
  });

  test('with too few programs, no profile is offered', async () => {
    for (const job of machine.jobs.slice(1)) await post(timesOf(job), { actualS: job.actualS });
    const calibration = await fitted();
    expect(calibration.fit).toMatchObject({ advice: 'too-few', programs: 4, profile: null });
    await expectProblem(accept(calibration), 409, /at least 5 different programs/);
  });

  test('a fit is refused once a time is withdrawn or the profile has changed', async () => {
    const [job] = machine.jobs;
    const time = await post(timesOf(job), { actualS: job.actualS });
    const calibration = await fitted();
    expect(calibration.obstacle).toBeNull();
    await shop.send('DELETE', `${timesOf(job)}/${time.id}`);
    await expectProblem(accept(calibration), 409, /withdrawn/);
    await shop.send('PUT', machine.path, { name: 'Bay 5', nearMissMm: 2 });
    await expectProblem(accept(calibration), 409, /changed since this fit, from version 1 to 2/);
  });

  test('an accepted fit is the next version, once, and quotes the true time', async () => {
    const [job] = machine.jobs;
    await post(timesOf(job), { actualS: job.actualS });
    const calibration = await fitted();
    const replies = await Promise.all([accept(calibration), accept(calibration)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await shop.get(machine.path)).toEqual({
      id: machine.id,
      version: 3,
      name: 'Bay 5',
      nearMissMm: 2,
      toolChangeS: TRUE_TOOL_CHANGE_S,
    });
    const [entry] = (await shop.get('/v1/tenant/audit-log')).data;
    expect(entry).toMatchObject({ action: 'machine.calibrated', details: { version: 3 } });

    const rerun = await post(`/v1/jobs/${job.id}/rerun`, { latestVersions: true });
    expect((await shop.finished(rerun.id)).machiningTimeS).toBeCloseTo(job.actualS, 0);
  });

  test('times go with their job', async () => {
    await shop.send('DELETE', `/v1/jobs/${machine.jobs[0].id}`);
    expect((await shop.get(`${machine.path}/actual-times`)).data).toHaveLength(4);
  });
}
