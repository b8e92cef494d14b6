import { createHash } from 'node:crypto';
import { meshOfBox, writeStl } from '@proveout/geometry';
import { Client, proveout } from '../../../support';
import { CALLER, LIFT, SLOT, TOOL_TABLE } from '../../programs';
import { expectProblem } from '../../stage';
import { reportFromInputs } from './inputs';
import { HELD, type Workshop, accepted } from './workshop';

const CUBE = writeStl(meshOfBox({ min: [0, 0, 0], max: [4, 4, 4] }));
const BLOCK = { name: 'Block', parts: [{ box: { min: [0, 0, 0], max: [1, 1, 1] } }] };

export function libraryTests(workshop: Workshop) {
  const { form, at } = workshop;

  test('of saves that are based on one version, only the first is stored', async () => {
    const { shop } = workshop;
    const path = `/v1/fixtures/${(await accepted(shop.send('POST', '/v1/fixtures', BLOCK))).id}`;
    const save = (version: string) =>
      shop.request(path, {
        method: 'PUT',
        headers: { 'Content-Type': 'application/json', 'If-Match': version },
        body: JSON.stringify(BLOCK),
      });
    const replies = await Promise.all(['"1"', '"1"', '1'].map(save));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
    expect((await save('latest')).status).toBe(400);
    expect(await accepted(save('"2"'))).toMatchObject({ version: 3 });
  });

  test("a re-run sent as a form adds files, replaces their namesakes, and keeps the first job's options", async () => {
    const { shop } = workshop;
    const first = await shop.submit(
      { 'CALLER.H': CALLER, 'NOTE.A': 'old' },
      { ...HELD, resolution: 1 },
    );
    const added = { 'LIFT.H': LIFT, 'note.a': 'newer' };
    const job = await accepted(form(`POST /v1/jobs/${first.id}/rerun`, added, { frames: false }));
    expect(job.rerunOf).toBe(first.id);
    expect(job.artifacts.map(({ name }) => name).sort()).toEqual(['CALLER.H', 'LIFT.H', 'note.a']);
    const options = await accepted(shop.send('GET', `/v1/jobs/${job.id}/options`));
    expect(options).toMatchObject({ main: 'CALLER.H', resolution: 1, frames: false });
    for (const { id } of [first, job]) await shop.send('POST', `/v1/jobs/${id}/cancel`);
  });

  test("a re-run outlives the first job, keeps its versions, and gives the command line's report", async () => {
    const { shop } = workshop;
    const profile = { bodies: [{ name: 'post', on: 'bed', stl: 'bodies/post.stl' }] };
    const csv = 'number,stickOut,holder\n1,30,15x40';
    const machine = await accepted(form('POST /v1/machines', { 'post.stl': CUBE }, profile));
    const tools = await accepted(
      form('POST /v1/tool-tables', { 'SHOP.T': TOOL_TABLE, 'a.csv': csv }),
    );
    const stop = await accepted(form('POST /v1/fixtures', { 'stop.stl': CUBE }));

    // The cube stands in the tool's way behind the blank only where the offset puts it.
    const offset = [44, 13, -3];
    const files = { 'CALLER.H': CALLER, 'LIFT.H': LIFT };
    const own = { datum: [300, 300, -200], tools: [{ number: 1, stickOut: 25 }] };
    const first = await shop.submit(files, {
      ...HELD,
      ...{ machine: machine.id, toolTable: tools.id, fixtures: [{ id: stop.id, offset }] },
      ...{ setup: own, resolution: 1, labels: { order: '4711' } },
    });
    expect(first).toMatchObject({
      notBefore: workshop.nightStart.toISOString(),
      submittedBy: expect.any(String),
    });
    await accepted(shop.send('PUT', `/v1/fixtures/${stop.id}`, BLOCK));
    await accepted(shop.send('PUT', `/v1/machines/${machine.id}`, { name: 'Bare' }));
    await accepted(
      form(`PUT /v1/tool-tables/${tools.id}`, { 'SHOP.T': TOOL_TABLE.replace('+4', '+6') }),
    );

    const rerun = (body: object) => accepted(shop.send('POST', `/v1/jobs/${first.id}/rerun`, body));
    const latest = await rerun({ latestVersions: true });
    expect([latest.machine, ...latest.pins]).toMatchObject(Array(3).fill({ version: 2 }));
    const again = await rerun({});
    expect([again.machine, ...again.pins]).toMatchObject(Array(3).fill({ version: 1 }));
    await shop.send('POST', `/v1/jobs/${first.id}/cancel`);
    expect((await shop.send('DELETE', `/v1/jobs/${first.id}`)).ok).toBe(true);
    const now = { options: { priority: 'now' } };
    const job = await accepted(shop.send('POST', `/v1/jobs/${again.id}/rerun`, now));
    expect(job).toMatchObject({ rerunOf: again.id, labels: { order: '4711' }, notBefore: null });

    const setup = {
      ...own,
      tools: [{ number: 1, stickOut: 25, holder: [{ radius: 15, length: 40 }] }],
      fixtures: [{ name: 'stop', stl: 'stop.stl', offset }],
    };
    workshop.write({
      ...{ ...files, 'SHOP.T': TOOL_TABLE, 'stop.stl': CUBE, 'bodies/post.stl': CUBE },
      ...{ 'setup.json': JSON.stringify(setup), 'mill.json': JSON.stringify(profile) },
    });
    const local = await proveout([
      ...['verify', at('CALLER.H'), '--out', at('out'), '--setup', at('setup.json'), '--json'],
      ...['--tools', at('SHOP.T'), '--machine', at('mill.json'), '--resolution', '1'],
    ]);
    expect(await shop.finished(job.id)).toMatchObject({ verdict: 'fail' });
    const report = await (await shop.request(`/v1/jobs/${job.id}/report`)).text();
    expect(report).toBe(local.stdout);
    expect(report).toMatch(/"fixture-collision"/);
    const { frames, findings, ...facts } = JSON.parse(report);
    expect(JSON.parse(await reportFromInputs(shop, job.id))).toMatchObject(facts);
    const [{ sha256 }, ...read] = JSON.parse(report).inputs;
    const question = { machine: machine.id, sha256, files: read };
    expect(await accepted(shop.send('POST', '/v1/verdicts/look-up', question))).toMatchObject({
      jobId: job.id,
      librariesAreLatest: false,
    });
    expect(
      await workshop.sql('SELECT main_sha256 FROM jobs WHERE tenant_id = $1 AND id = $2', job.id),
    ).toEqual([{ main_sha256: createHash('sha256').update(CALLER).digest('hex') }]);
  });

  test('every version stays readable with its files, and is in the audit log', async () => {
    const { shop } = workshop;
    const first = await accepted(form('POST /v1/fixtures', { 'vise.stl': CUBE }));
    const path = `/v1/fixtures/${first.id}`;
    const second = await accepted(shop.send('PUT', path, { ...first, name: 'Vise 2' }));
    expect(second).toEqual({ ...first, name: 'Vise 2', version: 2 });
    expect(await shop.get(`${path}/versions/1`)).toEqual(first);
    expect((await shop.get('/v1/fixtures?limit=1')).data).toEqual([second]);

    const page = await shop.get(`${path}/versions?limit=1`);
    expect(page.data).toMatchObject([{ version: 2, name: 'Vise 2' }]);
    expect(await shop.get(`${path}/versions?cursor=${page.nextCursor}`)).toMatchObject({
      data: [{ version: 1, name: 'vise' }],
      nextCursor: null,
    });
    const mesh = await shop.request(`${path}/versions/2/files/${first.files[0].sha256}`);
    expect(Buffer.from(await mesh.arrayBuffer())).toEqual(Buffer.from(CUBE));
    const entries =
      'SELECT action FROM audit_entries WHERE tenant_id = $1 AND subject_id = $2 ORDER BY id';
    expect(await workshop.sql(entries, first.id)).toEqual([
      { action: 'fixture.created' },
      { action: 'fixture.revised' },
    ]);

    const { rival } = workshop.stage;
    await expectProblem(shop.request(`${path}/versions/3`), 404, /no version 3 of fixture/);
    await expectProblem(
      shop.upload({ 'A.H': SLOT }, { toolTable: first.id }),
      404,
      /no tool table/,
    );
    await expectProblem(rival.upload({ 'A.H': SLOT }, { fixtures: [first.id] }), 404, /no fixture/);
  });

  test("a CAM system's tool list becomes the table, and a list of holders the tools", async () => {
    const files = { 'cam.csv': 'Nr;Durchmesser\n1;8', 'own.csv': 'number;stickOut\n1;30' };
    expect(await accepted(form('POST /v1/tool-tables', files))).toMatchObject({
      table: 'cam.csv',
      tools: [{ number: 1, stickOut: 30 }],
    });
  });

  test.each([
    ['tool-tables', { 'a.csv': 'number,stickOut,holdr\n1,2,3x4' }, undefined, /column "holdr"/],
    ['fixtures', { 'a.stl': 'a drawing' }, undefined, /a\.stl: it is no STL file/],
    ['fixtures', {}, { name: 'Vise', parts: [{ stl: 'a.stl' }] }, /names a\.stl/],
    ['machines', { 'a.stl': CUBE }, {}, /no `stl` names it/],
    ['tool-tables', { 'TOOL.T': SLOT }, undefined, /not a table/],
    ['tool-tables', { 'a.csv': 'number,radius\n1,2\n1,3' }, undefined, /tool 1 twice/],
  ])('refuses bad %s (%#)', async (library, files, document, cause) => {
    await expectProblem(form(`POST /v1/${library}`, files, document), 400, cause);
  });

  test('a repeated re-run is answered though the first job is gone', async () => {
    const { shop } = workshop;
    const { id } = await shop.submit({ 'SLOT.H': SLOT }, HELD);
    const rerun = (key: string) =>
      shop.request(`/v1/jobs/${id}/rerun`, { method: 'POST', headers: { 'idempotency-key': key } });
    const second = await accepted(rerun('again'));
    await shop.send('DELETE', `/v1/jobs/${id}`);
    expect(await accepted(rerun('again'))).toMatchObject({ id: second.id });
    await expectProblem(rerun('another'), 404, /no job/);
    await shop.send('DELETE', `/v1/jobs/${second.id}`);
  });

  test('an event stream ends with its key, and tells nothing more', async () => {
    const { shop, stage } = workshop;
    const { id } = await shop.submit({ 'SLOT.H': SLOT }, HELD);
    const given = await accepted(
      shop.send('POST', '/v1/api-keys', { name: 'Board', scopes: ['read'] }),
    );
    const board = new Client(stage.installation, given.key, shop.tenantId);
    const stream = await board.request(`/v1/jobs/${id}/events`);
    await shop.send('DELETE', `/v1/api-keys/${given.id}`);
    await shop.send('DELETE', `/v1/jobs/${id}`);
    expect(await stream.text()).toMatch(/^event: progress\ndata: .*"queued".*\n\n$/);
  });
}
