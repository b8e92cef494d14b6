import { add, boundsOfMesh, volumeOfMesh } from '@proveout/geometry';
import fc from 'fast-check';
import { meshStock } from './testing/mesh-stock';
import { faultyEdges } from './testing/inspect';
import { family, gridRound, snapshot } from './testing/snapshot';
import { ball, box, cut, drill, plug } from './testing/solids';

const SIZE = [4, 4, 3];
const blank = box([0, 0, 0], SIZE);
const RUNS = { seed: 2, numRuns: 30 };

const triple = (part) => fc.tuple(part, part, part);
const steps = (from, to, step) =>
  fc.integer({ min: Math.round(from / step), max: Math.round(to / step) }).map((n) => n * step);

function cuts(stepMm) {
  const point = triple(steps(0, 4, stepMm));
  const radius = steps(0.125, 1.5, stepMm);
  const axis = fc.tuple(steps(-1, 1, 0.25), steps(-1, 1, 0.25), fc.constant(1));
  const solid = fc.oneof(
    fc.tuple(point, radius).map(([centre, r]) => ball(centre, r)),
    fc.tuple(point, radius, axis).map(([floor, r, up]) => plug(floor, r, up)),
    fc.tuple(point, radius).map(([tip, r]) => drill(tip, r, 118)),
    fc.tuple(point, triple(radius)).map(([min, size]) => box(min, add(min, size))),
  );
  return fc.array(solid, { minLength: 1, maxLength: 8 }).map((all) => cut(blank, ...all));
}

function expectClosedAndInPlace(mesh) {
  const { min, max } = boundsOfMesh(mesh);
  expect(faultyEdges(mesh)).toBe(0);
  expect(Math.min(...min)).toBeGreaterThan(-0.5);
  expect(Math.max(...max.map((part, axis) => part - SIZE[axis]))).toBeLessThan(0.5);
}

/** By the midpoint rule, on columns of 0.04 mm. */
function integrate(solid) {
  let sum = 0;
  for (let x = 0.02; x < SIZE[0]; x += 0.04) {
    for (let y = 0.02; y < SIZE[1]; y += 0.04) {
      solid([x, y, 0], [0, 0, 1]).forEach(({ at }, index) => (sum += index % 2 ? at : -at));
    }
  }
  return sum * 0.04 ** 2;
}

describe('the mesh of a random solid', () => {
  it('is closed', () => {
    fc.assert(
      fc.property(cuts(0.001), triple(steps(0.01, 1, 0.01)), (solid, marginCells) =>
        expectClosedAndInPlace(meshStock(snapshot(solid, gridRound(SIZE, marginCells)))),
      ),
      RUNS,
    );
  });

  it('holds its volume', () => {
    fc.assert(
      fc.property(cuts(0.001), (solid) => {
        const mesh = meshStock(snapshot(solid, gridRound(SIZE)));
        expect(Math.abs(volumeOfMesh(mesh) - integrate(solid))).toBeLessThan(0.1);
      }),
      { ...RUNS, numRuns: 8 },
    );
  });

  it('is closed when faces pass through nodes and rays graze them', () => {
    fc.assert(
      fc.property(cuts(0.125), (solid) =>
        expectClosedAndInPlace(meshStock(snapshot(solid, gridRound(SIZE, [1, 1, 1])))),
      ),
      RUNS,
    );
  });

  it('is closed even when each family shows another solid', () => {
    const grid = gridRound(SIZE);
    fc.assert(
      fc.property(triple(cuts(0.001)), (solids) => {
        const families = solids.map((solid, axis) => family(solid, grid, axis));
        expectClosedAndInPlace(meshStock({ grid, families }));
      }),
      RUNS,
    );
  });

  it('is closed with many walls in one cell', () => {
    const comb = fc
      .tuple(fc.nat(2), steps(0.02, 0.2, 0.01))
      .map(([axis, pitch]) =>
        Array.from({ length: 8 }, (_, n) =>
          box([1, 1, 1].with(axis, 1 + n * pitch), [3, 3, 4].with(axis, 1 + (n + 0.5) * pitch)),
        ),
      );
    fc.assert(
      fc.property(comb, comb, (one, other) =>
        expectClosedAndInPlace(meshStock(snapshot(cut(blank, ...one, ...other), gridRound(SIZE)))),
      ),
      { ...RUNS, numRuns: 20 },
    );
  });
});
