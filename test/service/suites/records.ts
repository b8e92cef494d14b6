import { createHash, randomUUID } from 'node:crypto';
import { Client as Postgres } from 'pg';
import { ENGINE_VERSION, type Job, type Report } from '@proveout/contracts';
import type { Client } from '../../support';
import { CALLER, LIFT, SLOW, TOOL_TABLE } from '../programs';
import { type Stage, expectProblem } from '../stage';

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');

export function recordsSuite(stage: Stage) {
  let shop: Client;
  let postgres: Postgres;
  let machine: string;
  let job: Job;
  let report: Report;

  const sql = async (text: string, ...values: unknown[]) =>
    (await postgres.query(text, values)).rows;
  const auditOf = async (id: string) =>
    (await sql('SELECT action FROM audit_entries WHERE subject_id = $1', id)).map(
      (row) => row.action,
    );

  /** A job that no worker takes. Its id is its number, so that the order is known. */
  async function storeJob(number: number, columns: Record<string, unknown> = {}) {
    const id = `${String(number).padStart(8, '0')}${randomUUID().slice(8)}`;
    const row = {
      ...{ id, tenant_id: shop.tenantId, status: 'done', priority: 'now', main: 'A.H' },
      ...{
        options: '{}',
        request_sha256: '',
        created_at: '2020-01-01Z',
        engine: ENGINE_VERSION,
        ...columns,
      },
    };
    const places = Object.keys(row).map((_, index) => `$${index + 1}`);
    await sql(`INSERT INTO jobs (${Object.keys(row)}) VALUES (${places})`, ...Object.values(row));
    return id;
  }

  // The slot is cut with a rapid move and too high a speed: an error and a warning.
  const MAIN = CALLER.replace('F600', 'FMAX');
  const FILES = { 'CALLER.H': MAIN, 'subs/lift.h': LIFT, 'TOOL.T': TOOL_TABLE, 'SPARE.H': LIFT };
  const PROFILE = { extends: 'generic-3axis', name: 'Mill 2', spindle: { maxRpm: 2000 } };

  beforeAll(async () => {
    shop = await stage.installation.createTenant('Records');
    postgres = new Postgres(stage.installation.databaseUrl());
    await postgres.connect();
    machine = (await (await shop.send('POST', '/v1/machines', PROFILE)).json()).id;
    job = await shop.verify(FILES, { main: 'CALLER.H', machine, resolution: 1 });
    report = await shop.get(`/v1/jobs/${job.id}/report`);
  });
  afterAll(() => postgres.end());

  test('each filter finds its jobs, for this tenant alone', async () => {
    const batch = randomUUID();
    await sql(
      `INSERT INTO batches (id, tenant_id, name, request_sha256) VALUES ($1, $2, '', '')`,
      ...[batch, shop.tenantId],
    );
    const labels = { order: '47:11', part: 'Fuß' };
    const a = await storeJob(1, { labels, verdict: 'warn', main: 'x/50%_Lid.H', batch_id: batch });
    const b = await storeJob(2, {
      labels: { order: '47:11' },
      priority: 'overnight',
      main: '50ab',
    });
    const c = await storeJob(3, { status: 'failed', external_id: 'E', created_at: '2020-01-02Z' });
    const d = await storeJob(4, { signed_off_at: new Date(), machine_name: 'generic-4axis' });
    const found = async (query: string, client = shop) =>
      (await client.get(`/v1/jobs?${encodeURI(query)}`)).data.map(({ id }: Job) => id);
    const expected = {
      'status=failed': [c],
      'verdict=warn': [a],
      'externalId=E': [c],
      'label=order:47:11': [b, a],
      [`label=order:47:11&cursor=${b}`]: [a],
      'label=order:47:11&label=part:Fuß': [a],
      'label=order:1&label=order:47:11': [],
      [`batchId=${batch}`]: [a],
      [`machine=${machine}`]: [job.id],
      'machine=generic-4axis': [d],
      'priority=overnight': [b],
      'signedOff=true': [d],
      'signedOff=false&createdBefore=2020-01-02': [b, a],
      'createdFrom=2020-01-01T19:00:00-05:00&createdBefore=2021-01-01': [c],
      'search=lid.h': [a],
      'search=50%_': [a],
    };
    for (const [query, ids] of Object.entries(expected)) {
      expect([query, await found(query)]).toEqual([query, ids]);
    }
    expect(await found('label=order:47:11', stage.rival)).toEqual([]);
    await expectProblem(shop.request('/v1/jobs?label=order'), 400, /NAME:VALUE/);
    await expectProblem(shop.request('/v1/jobs?createdFrom=today'), 400, /createdFrom.*a date/);
  });

  test('a report comes in the format that the query or Accept names', async () => {
    const ask = (query: string, accept = '*/*') =>
      shop.request(`/v1/jobs/${job.id}/report${query}`, { headers: { accept } });
    const textOf = async (query: string, accept?: string) => (await ask(query, accept)).text();
    const pdf = await ask('?format=pdf', 'application/json');
    expect(pdf.headers.get('content-disposition')).toBe('attachment; filename="CALLER.pdf"');
    expect(await pdf.text()).toMatch(/^%PDF[^]*\/Subtype \/Image/);
    expect(await textOf('', 'text/csv')).toContain('"fail","error","rapid-into-stock"');
    expect(await textOf('', 'application/xml')).toBe(await textOf('?format=junit'));
    expect(await textOf('?format=junit')).toContain('<failure message="The verdict is fail.">');
    for (const accept of [
      'application/json; charset=UTF-8',
      'text/html,application/xml,*/*;q=.8',
    ]) {
      expect(JSON.parse(await textOf('', accept))).toEqual(report);
    }
    await expectProblem(ask('', 'image/png'), 406, /application\/pdf/);
    await expectProblem(ask('?format=doc'), 400, /format/);
  });

  describe('looking a verdict up', () => {
    const lift = { name: 'TNC:\\SUBS\\LIFT.H', sha256: sha256(LIFT) };
    const table = { name: 'TOOL.T', sha256: sha256(TOOL_TABLE) };
    const ask = (changes = {}, client = shop) => {
      const question = { machine, sha256: sha256(MAIN).toUpperCase(), files: [lift, table] };
      return client.send('POST', '/v1/verdicts/look-up', { ...question, ...changes });
    };
    const answer = async (changes = {}) => (await ask(changes)).json();

    test('gives that of the job that read these files, and whether its machine has changed', async () => {
      expect(await answer()).toMatchObject({
        verdict: 'fail',
        standing: 'blocked',
        jobId: job.id,
        machine: { id: machine, version: 1, isLatest: true },
        librariesAreLatest: true,
        skippedChecks: expect.arrayContaining([{ name: 'holder', reason: expect.any(String) }]),
      });
      await shop.send('PUT', `/v1/machines/${machine}`, PROFILE);
      expect((await answer()).machine).toMatchObject({ version: 1, isLatest: false });
    });

    test('gives none for anything else, and names the file', async () => {
      const spare = { name: 'SPARE.H', sha256: sha256(LIFT) };
      const cases = [
        [{ files: [{ ...lift, sha256: sha256('') }, table] }, /LIFT\.H differs/],
        [{ files: [lift] }, /TOOL\.T was part/],
        [{ files: [lift, table, spare] }, /SPARE\.H was not part/],
        [{ sha256: sha256(LIFT), files: [] }, /no finished job/],
        [{ machine: 'generic-3axis' }, /no finished job/],
      ] as const;
      for (const [changes, detail] of cases) {
        const expected = { verdict: 'not-verified', detail: expect.stringMatching(detail) };
        expect(await answer(changes)).toMatchObject(expected);
      }
      await expectProblem(ask({}, stage.rival), 404, /no machine/);
      await expectProblem(ask({ sha256: 'abc' }), 400, /64 hex/);
    });

    test('takes the newest job that matches, not the newest of that program', async () => {
      const main = { name: 'M.H', sha256: sha256('M') };
      const ids = [];
      for (const [verdict, sub] of [
        ['pass', 'a'],
        ['fail', 'a'],
        ['pass', 'b'],
      ]) {
        const id: string = await storeJob(10 + ids.length, { main_sha256: main.sha256 });
        const inputs = [main, { name: 'S.H', sha256: sha256(sub) }];
        const json = JSON.stringify({
          ...report,
          verdict,
          inputs,
          machine: { name: 'generic-3axis' },
        });
        await sql('INSERT INTO reports VALUES ($1, $2, $3)', shop.tenantId, id, json);
        ids.push(id);
      }
      const files = [{ name: 'S.H', sha256: sha256('a') }];
      const question = { machine: 'generic-3axis', sha256: main.sha256, files };
      expect(await answer(question)).toMatchObject({ verdict: 'fail', jobId: ids[1] });
      expect((await answer({ ...question, machine: 'generic-4axis' })).verdict).toBe(
        'not-verified',
      );
    });
  });

  test('a job is signed off while every error and warning is accepted, and keeps its verdict', async () => {
    const path = `/v1/jobs/${job.id}/acceptances`;
    const accept = (finding: unknown, reason = 'Wax blank') =>
      shop.send('PUT', `${path}/${finding}`, { reason });
    const { open } = await shop.get(path);
    expect(open.map((index: number) => report.findings[index].code)).toEqual(
      expect.arrayContaining(['rapid-into-stock', 'spindle-limit']),
    );
    await expectProblem(accept(open[0], ' '), 400, /say why/);
    await expectProblem(accept(99), 404, /no finding 99/);
    expect(await (await accept(open[0])).json()).toMatchObject({ signedOff: null });

    await Promise.all([...open, ...open].map((finding) => accept(finding)));
    const { data, signedOff } = await shop.get(path);
    expect(data).toMatchObject(open.map((finding: number) => ({ finding, reason: 'Wax blank' })));
    expect(signedOff.by).toBe(data[0].acceptedBy);
    expect(await shop.get(`/v1/jobs/${job.id}`)).toEqual({
      ...job,
      signedOff,
      stale: expect.any(Array),
    });
    expect(await shop.get(`/v1/jobs/${job.id}/report`)).toEqual(report);
    expect((await auditOf(job.id)).filter((action) => action === 'job.signed-off')).toHaveLength(1);

    const withdrawn = await shop.send('DELETE', `${path}/${open[1]}`);
    expect(await withdrawn.json()).toMatchObject({ open: [open[1]], signedOff: null });
    expect(await shop.get(`/v1/jobs/${job.id}`)).toEqual({ ...job, stale: expect.any(Array) });
  });

  test('events follow a running job to its end, which deleting it brings about once', async () => {
    const { id } = await shop.submit(SLOW.files, SLOW.options);
    await shop.reached(id, 'running');
    const stream = await shop.request(`/v1/jobs/${id}/events`);
    const cancel = () => shop.send('POST', `/v1/jobs/${id}/cancel`);
    const [deleted] = await Promise.all([
      shop.send('DELETE', `/v1/jobs/${id}`),
      cancel(),
      cancel(),
    ]);
    expect(deleted.status).toBe(204);
    expect(await stream.text()).toMatch(
      /^(event: progress\ndata: .*"running".*\n\n)+event: end\ndata: .*"cancelled".*\n\n$/,
    );
    const ends = (await auditOf(id)).filter((action) => /cancelled|deleted/.test(action));
    expect(ends.sort()).toEqual(['job.cancelled', 'job.deleted']);
  });

  test('deleting a job removes its rows and objects', async () => {
    const path = `/v1/jobs/${job.id}`;
    await expectProblem(stage.rival.send('DELETE', path), 404, /no job/);
    expect((await shop.request(`${path}/artifacts/subs/lift.h`)).status).toBe(200);
    expect((await shop.send('DELETE', path)).status).toBe(204);
    await expectProblem(shop.send('DELETE', path), 404, /no job/);
    for (const table of ['reports', 'artifacts', 'acceptances']) {
      expect(await sql(`SELECT FROM ${table} WHERE job_id = $1`, job.id)).toEqual([]);
    }
    // With its rows put back, the API itself shows that the store no longer has the file.
    await storeJob(0, { id: job.id });
    await sql(
      `INSERT INTO artifacts (tenant_id, job_id, name, size_bytes, sha256) VALUES ($1, $2, 'A', 1, $3)`,
      ...[shop.tenantId, job.id, sha256(LIFT)],
    );
    expect((await shop.request(`${path}/artifacts/A`)).ok).toBe(false);
  });
}
