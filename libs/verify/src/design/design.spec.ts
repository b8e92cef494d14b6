import { meshOfBox, writeStl } from '@proveout/geometry';
import { verify } from '..';
import { milling } from '../testing/verify-text';

const WHOLE_BLANK = { min: [0, 0, -20], max: [60, 40, 0] };
const FACED = { min: [0, 0, -20], max: [60, 40, -2] };

function stlOf(...boxes) {
  const meshes = boxes.map(meshOfBox);
  return writeStl({
    positions: Float32Array.from(meshes.flatMap(({ positions }) => [...positions])),
    triangles: Uint32Array.from(
      meshes.flatMap(({ triangles }, box) => [...triangles].map((vertex) => vertex + 8 * box)),
    ),
  });
}

function run(body, stl, tool = {}, more = {}) {
  const files = { 'JOB.H': new TextEncoder().encode(milling(body)), 'part.stl': stl };
  return verify({
    main: 'JOB.H',
    files: { names: () => Object.keys(files), read: (name) => files[name] },
    setup: { design: { stl: 'part.stl' }, tools: [{ number: 1, radius: 4, ...tool }] },
    resolutionMm: 0.5,
    frames: false,
    ...more,
  });
}

const reportOf = async (...args: Parameters<typeof run>) => (await run(...args)).report;
const designFaults = ({ findings }) =>
  findings
    .filter(({ code }) => ['gouge', 'excess'].includes(code))
    .map(({ code, block }) => `${code}@${block}`);

/** Blocks 6 to 8, with a cutter wider than the blank. */
const face = (z, stl = stlOf(FACED), more = {}) =>
  run(`L X-40 Y+20 FMAX\nL Z${z} F500\nL X+100`, stl, { radius: 30 }, more);
/** Three blocks; the second cuts. */
const plunge = (x, y, z) => `L X+${x} Y+${y} FMAX\nL Z${z} F100\nL Z+30 FMAX\n`;

test.each([
  [-2, 0, 0, []],
  [-2.04, 0.04, 0, []],
  [-2.05, 0.05, 0, []],
  [-2.06, 0.06, 0, ['gouge@8']],
  [-1.96, 0, 0.04, []],
  [-1.9, 0, 0.1, ['excess@8']],
])('a floor at Z%d, against one at Z-2', async (z, gougeMm, excessMm, faults) => {
  const { report } = await face(z);
  expect(report.design).toMatchObject({ maxGougeMm: gougeMm, maxExcessMm: excessMm });
  expect(designFaults(report)).toEqual(faults);
  expect(report.checks).toContainEqual({ name: 'design', ran: true });
});

test('each gouge is a region of its own, with its block and its area', async () => {
  const report = await reportOf(plunge(15, 20, -0.3) + plunge(45, 20, -1), stlOf(WHOLE_BLANK));
  expect(report.verdict).toBe('fail');
  expect(designFaults(report)).toEqual(['gouge@10', 'gouge@7']);
  const [deep, shallow] = report.design.regions;
  expect(deep).toMatchObject({ depthMm: 1, cutBy: { block: 10, tool: 1 } });
  expect(shallow).toMatchObject({ depthMm: 0.3, cutBy: { block: 7 } });
  const floorAndWallMm2 = Math.PI * 4 ** 2 + 2 * Math.PI * 4 * 0.95;
  expect(Math.abs(deep.areaMm2 / floorAndWallMm2 - 1)).toBeLessThan(0.05);
  expect(Math.hypot(deep.position[0] - 45, deep.position[1] - 20)).toBeLessThanOrEqual(4.01);
});

test("a drill's tip is measured although no ray meets it", async () => {
  const drill = { shape: 'drill', tipAngle: 118 };
  const report = await reportOf(plunge(30.13, 20.07, -1.5), stlOf(WHOLE_BLANK), drill);
  expect(Math.abs(report.design.maxGougeMm - 1.5)).toBeLessThan(0.02);
});

test('excess on three faces is greatest at their corner', async () => {
  const report = await reportOf('', stlOf({ min: [0, 0, -20], max: [58, 37, -6] }));
  expect(report.design.maxExcessMm).toBeCloseTo(Math.hypot(2, 3, 6), 2);
  expect(report.design.regions).toMatchObject([{ kind: 'excess', position: [60, 40, 0] }]);
  expect(report.design.regions[0].cutBy).toBeUndefined();
});

test('a blank that is too small is a gouge with no block to blame', async () => {
  const report = await reportOf('', stlOf({ min: [0, 0, -20], max: [61, 40, 0] }));
  expect(designFaults(report)).toEqual(['gouge@0']);
  expect(report.findings.at(-1).message).toContain('falls 1.0 mm short');
});

test('a rib that is cut off is found, though it is thinner than the tolerance', async () => {
  const rib = { min: [30, 10, -2], max: [30.04, 30, 0] };
  const { report } = await face(-2, stlOf(FACED, rib));
  expect(designFaults(report)).toEqual(['gouge@8']);
  expect(report.design.maxGougeMm).toBeCloseTo(2, 2);
});

test('a model of touching bodies passes when it is met', async () => {
  const halves = [
    { ...FACED, max: [30, 40, -2] },
    { ...FACED, min: [30, 0, -20] },
  ];
  expect(designFaults((await face(-2, stlOf(...halves))).report)).toEqual([]);
});

test.each([
  ['stands on', { min: [10, 10, -2], max: [50, 30, -1.7] }],
  ['overlaps', { min: [0, 0, -5], max: [60, 40, -1.7] }],
])('a thin body that %s another is missed when it is faced off', async (_, pad) => {
  const { report } = await face(-2, stlOf(FACED, pad));
  expect(designFaults(report)).toEqual(['gouge@8']);
  expect(report.design.maxGougeMm).toBeCloseTo(0.3, 2);
});

test('a slot between bodies passes when its floor and a wall are just in tolerance', async () => {
  const model = stlOf(
    { min: [0, 0, -20], max: [60, 40, -4] },
    { min: [0, 0, -4], max: [26, 40, 0] },
    { min: [34, 0, -4], max: [60, 40, 0] },
  );
  const report = await reportOf('L X+30.04 Y-10 FMAX\nL Z-4.04 F500\nL Y+50', model);
  expect(designFaults(report)).toEqual([]);
});

test('a part that is cut away altogether fails', async () => {
  expect(designFaults((await face(-21)).report)).toEqual(['gouge@0']);
});

test('the colour map is drawn, and written for viewers', async () => {
  const { report, artifacts } = await face(-2.2, undefined, { frames: true, glb: true });
  const names = artifacts.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['deviation.glb', report.findings.at(-1).frame]));
  expect(report.frames.map(({ caption }) => caption)).toContain('Against the design');
});

test('a model with a hole, and a model for a pallet table, are refused', async () => {
  const { positions, triangles } = meshOfBox(FACED);
  const open = writeStl({ positions, triangles: triangles.subarray(3) });
  await expect(face(-2, open)).rejects.toThrow(
    'part.stl cannot be a design model: it is not closed',
  );
  await expect(face(-2, undefined, { main: 'PALLET.P' })).rejects.toThrow('not for a pallet table');
});
