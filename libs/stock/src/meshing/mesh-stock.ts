import type { StockRays } from '../rays';
import { Mesher } from './mesher';
import type { StockMesh } from './stock-mesh';

/**
 * The surface as a closed mesh with sharp edges. Flat faces merge as far as they have one mark.
 * See docs/meshing.md.
 */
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
