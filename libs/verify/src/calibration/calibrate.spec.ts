import type { Fit } from '@proveout/contracts';
import { milling, numbered } from '../testing/verify-text';
import { calibrate } from './calibrate';
import {
  HIDDEN,
  noise,
  profileWith,
  PROGRAMS,
  provedTimeS,
  timedJob,
} from './testing/simulated-shop';

const valuesOf = ({ values }: Fit) =>
  Object.fromEntries(values.map((each) => [each.quantity, each]));

describe('a simulated machine', () => {
  const trueS: Record<string, number> = {};
  let fit: Fit;

  beforeAll(async () => {
    for (const name in PROGRAMS)
      trueS[name] = await provedTimeS(PROGRAMS[name], profileWith(HIDDEN));
    const scatter = noise(1, 0.01);
    const jobs = Object.keys(PROGRAMS).map((name) => {
      const timesS = [0, 1, 2].map(() => trueS[name] * scatter());
      return timedJob(
        name,
        PROGRAMS[name],
        name === 'RAIL.H' ? [timesS[0], timesS[1] + 600] : timesS,
      );
    });
    fit = await calibrate({ profile: { name: 'Bay', nearMissMm: 1 }, jobs });
  }, 120_000);

  test('gives up its hidden values', () => {
    const values = valuesOf(fit);
    for (const [quantity, hidden] of Object.entries(HIDDEN)) {
      const { after, likely } = values[quantity];
      // Few of these ramps reach full acceleration, and the rapid rate can stand in for it.
      const allowed = quantity === 'accel' ? 0.5 : 0.1;
      expect(Math.abs(after / hidden - 1)).toBeLessThan(allowed);
      expect([quantity, likely!.from <= hidden && hidden <= likely!.to]).toEqual([quantity, true]);
    }
  });

  test('is predicted far better on programs that the fit did not see', () => {
    expect(fit.advice).toBe('recommended');
    expect(fit.errors!.before.biasPercent).toBeLessThan(-20);
    expect(fit.errors!.after.meanPercent).toBeLessThan(5);
  });

  test('has its one break flagged', () => {
    expect(fit.runs.filter(({ outlier }) => outlier).map(({ id }) => id)).toEqual(['RAIL.H 1']);
  });

  test('gets a profile that keeps the rest, and proves to the times that the fit promised', async () => {
    expect(fit.profile).toMatchObject({ name: 'Bay', nearMissMm: 1 });
    for (const name of ['SIEVE.H', 'WAVE.H']) {
      const { afterS } = fit.runs.find(({ program }) => program === name)!;
      expect(await provedTimeS(PROGRAMS[name], fit.profile!)).toBeCloseTo(afterS!, 2);
    }
  });
});

describe('times from a closed form', () => {
  /** Strokes from rest to rest at F600, each after a tool change. The spindle never turns. */
  function strokes(count: number, lengthMm: number) {
    const stroke = (at: number) =>
      `TOOL DEF ${at} L+0 R+1\nTOOL CALL ${at} Z\n${at === 1 ? 'L X+0 Y+0 R0 FMAX' : ''}\nL IX+${lengthMm} F600`;
    return numbered(Array.from({ length: count }, (_, at) => stroke(at + 1)).join('\n'));
  }

  const SHAPES = [
    [1, 400],
    [2, 50],
    [3, 300],
    [4, 20],
    [5, 150],
    [6, 500],
  ];

  /** A stroke that never reaches full acceleration takes L/v + 2 sqrt(v/j). */
  const jobsWith = (toolChangeS: number, factor: (at: number) => number = () => 1) =>
    SHAPES.map(([count, lengthMm], at) => {
      const timeS = count * (toolChangeS + lengthMm / 10 + 2 * Math.sqrt(10 / 50_000));
      return timedJob(`P${at}`, strokes(count, lengthMm), [timeS * factor(at)]);
    });

  test.each([5, 0])(
    'give the tool change, from %d s, and hold what they do not show',
    async (toolChangeS) => {
      const fit = await calibrate({ profile: { toolChangeS }, jobs: jobsWith(12) });
      expect(fit.profile).toEqual({ toolChangeS: expect.closeTo(12, 0.8) });
      expect(fit.values.filter(({ likely }) => likely).map(({ quantity }) => quantity)).toEqual([
        'toolChangeS',
      ]);
    },
  );

  test.each([1, 2, 3, 4])('leave a profile that is right alone, with noise %d', async (seed) => {
    const fit = await calibrate({ profile: {}, jobs: jobsWith(5, noise(seed, 0.01)) });
    expect(fit).toMatchObject({ advice: 'no-gain', profile: null });
  });

  test('are not fitted to what only one program shows', async () => {
    const spins = milling('M5\nM3\nM5\nM3\nM5\nM3\nL X+10 F600');
    const jobs = [...jobsWith(5), timedJob('SPINS', spins, [12, 12])];
    const fit = await calibrate({ profile: {}, jobs });
    const { beforeS, afterS, leftOutS } = fit.runs.at(-1)!;
    expect(afterS).toBeCloseTo(12, 0);
    expect(leftOutS).toBe(beforeS);
    expect(fit).toMatchObject({ advice: 'no-gain', profile: null });
  });

  test.each([
    ['all in minutes', () => 1 / 60],
    ['half of them for ten parts', (at: number) => (at % 2 ? 10 : 1)],
  ])('get no profile when %s', async (_, factor) => {
    const fit = await calibrate({ profile: {}, jobs: jobsWith(5, factor) });
    expect(fit).toMatchObject({ advice: 'inconsistent', profile: null });
  });

  test('are too few when they are copies, or of programs that cannot be timed', async () => {
    const jobs = [
      ...jobsWith(12).slice(0, 4),
      timedJob('COPY', strokes(1, 400).replaceAll('JOB', 'COPY'), [52]),
      timedJob('CALLS', milling('L X+10 F100\nCALL PGM LOST'), [60]),
      timedJob('STOPS', milling('L X+10 F100\nFN 14: ERROR = 1000\nL X+50'), [60]),
      timedJob('STILL', numbered('Q1 = 1'), [60]),
    ];
    const fit = await calibrate({ profile: {}, jobs });
    expect(fit).toMatchObject({ advice: 'too-few', programs: 4, errors: null, profile: null });
    expect(fit.unused.map(({ program, reason }) => `${program}: ${reason}`)).toEqual([
      expect.stringMatching(/^CALLS: .*block 7 .*LOST/),
      expect.stringMatching(/^STOPS: .*block 7 /),
      'STILL: It moves no axis.',
    ]);
  });
});
