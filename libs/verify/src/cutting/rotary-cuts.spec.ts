import { advance, distance, dot, normalize, subtract } from '@proveout/geometry';
import { Mechanism, resolveMachine, RotaryPath } from '@proveout/machine';
import { assembleTool, HOME_ANGLES } from '@proveout/moves';
import { Stock } from '@proveout/stock';
import fc from 'fast-check';
import { STANDING_CHECKS } from '../checks/contact-checks';
import { RotarySteps } from './rotary-steps';
import { Workpiece } from './workpiece';

const MOUNTING = { axis: 'z', lengthMm: 0 } as const;
const BLOCK = { kind: 'box', min: [-10, -10, -10], max: [10, 10, 0] } as const;

function mount(machine, geometry, angles = HOME_ANGLES) {
  const mechanism = new Mechanism(resolveMachine(machine));
  const directionAt = (at) => mechanism.toolDirection(at, 'z');
  const pathOf = (move) => new RotaryPath(move, mechanism, MOUNTING);
  return {
    assembly: assembleTool(geometry),
    axis: directionAt(angles),
    mark: 1,
    directionAt,
    pathOf,
  };
}

const rotary = (path, from, to, fromAngles, toAngles) => ({
  kind: 'rotary',
  origin: { file: 'TURN.H', line: 1, block: 0 },
  path,
  from,
  to,
  fromAngles: { ...HOME_ANGLES, ...fromAngles },
  toAngles: { ...HOME_ANGLES, ...toAngles },
});

/** Cuts, and returns each place where a ray meets a cut face. */
async function cutPoints(blank, tool, move) {
  const create = jest.spyOn(Stock, 'create');
  const workpiece = await Workpiece.create(blank, 0.5);
  expect([...workpiece.cut([move], tool, [])]).toEqual([]);
  const { grid, families } = (await create.mock.results[0].value).rays();
  create.mockRestore();
  const points = families.flatMap(({ firstEnd, positionsMm, marks }, w) => {
    const [u, v] = [(w + 1) % 3, (w + 2) % 3];
    const found = [];
    for (let ray = 0; ray < firstEnd.length - 1; ray++) {
      for (let end = firstEnd[ray]; end < firstEnd[ray + 1]; end++) {
        const point = [...grid.origin];
        point[u] += (ray % grid.counts[u]) * grid.spacingMm;
        point[v] += Math.floor(ray / grid.counts[u]) * grid.spacingMm;
        point[w] += positionsMm[end];
        if (marks[end] !== 0) found.push(point);
      }
    }
    return found;
  });
  return { workpiece, points };
}

/** The signed distance to an endless end mill with round corners. */
function distanceToTool(point, { tip, direction }, { radius, cornerRadius }) {
  const height = dot(subtract(point, tip), direction);
  const out = distance(point, advance(tip, direction, height)) - radius + cornerRadius;
  const down = cornerRadius - height;
  const outside = Math.hypot(Math.max(out, 0), Math.max(down, 0));
  return outside + Math.min(0, Math.max(out, down)) - cornerRadius;
}

describe('rotary moves', () => {
  it('turn a groove whose floor is round', async () => {
    const bar = { kind: 'cylinder', axis: 'x', radiusMm: 25, fromMm: -6, toMm: 6 };
    const move = rotary('axes', [0, 0, 22], [0, 0, 22], {}, { A: 360 });
    const { workpiece, points } = await cutPoints(bar, mount('generic-4axis', { radius: 3 }), move);
    const floor = points.filter(([x]) => Math.abs(x) < 2.9);
    expect(floor.length).toBeGreaterThan(1500);
    for (const [, y, z] of floor) expect(Math.abs(Math.hypot(y, z) - 22)).toBeLessThan(0.005);
    const grooveMm3 = 6 * Math.PI * (25 ** 2 - 22 ** 2);
    expect(workpiece.measureRemovedMm3() / grooveMm3).toBeCloseTo(1, 2);
  });

  const within = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
  const tip = fc.tuple(within(-5, 5), within(-5, 5), within(-6, -2));
  const angles = fc.record({ A: within(-35, 35), C: within(-60, 60) });
  const motions = fc.sample(fc.tuple(tip, tip, angles, angles), {
    seed: 4,
    numRuns: 9,
    unbiased: true,
  });

  it.each(motions.map((_, index) => index))('cut to 0.005 mm of true motion %i', async (index) => {
    const geometry = { radius: 3, cornerRadius: [0, 1, 3][index % 3] };
    const move = rotary(['tip', 'axes', 'vector'][Math.floor(index / 3)], ...motions[index]);
    const tool = mount('generic-5axis-ac-table', geometry, move.fromAngles);
    const { points } = await cutPoints(BLOCK, tool, move);
    const path = tool.pathOf(move);
    const poses = Array.from({ length: 4001 }, (_, n) => path.poseAt(n / 4000));
    const errorsMm = points
      .filter((_, n) => n % Math.ceil(points.length / 60) === 0)
      .map((point) => Math.min(...poses.map((pose) => distanceToTool(point, pose, geometry))));
    expect(errorsMm.length).toBeGreaterThan(30);
    expect(Math.max(...errorsMm.map(Math.abs))).toBeLessThan(0.005);
  });

  it('make no sweeps of a swing through the air', () => {
    const tool = mount('generic-4axis', { radius: 3 });
    const move = rotary('axes', [0, 0, 100], [0, 0, 100], {}, { A: 3600 });
    const pose = { tip: move.from, direction: tool.axis };
    expect([...new RotarySteps(tool, BLOCK).of(move, pose, pose)]).toEqual([]);
  });

  // The tip stays 10 mm deep. The holder's rim is 20 up and 10 out, so it sinks to the top face at
  // 20 cos A - 10 sin A = 10, which is 36.87 degrees.
  it.each([
    [36.6, []],
    [50, ['holder']],
  ])('find the holder in a swivel to A%d: %j', async (A, parts) => {
    const geometry = { radius: 3, stickOut: 20, holder: [{ radius: 10, length: 30 }] };
    const workpiece = await Workpiece.create(
      { ...BLOCK, min: [-15, -30, -15], max: [15, 30, 0] },
      0.25,
    );
    const move = rotary('tip', [0, 0, -10], [0, 0, -10], {}, { A });
    const hits = [...workpiece.cut([move], mount('generic-4axis', geometry), STANDING_CHECKS)];
    expect(hits.map(({ check }) => check.part)).toEqual(parts);
    for (const { direction } of hits) {
      expect(distance(direction, normalize([0, -3, 4]))).toBeLessThan(0.01);
    }
  });
});
