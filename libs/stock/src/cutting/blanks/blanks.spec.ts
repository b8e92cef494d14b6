import { dot, volumeOfMesh } from '@proveout/geometry';
import { meshBlank } from '@proveout/moves';
import { Stock } from '../..';
import { faultyEdges, genusOf } from '../../meshing/testing/inspect';
import { allEnds } from '../testing/ray-reader';

const { PI } = Math;

async function solidOf(blank, spacingMm = 0.5) {
  const stock = await Stock.create(blank, spacingMm);
  const mesh = stock.mesh();
  expect(faultyEdges(mesh)).toBe(0);
  return { stock, mesh, meshedMm3: volumeOfMesh(mesh) };
}

const QUADS = ['0231', '4576', '0154', '2673', '0462', '1375'];

/** Cubes, each as its lowest corner and its side. A negative side turns it inside out. */
function cubes(...list) {
  const positions = list.flatMap(([corner, side]) =>
    [0, 1, 2, 3, 4, 5, 6, 7].flatMap((n) =>
      corner.map((mm, axis) => mm + side * ((n >> axis) & 1)),
    ),
  );
  const triangles = list.flatMap((_, cube) =>
    QUADS.flatMap((quad) => [0, 1, 2, 0, 2, 3].map((turn) => cube * 8 + Number(quad[turn]))),
  );
  return { positions: Float32Array.from(positions), triangles: Uint32Array.from(triangles) };
}

/** A ring of radius 12 with a tube of radius 5. */
function ring(sides) {
  const vertex = (i, j) => (i % sides) * sides + (j % sides);
  const [positions, triangles] = [[], []];
  for (let i = 0; i < sides; i++) {
    for (let j = 0; j < sides; j++) {
      const [round, tube] = [i, j].map((n) => (2 * PI * n) / sides);
      const radius = 12 + 5 * Math.cos(tube);
      positions.push(radius * Math.cos(round), radius * Math.sin(round), 5 * Math.sin(tube));
      triangles.push(vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1));
      triangles.push(vertex(i, j), vertex(i + 1, j + 1), vertex(i, j + 1));
    }
  }
  return { positions: Float32Array.from(positions), triangles: Uint32Array.from(triangles) };
}

describe('turned blanks', () => {
  it.each(['x', 'y', 'z'])('make a tube along %s', async (axis) => {
    const tube = { kind: 'cylinder', axis, radiusMm: 15, innerRadiusMm: 9, fromMm: -3, toMm: 7 };
    const { stock, mesh, meshedMm3 } = await solidOf(tube);
    expect(stock.exactBlankMm3).toBeCloseTo(1440 * PI, 6);
    expect(Math.abs(meshedMm3 / (1440 * PI) - 1)).toBeLessThan(0.001);
    expect(genusOf(mesh)).toBe(1);
  });

  it('follow an outline, with normals that face outwards', async () => {
    const outline = [
      [0, 0],
      [0, 12],
      [16, 0],
    ];
    const { stock, meshedMm3 } = await solidOf({ kind: 'revolved', axis: 'y', outline });
    expect(stock.exactBlankMm3).toBeCloseTo(768 * PI, 6);
    expect(Math.abs(meshedMm3 / (768 * PI) - 1)).toBeLessThan(0.001);
    // The flank's planes all lie 12 * 16 / 20 from the origin, and the base passes through it.
    const offsets = allEnds(stock.rays()).map(({ point, normal }) => dot(point, normal).toFixed(2));
    expect(new Set(offsets.map((mm) => Number(mm) + 0))).toEqual(new Set([0, 9.6]));
  });
});

describe('mesh blanks', () => {
  it('keep the volume and the hole of a ring', async () => {
    const { stock, mesh, meshedMm3 } = await solidOf(meshBlank(ring(200)), 0.25);
    expect(Math.abs(stock.exactBlankMm3 / (600 * PI ** 2) - 1)).toBeLessThan(0.001);
    expect(Math.abs(meshedMm3 / (600 * PI ** 2) - 1)).toBeLessThan(0.001);
    expect(genusOf(mesh)).toBe(1);
  });

  const CUBE = [[0, 0, 0], 10];
  const flipped = cubes(CUBE);
  flipped.triangles.subarray(6, 9).reverse();

  it.each([
    ['a cube', cubes(CUBE), 1000],
    ['a cube that is inside out', cubes([[10, 10, 10], -10]), 1000],
    ['a cube with one triangle facing in', flipped, 1000],
    ['a cube with a cavity', cubes(CUBE, [[7, 7, 7], -4]), 936],
    ['cubes that overlap', cubes(CUBE, [[5, 5, 5], 10]), 1875],
    ['cubes that touch', cubes(CUBE, [[10, 0, 0], 10]), 2000],
  ])('take %s', async (_, mesh, volumeMm3) => {
    const { stock, meshedMm3 } = await solidOf(meshBlank(mesh));
    for (const foundMm3 of [meshedMm3, stock.exactBlankMm3 ?? meshedMm3]) {
      expect(Math.abs(foundMm3 / volumeMm3 - 1)).toBeLessThan(0.001);
    }
  });

  it('refuse a sheet', () => {
    const sheet = { ...cubes(CUBE), triangles: Uint32Array.of(0, 1, 2, 2, 1, 0) };
    const positions = sheet.positions.slice(0, 9);
    expect(meshBlank({ ...sheet, positions })).toEqual({ fault: 'it is flat' });
  });
});
