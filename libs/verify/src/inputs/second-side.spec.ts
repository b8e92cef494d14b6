import {
  boundsOfMesh,
  closureOf,
  distance,
  dot,
  invert,
  lerp,
  meshOfBox,
  placeMesh,
  poseOfPlacement,
  subtract,
  type Vec3,
  readStl,
  volumeOfMesh,
  writeStl,
} from '@proveout/geometry';
import { verify } from '..';
import { isFault, milling } from '../testing/verify-text';

const FLIP = { flip: 'x', datum: { x: 'left', y: 'front', z: 'top' } };

/** The body starts at block 6. */
async function run(body, setup = {}, meshes = {}, resolutionMm = 0.5) {
  const files = { 'JOB.H': new TextEncoder().encode(milling(body)), ...meshes };
  const { report, artifacts } = await verify({
    main: 'JOB.H',
    files: { names: () => Object.keys(files), read: (name) => files[name] },
    setup,
    resolutionMm,
    frames: false,
  });
  const stl = artifacts[0].bytes;
  const faults = report.findings.filter(isFault).map(({ code, block }) => `${code}@${block}`);
  return { report, faults, stl, mesh: readStl(stl).mesh };
}

/** Three blocks; the third cuts, along X. */
const pass = (y, z) => `L X-10 Y${y} FMAX\nL Z${z} F500\nL X+70\nL Z+30 FMAX\n`;
const boxStl = (min, max) => writeStl(meshOfBox({ min, max }));
const second = (stl, body, placement = FLIP, more = {}, meshes = {}) =>
  run(body, { stock: { stl: 'one.stl', placement }, ...more }, { 'one.stl': stl, ...meshes });

describe('a groove 8 wide and 12.3 deep at Y10.1, turned over', () => {
  let first;
  beforeAll(async () => (first = await run(pass('+10.1', '-12.3'))));

  test('has its volume, and leaves a wall of 0.3 mm against a groove from the other side', async () => {
    // The first groove now lies from Y25.9 to Y33.9, below Z-7.7.
    const { report, faults, mesh } = await second(first.stl, pass('+21.6', '-15'));
    expect(faults).toEqual([]);
    expect(report.stock.initialMm3).toBeCloseTo(60 * (800 - 8 * 12.3), 0);
    expect(volumeOfMesh(mesh)).toBeCloseTo(60 * (800 - 8 * 12.3 - 8 * 15), 0);
    const inner = mesh.positions.filter((mm, at) => at % 3 === 1 && mm > 20 && mm < 30);
    const faces = new Set([...inner].map((mm) => mm.toFixed(3)));
    expect([...faces].sort()).toEqual(['25.600', '25.900']);
  });

  test('lets a rapid through where the first side has cut, and not beside it', async () => {
    const through = (y) => `${pass(y, '-8')}L X+30 FMAX\nL Z-25 FMAX`;
    const tools = [{ number: 1, radius: 3.9 }];
    expect((await second(first.stl, through('+29.9'), FLIP, { tools })).faults).not.toContain(
      'rapid-into-stock@11',
    );
    expect((await second(first.stl, through('+10.1'), FLIP, { tools })).faults).toContain(
      'rapid-into-stock@11',
    );
  });
});

describe('a face sculpted with a ball', () => {
  const tips = Array.from({ length: 12 * 13 }, (_, index): Vec3 => {
    const [row, step] = [Math.floor(index / 13), index % 13];
    const z = -4 + 2 * Math.sin(step / 2) * Math.cos(row / 3);
    return [5 * (row % 2 ? 12 - step : step), (33 * row) / 10, Number(z.toFixed(3))];
  });
  /** From the surface that the ball sweeps. */
  function errorMm([x, y, z]: Vec3) {
    const point: Vec3 = [x, y, z - 4];
    const distances = tips.slice(1).map((to, index) => {
      const way = subtract(to, tips[index]);
      const share = dot(subtract(point, tips[index]), way) / dot(way, way);
      return distance(point, lerp(tips[index], to, Math.max(0, Math.min(1, share))));
    });
    return Math.abs(Math.min(...distances) - 4);
  }
  let first;
  beforeAll(async () => {
    const blocks = tips.map(([x, y, z]) => `L X+${x} Y+${y} Z${z} F900`);
    first = await run(blocks.join('\n'), { tools: [{ number: 1, shape: 'ball', radius: 4 }] });
  });

  test('has no tip above the blank, which would shift the next datum', () => {
    expect(boundsOfMesh(first.mesh).max[2]).toBeCloseTo(0, 2);
  });

  test.each([FLIP, { turn: [163, 21, -37], move: [300.3, -200.1, 7] }])(
    'is still that face after %j',
    async (placement) => {
      const { mesh } = await second(first.stl, '', placement);
      expect(closureOf(mesh)).toMatchObject({ openEdges: 0, isOriented: true });
      expect(volumeOfMesh(mesh) / volumeOfMesh(first.mesh)).toBeCloseTo(1, 3);
      const { positions } = placeMesh(mesh, invert(poseOfPlacement(first.mesh, placement)));
      const errorsMm = [];
      for (let at = 0; at < positions.length; at += 3 * 17) {
        const [x, y, z] = positions.subarray(at, at + 3);
        if (x > 6 && x < 54 && y > 5 && y < 35 && z > -10) errorsMm.push(errorMm([x, y, z]));
      }
      expect(errorsMm.length).toBeGreaterThan(300);
      expect(errorsMm.sort((a, b) => b - a)[Math.floor(errorsMm.length / 100)]).toBeLessThan(0.02);
    },
  );
});

test('a design model moves with the stock, not by its own box, and the report says where to', async () => {
  const meshes = { 'part.stl': boxStl([0, 0, -18], [60, 40, 0]) };
  const stock = boxStl([0, 0, -20], [60, 40, 0]);
  const faced = [4, 12, 20, 28, 36].map((y) => pass(`+${y}`, '-2')).join('');
  const withDesign = (design) =>
    second(stock, faced, FLIP, { design: { stl: 'part.stl', ...design } }, meshes);
  const { report } = await withDesign({ movesWithStock: true });
  expect(report.design).toMatchObject({ maxGougeMm: 0, maxExcessMm: 0 });
  expect(report.design.placement).toEqual({ turn: [180, 0, 0], move: [0, 40, -20] });
  expect((await withDesign({ placement: report.design.placement })).faults).toEqual([]);
  expect((await withDesign({ placement: FLIP })).report.design.maxGougeMm).toBe(2);
});

test("a fixture's offset acts after its placement", async () => {
  const meshes = { 'post.stl': boxStl([0, 0, 0], [50, 4, 4]) };
  const faultsAt = async (placement) => {
    const fixtures = [{ stl: 'post.stl', placement, offset: [70, 18, -20] }];
    return (await run('L X+0 Y+20 FMAX\nL Z+10 FMAX\nL X+90 F500', { fixtures }, meshes)).faults;
  };
  expect(await faultsAt(undefined)).toEqual([]);
  expect(await faultsAt({ turn: [0, -90, 0] })).toEqual(['fixture-collision@8']);
});

test.each([
  [{ verdict: 'pass' }, 'pass'],
  [{ verdict: 'warn' }, 'pass'],
  [{ verdict: 'warn', hadUncertainStock: true }, 'warn'],
  [{ verdict: 'incomplete' }, 'warn'],
  [{ verdict: 'fail' }, 'warn'],
])('stock left by a run of %j gives a %s', async (outcome, verdict) => {
  const stock = { stl: 'one.stl', leftBy: { program: 'OP1.H', ...outcome } };
  const meshes = { 'one.stl': boxStl([0, 0, -20], [60, 40, 0]) };
  const { report } = await run(pass('+20', '-2'), { stock }, meshes);
  expect(report.verdict).toBe(verdict);
  expect(report.assumptions.join()).toContain('left by OP1.H');
});
