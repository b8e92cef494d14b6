import type { StockRays } from '../../rays';
import { Mesher } from '../mesher';
import type { StockMesh } from '../stock-mesh';

/** As `Stock.mesh`, for rays that a test has made or copied. */
export function meshStock({ grid, families }: StockRays): StockMesh {
  const mesher = new Mesher(grid);
  for (const [axis, family] of families.entries()) {
    const room = mesher.roomForFamily(axis, family.marks.length);
    for (const field of ['firstEnd', 'positionsMm', 'normals', 'marks'] as const) {
      room[field].set(family[field]);
    }
  }
  return mesher.finish();
}
