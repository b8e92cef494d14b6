import type { Vec3 } from '@proveout/geometry';
import type { StockRays } from './rays';

/** The mark of the ray end nearest to a point of the surface. Nothing if none is within two cells. */
export function markNear({ grid, families }: StockRays, point: Vec3): number | undefined {
  const { origin, spacingMm, counts } = grid;
  const cells = point.map((value, axis) => (value - origin[axis]) / spacingMm);
  const nodesRound = (axis: number): number[] =>
    [-1, 0, 1, 2]
      .map((step) => Math.floor(cells[axis]) + step)
      .filter((node) => node >= 0 && node < counts[axis]);
  let nearestCells = 2;
  let mark: number | undefined;
  for (const [w, { firstEnd, positionsMm, marks }] of families.entries()) {
    const [u, v] = [(w + 1) % 3, (w + 2) % 3];
    for (const iv of nodesRound(v)) {
      for (const iu of nodesRound(u)) {
        const ray = iv * counts[u] + iu;
        for (let end = firstEnd[ray]; end < firstEnd[ray + 1]; end++) {
          const along = positionsMm[end] / spacingMm - cells[w];
          const awayCells = Math.hypot(iu - cells[u], iv - cells[v], along);
          if (awayCells >= nearestCells) continue;
          nearestCells = awayCells;
          mark = marks[end];
        }
      }
    }
  }
  return mark;
}
