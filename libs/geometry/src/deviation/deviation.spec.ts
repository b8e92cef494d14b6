import fc from 'fast-check';
import { meshOfBox } from '../mesh';
import { mapDeviation, SignedDistance } from '.';

const BOX = { min: [0, 0, 0], max: [30, 20, 10] };

function distanceToBox(point) {
  const beyond = point.map((mm, axis) => Math.max(BOX.min[axis] - mm, mm - BOX.max[axis]));
  return Math.hypot(...beyond.map((mm) => Math.max(mm, 0))) + Math.min(0, Math.max(...beyond));
}

const areaOf = ({ positions, triangles }, isCounted: (corners) => boolean = () => true) => {
  let area = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const corners = [...triangles.subarray(at, at + 3)];
    const [a, b, c] = corners.map((vertex) => [...positions.subarray(3 * vertex, 3 * vertex + 3)]);
    const [u, v] = [b, c].map((corner) => corner.map((mm, axis) => mm - a[axis]));
    const normal = [0, 1, 2].map(
      (i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3],
    );
    if (isCounted(corners)) area += Math.hypot(...normal) / 2;
  }
  return area;
};

const farAway = new SignedDistance(meshOfBox({ min: [90, 90, 90], max: [91, 91, 91] }));
const plain = meshOfBox(BOX);

test.each([
  ['of twelve triangles', plain],
  ['of thousands', mapDeviation(plain, farAway, 0.25)],
  ['inside out', { ...plain, triangles: plain.triangles.toReversed() }],
])('the signed distance to a box %s is that of its formula', (_, mesh) => {
  const distance = new SignedDistance(mesh);
  // Half millimetres put many points right above edges and diagonals.
  const mm = fc.integer({ min: -10, max: 70 }).map((halves) => halves / 2);
  fc.assert(
    fc.property(fc.tuple(mm, mm, mm), (point) => {
      expect(distance.at(point)).toBeCloseTo(distanceToBox(point), 4);
    }),
    { seed: 5, numRuns: 1000 },
  );
});

test('a map covers the whole mesh, and finds what stands in the middle of a large triangle', () => {
  const boss = meshOfBox({ min: [20, 3, 5], max: [26, 7, 14] });
  const map = mapDeviation(plain, new SignedDistance(boss), 0.1);
  expect(areaOf(map)).toBeCloseTo(2 * (600 + 300 + 200), 2);
  const isInside = (corners) => corners.some((vertex) => map.deviationsMm[vertex] < 0);
  expect(Math.abs(areaOf(map, isInside) - 6 * 4)).toBeLessThan(0.1 * 2 * (6 + 4));
  expect(map.deviationsMm.reduce((a, b) => Math.min(a, b))).toBeCloseTo(-2, 1);
});
