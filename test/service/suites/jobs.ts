import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { jobSchema } from '@proveout/contracts';
import { proveout, temporaryFolder } from '../../support';
import { CALLER, CRASH, LIFT, SLOT, SLOT_MM3, SLOW, TOOL_TABLE } from '../programs';
import { type Stage, expectProblem } from '../stage';

export function jobSuite(stage: Stage) {
  test('a zipped folder gives the report, mesh and frames of the command line, byte for byte', async () => {
    const files = { 'part/CALLER.H': CALLER, 'part/subs/lift.h': LIFT, 'part/SHOP.T': TOOL_TABLE };
    const setup = { tools: [{ stickOut: 30, number: 1 }], datum: [100, 100, -200] };
    const folder = temporaryFolder();
    const at = (name: string) => join(folder, name);
    for (const [name, text] of Object.entries({ ...files, 'setup.json': JSON.stringify(setup) })) {
      mkdirSync(dirname(at(name)), { recursive: true });
      writeFileSync(at(name), text);
    }
    await proveout([
      ...['verify', at('part/CALLER.H'), '--out', at('out'), '--setup', at('setup.json')],
      ...['--tools', at('part/SHOP.T'), '--machine', 'generic-4axis', '--resolution', '0.5'],
      ...['--glb', '--removal'],
    ]);

    const zip = zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
    );
    const options = { setup, tools: 'shop.t', machine: 'generic-4axis', resolution: 0.5 };
    const job = await stage.shop.verify({ 'part.zip': zip }, options);
    expect(jobSchema.parse(job)).toEqual(job);
    expect(job).toMatchObject({ status: 'done', progress: 1, main: 'part/CALLER.H' });

    const text = await (await stage.shop.request(`/v1/jobs/${job.id}/report`)).text();
    expect(text).toBe(readFileSync(at('out/report.json'), 'utf8'));
    const report = JSON.parse(text);
    expect(report.stock.removedMm3 / SLOT_MM3).toBeCloseTo(1, 1);
    expect(job).toMatchObject({ verdict: report.verdict, machiningTimeS: report.time.totalS });

    const results = job.artifacts.filter(({ kind }) => kind !== 'upload');
    expect(new Set(results.map(({ kind }) => kind))).toEqual(new Set(['mesh', 'frame', 'other']));
    for (const { name } of results) {
      const reply = await stage.shop.request(`/v1/jobs/${job.id}/artifacts/${name}`);
      expect(Buffer.from(await reply.arrayBuffer()).equals(readFileSync(at(`out/${name}`)))).toBe(
        true,
      );
    }
    rmSync(folder, { recursive: true });
  });

  test('a program that would crash is done, with the verdict fail', async () => {
    const job = await stage.shop.verify({ 'CRASH.H': CRASH }, { frames: false });
    expect(job.artifacts.map(({ kind }) => kind)).not.toContain('frame');
    expect(job).toMatchObject({ status: 'done', verdict: 'fail', failureReason: null });
    await expectProblem(stage.shop.send('POST', `/v1/jobs/${job.id}/cancel`), 409, /done/);
    const { data } = await stage.shop.get('/v1/jobs?verdict=fail');
    expect(data).toEqual([job]);
  });

  test('a file that cannot be judged is failed, with the reason and no report', async () => {
    const job = await stage.shop.verify({ 'EMPTY.H': '' });
    expect(job).toMatchObject({ status: 'failed', verdict: null });
    expect(job.failureReason).toMatch(/empty/);
    await expectProblem(stage.shop.request(`/v1/jobs/${job.id}/report`), 409, /failed.*empty/);
  });

  test('cancelling frees the worker', async () => {
    const { shop } = stage;
    const slow = await shop.submit(SLOW.files, SLOW.options);
    await shop.reached(slow.id, 'running');
    const dropped = await shop.submit({ 'SLOT.H': SLOT }, { frames: false });
    const urgent = await shop.submit({ 'SLOT.H': SLOT }, { frames: false });
    for (const { id } of [dropped, slow, slow]) {
      const reply = await shop.send('POST', `/v1/jobs/${id}/cancel`);
      expect(await reply.json()).toMatchObject({ id, status: 'cancelled' });
    }
    expect((await shop.finished(urgent.id)).status).toBe('done');
    expect(await shop.finished(dropped.id)).toMatchObject({ status: 'cancelled', startedAt: null });
    expect(await shop.finished(slow.id)).toMatchObject({ status: 'cancelled', verdict: null });
  });

  test('one Idempotency-Key makes one job, for one body and one tenant', async () => {
    const headers = { 'Idempotency-Key': 'order 4711' };
    const send = (client = stage.shop, text = '') => client.upload({ 'A.H': text }, {}, headers);
    const replies = await Promise.all([send(), send(), send(), send(stage.rival)]);
    expect(replies.map(({ status }) => status)).toEqual([202, 202, 202, 202]);
    const ids = await Promise.all(replies.map(async (reply) => (await reply.json()).id));
    expect(ids.map((id) => id === ids[0])).toEqual([true, true, true, false]);
    await expectProblem(send(stage.shop, SLOT), 422, /other files or options/);
    expect((await stage.shop.request(`/v1/jobs/${ids[0]}/artifacts/A.H`)).status).toBe(200);
  });

  test('lists are filtered and paged, newest first', async () => {
    const externalId = `O'Neill & Sons 50%`;
    const ids: string[] = [];
    while (ids.length < 3) ids.unshift((await stage.shop.submit({ 'A.H': '' }, { externalId })).id);
    const path = `/v1/jobs?limit=2&externalId=${encodeURIComponent(externalId)}`;
    const first = await stage.shop.get(path);
    const second = await stage.shop.get(`${path}&cursor=${first.nextCursor}`);
    expect([...first.data, ...second.data].map(({ id }) => id)).toEqual(ids);
    expect(second.nextCursor).toBeNull();
    await expectProblem(stage.shop.request('/v1/jobs?limit=0'), 400, /limit/);
    await expectProblem(stage.shop.request('/v1/jobs?state=done'), 400, /state/);
  });
}
