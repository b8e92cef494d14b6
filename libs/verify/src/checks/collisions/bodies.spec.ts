import { boundsOfMesh, meshOfBox, placeMesh, rotation, type Vec3 } from '@proveout/geometry';
import { BLANK, faultsOf, numbered, reportOf } from '../../testing/verify-text';
import { fixtureMeshes } from '.';
import { bench, boxFile } from './testing/bench';

const NOSE = { name: 'nose', on: 'Z', cylinder: { axis: 'z', radius: 40, from: 0, to: 200 } };

/** Its top is at Z-20 of the blank. */
const TABLE = { name: 'table', on: 'bed', box: { min: [-500, -500, -400], max: [500, 500, -320] } };

/** From X200 of the blank, up to Z300. */
const COLUMN = { name: 'column', on: 'bed', box: { min: [300, -500, -320], max: [400, 500, 0] } };

const datum = [100, 0, -300];
const codesOf = (sightings) => sightings.map(({ code }) => code);

describe('on a line', () => {
  it('the tool meets the table', () => {
    const plunge = (z, setup = {}) =>
      bench({ bodies: [TABLE] }, { datum, ...setup }).line([0, 0, 50], [0, 0, z]);
    expect(plunge(-20)).toEqual([]);
    expect(plunge(-21.5)).toMatchObject([
      { code: 'machine-collision', depthMm: 1.5, contact: { part: 'cutter' } },
    ]);
    expect(codesOf(plunge(-19, { nearMissMm: 2 }))).toEqual(['near-miss']);
  });

  it.each([
    ['cylinder', NOSE],
    ['mesh', { name: 'nose', on: 'Z', stl: 'part.stl', offset: [0, 0, 10] }],
  ])('a %s on the head meets the column', (_, nose) => {
    const file = boxFile([-40, -40, -10], [40, 40, 190]);
    const drive = (x, setup = {}) =>
      bench({ bodies: [nose, COLUMN] }, { datum, ...setup }, file).line([0, 0, 0], [x, 0, 0]);
    expect(drive(160)).toEqual([]);
    expect(codesOf(drive(159, { nearMissMm: 2 }))).toEqual(['near-miss']);
    const [hit] = drive(164);
    expect(hit).toMatchObject({
      code: 'machine-collision',
      depthMm: 4,
      bodies: [{ isStruck: true }, { isStruck: true }],
    });
    expect(hit.message).toMatch(/"nose" runs 4.0 mm into the machine's "column"/);
    expect(hit.position![0]).toBeCloseTo(200, 1);
    expect(hit.pose!.tip[0]).toBeCloseTo(160, 1);
  });

  it('the head meets a fixture, even with no datum', () => {
    const fixtures = [{ box: { min: [20, -10, 0], max: [30, 10, 130] } }];
    const plunge = (z) =>
      bench({ bodies: [NOSE, TABLE] }, { fixtures }).line([0, 0, 90], [0, 0, z]);
    expect(plunge(30)).toEqual([]);
    expect(plunge(28)).toMatchObject([{ code: 'fixture-collision', depthMm: 2 }]);
  });

  it('the nose of a tool with no length is the top of its holder', () => {
    const fixtures = [{ box: { min: [20, -10, 0], max: [30, 10, 130] } }];
    const geometry = { radius: 5, stickOut: 30, holder: [{ radius: 10, length: 40 }] };
    const plunge = (z) =>
      bench({ bodies: [NOSE] }, { fixtures }, { tool: { lengthMm: 0, geometry } }).line(
        [0, 0, 90],
        [0, 0, z],
      );
    expect(plunge(60)).toEqual([]);
    expect(plunge(59)).toMatchObject([{ depthMm: 1 }]);
  });
});

it('finds the very step on which a creeping tool meets a slanted face', () => {
  const cube = meshOfBox({ min: [-50, -50, -50], max: [50, 50, 50] });
  const meshes = { 'part.stl': placeMesh(cube, rotation([0, 0, 1], Math.PI / 4)) };
  const job = bench({}, { fixtures: [{ stl: 'part.stl' }] }, { meshes });
  const at = (outMm): Vec3 => [outMm / Math.SQRT2, outMm / Math.SQRT2, 0];
  const starts = Array.from({ length: 200 }, (_, step) => 95 - step / 4);
  expect(starts.find((outMm) => job.line(at(outMm), at(outMm - 0.25)).length > 0)).toBe(55);
});

describe('pairs that are left out', () => {
  const crash = (bodies, setup: object = { datum }) =>
    codesOf(bench({ bodies }, setup).line([0, 0, 0], [170, 0, 0]));
  const saddle = (on) => ({ name: 'saddle', on, box: { min: [-40, -40, -100], max: [40, 40, 0] } });

  it('bodies that may touch, whichever says so', () => {
    expect(crash([NOSE, COLUMN])).toEqual(['machine-collision']);
    expect(crash([{ ...NOSE, mayTouch: ['column'] }, COLUMN])).toEqual([]);
    expect(crash([NOSE, { ...COLUMN, mayTouch: ['nose'] }])).toEqual([]);
  });

  it('bodies on adjacent links', () => {
    expect(crash([saddle('Y'), COLUMN])).toEqual(['machine-collision']);
    expect(crash([saddle('X'), COLUMN])).toEqual([]);
  });

  it('the table and what rests on it', () => {
    const fixtures = [{ box: { min: [0, 100, -30], max: [50, 150, 0] } }];
    expect(crash([TABLE], { datum, fixtures })).toEqual([]);
  });

  it('the bed, with no datum', () => {
    expect(crash([NOSE, { ...COLUMN, offset: [-150, 0, 300] }], {})).toEqual([]);
  });
});

describe('on a swivel whose ends are clear', () => {
  it('the tool sweeps through a sheet', () => {
    // The sheet's lower edge is 90 or 101 mm from the tip, and the tool reaches sqrt(100² + 5²).
    const geometry = { radius: 5, stickOut: 100 };
    const swing = (z) => {
      const fixtures = [{ box: { min: [-50, -0.01, z], max: [50, 0.01, 150] } }];
      const job = bench({ extends: 'generic-4axis' }, { fixtures }, { tool: { geometry } });
      return codesOf(job.swivel([0, 60, 0], { A: 90 }));
    };
    const reachedZ = Math.sqrt(100 ** 2 + 5 ** 2 - 59.99 ** 2);
    expect(swing(reachedZ - 0.05)).toEqual(['fixture-collision']);
    expect(swing(reachedZ + 0.01)).toEqual([]);
  });

  it('a corner of the table sweeps through the head', () => {
    // The table turns about the datum. The nose stays 100 mm above a tip that is on that axis.
    const turn = (halfMm, setup = {}) => {
      const table = {
        name: 'table',
        on: 'A',
        box: { min: [120, -halfMm, -360], max: [250, halfMm, -310] },
      };
      const job = bench({ extends: 'generic-4axis', bodies: [NOSE, table] }, { datum, ...setup });
      return codesOf(job.swivel([0, 0, 0], { A: 360 }));
    };
    expect(turn(80)).toEqual([]);
    expect(turn(79, { nearMissMm: 1 })).toEqual(['near-miss']);
    expect(turn(80.1)).toEqual(['machine-collision']);
  });
});

describe('the head against the stock', () => {
  const machine = {
    extends: 'generic-3axis',
    name: 'mill',
    bodies: [{ ...NOSE, cylinder: { ...NOSE.cylinder, radius: 8 } }],
  };
  const job = (first, length = 10) =>
    numbered(`${BLANK}\nTOOL DEF 1 L+0 R+12\nTOOL DEF 2 L+${length} R+3\nTOOL CALL 1 Z S2000
      L X+30 Y+20 Z+30 R0 FMAX M3\nL Z-${first} F100\nL Z+30 FMAX\nTOOL CALL 2 Z S2000
      L X+30 Y+20 Z+30 R0 FMAX M3\nL Z-16 F100`);

  it('meets it as earlier cuts have left it', async () => {
    expect(await faultsOf(job(6), { machine })).toEqual([]);
    const { findings } = await reportOf(job(4), { machine });
    expect(findings).toContainEqual(
      expect.objectContaining({ code: 'machine-collision', block: 11, depthMm: 2 }),
    );
  });

  it('warns of a near miss', async () => {
    expect(await faultsOf(job(7), { machine, setup: { nearMissMm: 2 } })).toEqual([
      'warning near-miss@11',
    ]);
  });

  it('says for which tools the head was not checked', async () => {
    const { checks } = await reportOf(job(4), { machine, setup: { datum } });
    expect(checks.find(({ name }) => name === 'machine')!.reason).toMatch(
      /^The head is not checked for tool 1:/,
    );
  });
});

it('places fixtures for a frame', () => {
  const box = { min: [1, 2, 3], max: [4, 5, 6] };
  const { rig } = bench({ bodies: [NOSE, COLUMN] }, { datum, fixtures: [{ box }] });
  expect(fixtureMeshes(rig).map(boundsOfMesh)).toEqual([box]);
});
