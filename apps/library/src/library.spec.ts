import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Job, Refusal, verify } from '.';
import * as library from '.';

const CRASH = join(__dirname, '../../../examples/CRASH.H');
const QUICK = { frames: false, resolutionMm: 1, threads: 1 };
const files = { 'CRASH.H': readFileSync(CRASH, 'utf8') };

test('the library offers these names and no others', () => {
  expect(Object.keys(library).sort()).toEqual([
    'ENGINE_VERSION',
    'Job',
    'Refusal',
    'machineProfileSchema',
    'reportSchema',
    'setupSchema',
    'verify',
  ]);
});

test('a job gives one result from a folder and from memory, however often it runs', async () => {
  const job = Job.fromMemory('CRASH.H', files);
  const { report, artifacts } = await verify(job, QUICK);
  // The example has no retract before the rapid move in block 12.
  expect(report).toMatchObject({ verdict: 'fail' });
  expect(report.findings).toContainEqual(expect.objectContaining({ severity: 'error', block: 12 }));
  expect(artifacts.map(({ name }) => name)).toEqual(['stock.stl']);
  expect((await verify(job, QUICK)).report).toEqual(report);
  expect((await verify(Job.fromFolder(CRASH), QUICK)).report).toEqual(report);
});

test.each([
  [() => Job.fromMemory('OTHER.H', files), {}, /OTHER\.H is not among/],
  [() => Job.fromMemory('CRASH.H', files, { tools: 'SHOP.T' }), {}, /SHOP\.T is not among/],
  [() => Job.fromMemory('A.H', { 'A.H': 7 }), {}, /A\.H: Give a string/],
  [() => Job.fromMemory('CRASH.H', files, { setup: { datun: {} } }), {}, /setup: .*datun/],
  [() => Job.fromMemory('CRASH.H', files, { machine: { axes: 3 } }), {}, /machine profile/],
  [() => Job.fromMemory('CRASH.H', files, { machine: 'no-such' }), {}, /no-such/],
  [() => Job.fromFolder(`${CRASH}.gone`), {}, /no such file/],
  [() => Job.fromFolder(CRASH, { set: 'a.json' }), {}, /"set"/],
  [() => Job.fromFolder(CRASH), { resolutionMm: 0 }, /resolutionMm/],
  [() => CRASH, {}, /Job\.fromFolder/],
])('bad input %# is refused with its cause', async (job, options, cause) => {
  const attempt = (async () => verify(job(), options))();
  await expect(attempt).rejects.toThrow(Refusal);
  await expect(attempt).rejects.toThrow(cause);
});
