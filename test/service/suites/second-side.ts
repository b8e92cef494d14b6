import { unzipSync } from 'fflate';
import type { Job } from '@proveout/contracts';
import type { Client } from '../../support';
import { GUIDE } from '../../support/two-sides';
import { type Stage, expectProblem } from '../stage';
import { reportFromInputs } from './intake/inputs';
import { accepted } from './intake/workshop';

const { tools, design, placement } = GUIDE;
const QUICK = { resolution: 1, frames: false };
const SECOND = { 'op2/GUIDE-2.H': GUIDE.second, 'op2/guide.stl': GUIDE.model };
const GROOVED_MM3 = 60 * (40 * 16 - 12 * 6);

export function secondSideSuite(stage: Stage) {
  let shop: Client;
  let first: Job;
  const reportOf = async ({ id }) => {
    await shop.finished(id);
    return shop.get(`/v1/jobs/${id}/report`);
  };
  const after = (job: string, setup: object = { tools, design }) => ({
    ...QUICK,
    setup,
    stockFrom: { job, placement },
  });

  beforeAll(async () => {
    shop = await stage.installation.createTenant('Two sides');
    first = await shop.verify({ 'GUIDE-1.H': GUIDE.first }, { ...QUICK, setup: { tools } });
  });

  test("another tenant's job, one that is not done and one with no stock are refused", async () => {
    await expectProblem(stage.rival.upload(SECOND, after(first.id)), 404, /job/);
    const unjudged = await shop.verify({ 'A.H': GUIDE.first }, { setup: { stock: { stl: 'no' } } });
    await expectProblem(shop.upload(SECOND, after(unjudged.id)), 409, /status is failed/);
    const blankless = await shop.verify(SECOND, QUICK);
    await expectProblem(shop.upload(SECOND, after(blankless.id)), 409, /cut no stock/);
  });

  test('the stock of an incomplete job is a warning, also one operation later', async () => {
    let job = await shop.verify({ 'GUIDE-1.H': GUIDE.first }, QUICK);
    expect(job.verdict).toBe('incomplete');
    for (const cause of [/not simulated in full/, /own stock was uncertain/]) {
      job = await shop.verify({ 'GUIDE-1.H': GUIDE.first }, after(job.id, { tools }));
      expect(job.verdict).toBe('warn');
      expect((await reportOf(job)).findings).toContainEqual(
        expect.objectContaining({ code: 'stock-uncertain', message: expect.stringMatching(cause) }),
      );
    }
  });

  test('is cut from what the first left, held to the design, and outlives the first', async () => {
    const second = await shop.submit(SECOND, after(first.id));
    expect(second.stockLeftBy).toEqual({ job: first.id, program: 'GUIDE-1.H', verdict: 'pass' });
    expect((await shop.send('DELETE', `/v1/jobs/${first.id}`)).status).toBe(204);

    const report = await reportOf(second);
    expect(report.stock.initialMm3).toBeCloseTo(GROOVED_MM3, 0);
    expect(report.assumptions.join()).toContain('left by GUIDE-1.H, which passed');
    expect(report.findings).toMatchObject([{ code: 'gouge', block: 8 }]);
    expect(report.design).toMatchObject({
      maxGougeMm: expect.closeTo(0.38, 2),
      maxExcessMm: 0,
      regions: [{ kind: 'gouge', cutBy: { file: 'GUIDE-2.H', block: 8 } }],
    });
    const map = await shop.request(`/v1/jobs/${second.id}/artifacts/deviation.glb`);
    expect((await map.text()).slice(0, 4)).toBe('glTF');
    expect(JSON.parse(await reportFromInputs(shop, second.id))).toEqual(report);

    const rerun = { options: { setup: { tools } } };
    const again = await accepted(shop.send('POST', `/v1/jobs/${second.id}/rerun`, rerun));
    expect(again.stockLeftBy).toEqual(second.stockLeftBy);
    expect(await reportOf(again)).toMatchObject({ verdict: 'pass', stock: report.stock });

    const copy = second.artifacts.find(({ name }) => name.startsWith('op2/stock-of-'));
    expect(copy.sha256).toBe(first.artifacts.find(({ name }) => name === 'stock.stl').sha256);
    const zip = await (await shop.request('/v1/tenant/export')).arrayBuffer();
    const exported = Object.entries(unzipSync(new Uint8Array(zip)));
    const ofSecond = exported.filter(([path]) => path.includes(second.id));
    expect(ofSecond.map(([, bytes]) => bytes.length)).toContain(copy.sizeBytes);
  });
}
