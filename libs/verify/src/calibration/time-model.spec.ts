import { resolveMachine } from '@proveout/machine';
import { milling, requestOf } from '../testing/verify-text';
import { withDryRun } from './dry-run';
import { HIDDEN, profileWith, provedTimeS } from './testing/simulated-shop';
import { TimeModel } from './time-model';

const [generic, slow] = [{}, profileWith(HIDDEN)];

const modelOf = (program: string, otherFiles = {}, main = 'JOB.H') =>
  withDryRun(
    requestOf(program, { main, machine: generic }, otherFiles),
    (run) => new TimeModel(run, resolveMachine(generic)),
  );

test('excerpts of a long job tell its time on another machine', async () => {
  const wave = Array.from(
    { length: 12_000 },
    (_, at) => `L X${(at / 10).toFixed(1)} Y${(3 * Math.sin(at / 50)).toFixed(3)} F3000`,
  );
  const hops = Array.from({ length: 600 }, (_, at) => `L X${(at % 2) * 20} Y${at % 7} FMAX`);
  const program = milling([...wave, ...hops].join('\n'));
  const model = await modelOf(program);
  expect(model.isWhole).toBe(false);
  const exactS = await provedTimeS(program, slow);
  expect(exactS / model.time.totalS).toBeGreaterThan(1.4);
  expect(Math.abs(model.totalS(resolveMachine(slow)) / exactS - 1)).toBeLessThan(0.02);
});

test('a job that probes is timed with what it touches', async () => {
  const program = milling(
    'M5\nL X+30 Y+20 Z+10 FMAX\nTCH PROBE 0.0 REF. PLANE Q5 Z-\nTCH PROBE 0.1 X+30 Y+20 Z+5\nQ6 = Q5 + 80\nL Z+Q6 F600',
  );
  const model = await modelOf(program);
  expect(model.time.feedS).toBeGreaterThan(7);
  expect(model.totalS(resolveMachine(slow))).toBeCloseTo(await provedTimeS(program, slow), 2);
});

test('a pallet is timed as its proof times it', async () => {
  const files = {
    'ALL.P': 'BEGIN ALL .P MM\nNR  PAL/PGM NAME\n0   PGM     JOB.H\n1   PGM     JOB.H\n[END]\n',
  };
  const program = milling('L X+0 Y+0 FMAX\nL X+100 F600');
  const model = await modelOf(program, files, 'ALL.P');
  expect(model.time).toMatchObject({ toolChangeS: 5, feedNominalS: 20 });
  expect(model.totalS(resolveMachine(slow))).toBeCloseTo(
    await provedTimeS(program, slow, files, 'ALL.P'),
    2,
  );
});
