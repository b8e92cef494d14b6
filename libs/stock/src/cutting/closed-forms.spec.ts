import { add, distance, normalize } from '@proveout/geometry';
import fc from 'fast-check';
import { Stock } from './stock';
import { axes, paths, solids } from './testing/arbitrary-jobs';
import { box, cutter, through } from './testing/jobs';

const BLOCK = box([-6, -5, -4], [6, 5, 4]);
const NORMAL_SCALE = 32767;

/** Moves no point in the block by a micron, but is enough to send the kernel to its search. */
const leaning = (axis) => normalize(add(axis, [1e-6, 1e-6, 1e-6]));

const balls = fc
  .record({ radius: fc.integer({ min: 1, max: 5 }), fluteLength: fc.constantFrom(6, 9, 40) })
  .map((tool) => cutter({ shape: 'ball', ...tool }).solid);

async function familiesAfter(tool, path) {
  const stock = await Stock.create(BLOCK, 0.4);
  stock.cut(tool, through(...path));
  return stock.rays().families;
}

const normalAt = ({ normals }, end) =>
  [0, 1, 2].map((axis) => normals[4 * end + axis] / NORMAL_SCALE);

/** How many rays differ by more than the kernel's accuracy, square to the surface. */
function countDisagreeing(one, other, w) {
  let count = 0;
  for (let ray = 0; ray + 1 < one.firstEnd.length; ray++) {
    const [first, otherFirst] = [one.firstEnd[ray], other.firstEnd[ray]];
    const ends = one.firstEnd[ray + 1] - first;
    let agrees = ends === other.firstEnd[ray + 1] - otherFirst;
    for (let end = 0; agrees && end < ends; end++) {
      const normal = normalAt(one, first + end);
      const apartMm = one.positionsMm[first + end] - other.positionsMm[otherFirst + end];
      agrees =
        Math.abs(apartMm * normal[w]) < 0.002 &&
        distance(normal, normalAt(other, otherFirst + end)) < 0.1;
    }
    if (!agrees) count++;
  }
  return count;
}

test('the closed forms for an upright tool leave what the search leaves', () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(solids, balls),
      fc.oneof(axes.upright, axes['along another axis']),
      paths,
      async (solid, axis, path) => {
        const closed = await familiesAfter({ solid, axis }, path);
        const searched = await familiesAfter({ solid, axis: leaning(axis) }, path);
        // Of some 700 rays a family, a few graze the tool or meet an edge of the cut.
        const counts = closed.map((family, w) => countDisagreeing(family, searched[w], w));
        expect(Math.max(...counts)).toBeLessThanOrEqual(3);
      },
    ),
    { seed: 5, numRuns: 150 },
  ));
