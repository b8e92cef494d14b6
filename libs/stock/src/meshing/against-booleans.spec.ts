import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { add, lerp, normalize, volumeOfMesh } from '@proveout/geometry';
import fc from 'fast-check';
import { Stock, Sweeps } from '..';
import { cornersOf, faultyEdges, normalOf, pierce, spreadOver } from './testing/inspect';

const SIZE = [16, 12, 8];
const BLANK_MM3 = 16 * 12 * 8;
const TOOL_LENGTH_MM = 20;
const FILM_MM = 0.005;

const shank = (radius, bottomMm) => ({
  kind: 'cone',
  bottomMm,
  topMm: TOOL_LENGTH_MM,
  bottomRadiusMm: radius,
  topRadiusMm: radius,
});

/** Each tool twice: as bands for the stock, and as (radius, height) points for the oracle. */
const pointed = (radius, tipRadius, heightMm) => ({
  solid: [
    { ...shank(radius, 0), topMm: heightMm, bottomRadiusMm: tipRadius },
    shank(radius, heightMm),
  ],
  outline: [
    [tipRadius, 0],
    [radius, heightMm],
    [radius, TOOL_LENGTH_MM],
  ],
});

const rounded = (radius, corner) => ({
  solid: [
    {
      kind: 'torus',
      bottomMm: 0,
      topMm: corner,
      centreMm: corner,
      ringRadiusMm: radius - corner,
      tubeRadiusMm: corner,
    },
    shank(radius, corner),
  ],
  outline: Array.from({ length: 25 }, (_, n) => (n * Math.PI) / 48)
    .map((angle) => [radius - corner * (1 - Math.sin(angle)), corner * (1 - Math.cos(angle))])
    .concat([[radius, TOOL_LENGTH_MM]]),
});

const TOOLS = [pointed(2, 2, 1), pointed(2.5, 0, 1.5), rounded(2, 2), rounded(3, 1)];

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const point = fc.tuple(between(0, 16), between(0, 12), between(1, 7));
const randomCut = fc
  .record({
    tool: fc.constantFrom(...TOOLS),
    axis: fc.oneof(
      fc.constant([0, 0, 1]),
      fc.tuple(between(-1, 1), between(-1, 1), fc.constant(1)).map(normalize),
    ),
    from: point,
    to: point,
    kept: fc.constantFrom([], [2], [0, 1], [1, 2]),
  })
  // Level moves, plunges and paraxial moves are the common ones, and chance would never give them.
  .map(({ tool, to, kept, ...rest }) => ({
    ...tool,
    ...rest,
    to: to.map((part, axis) => (kept.includes(axis) ? rest.from[axis] : part)),
  }));

const turningCut = fc
  .tuple(randomCut, between(-0.06, 0.06), between(0.05, 0.08))
  .map(([cut, x, y]) => ({ ...cut, endAxis: normalize(add(cut.axis, [x, y, 0])) }));

const jobsOf = (cut, maxLength, numRuns) =>
  fc
    .sample(fc.array(cut, { minLength: 2, maxLength }), { seed: 2, numRuns, unbiased: true })
    .map((cuts) => ({ size: SIZE, cuts }));

const jobs = [...jobsOf(randomCut, 4, 6), ...jobsOf(turningCut, 2, 2)];

const TURNING_STEPS = 12;

async function simulate(cuts) {
  const stock = await Stock.create({ kind: 'box', min: [0, 0, 0], max: SIZE }, 0.25);
  cuts.forEach(({ solid, axis, endAxis, from, to }, index) => {
    const sweeps = new Sweeps(1);
    const poseAt = (step) => ({
      tip: lerp(from, to, step / TURNING_STEPS),
      direction: normalize(lerp(axis, endAxis, step / TURNING_STEPS)),
    });
    if (!endAxis) sweeps.add(from, to, index + 1);
    for (let step = 0; endAxis && step < TURNING_STEPS; step++) {
      sweeps.addBetween(poseAt(step), poseAt(step + 1), index + 1);
    }
    stock.cut({ solid, axis }, sweeps);
  });
  return stock.mesh();
}

/** How far the mesh is from the exact surface, square to it, at points spread over that surface. */
function surfaceErrorsMm(mesh, exact) {
  const [found, expected] = [mesh, exact].map(cornersOf);
  return spreadOver(SIZE, 300).flatMap((through, n) => {
    const hits = pierce(found, through, n % 3);
    return pierce(expected, through, n % 3).flatMap(({ at, enters, triangle }, index, all) => {
      // The stock drops films on purpose, such as the last microns of a feather edge.
      const beside = [all[index - 1], all[index + 1]];
      if (beside.some((hit) => hit && Math.abs(hit.at - at) < FILM_MM)) return [];
      const squareness = Math.abs(normalize(normalOf(expected[triangle]))[n % 3]);
      const gaps = hits.filter((hit) => hit.enters === enters).map((hit) => Math.abs(hit.at - at));
      return squareness < 0.5 ? [] : [Math.min(...gaps) * squareness];
    });
  });
}

describe('random three- and five-axis cuts, against mesh booleans', () => {
  let exact;
  beforeAll(() => {
    const oracle = join(__dirname, 'testing/boolean-oracle.mjs');
    const options = { input: JSON.stringify(jobs), encoding: 'utf8', maxBuffer: 1 << 26 };
    exact = JSON.parse(execFileSync(process.execPath, [oracle], options));
  });

  it.each(jobs.map((_, index) => index))('leave the same solid in job %i', async (index) => {
    const mesh = await simulate(jobs[index].cuts);
    const removedMm3 = BLANK_MM3 - exact[index].volumeMm3;
    const errorsMm = surfaceErrorsMm(mesh, exact[index]);
    expect(faultyEdges(mesh)).toBe(0);
    expect(Math.abs((BLANK_MM3 - volumeOfMesh(mesh)) / removedMm3 - 1)).toBeLessThan(0.005);
    expect(errorsMm.length).toBeGreaterThan(400);
    // The few others lie on tips and knife edges that end between two rays.
    expect(errorsMm.filter((error) => error > 0.02).length).toBeLessThan(errorsMm.length * 0.005);
  });
});
