import type { StockMesh } from '@proveout/stock';
import { MeshoptSimplifier } from 'meshoptimizer/simplifier';
import { PartDocument, type Paint } from './part-document';
import { trianglesByMark } from './triangles-by-mark';

/** The simplifier's measure is a mean over faces, so single points stray some times as far. */
const SIMPLIFY_WITHIN_MM = 0.004;

/** A binary glTF with a primitive for each mark. `paints` is indexed by mark. */
export async function writeStockGlb(
  mesh: StockMesh,
  paints: readonly Paint[],
): Promise<Uint8Array> {
  const [document] = await Promise.all([PartDocument.create(), MeshoptSimplifier.ready]);
  const { positions } = mesh;
  for (const [mark, triangles] of trianglesByMark(mesh)) {
    // The rim stays, so that patches still meet.
    const [kept] = MeshoptSimplifier.simplify(triangles, positions, 3, 0, SIMPLIFY_WITHIN_MM, [
      'LockBorder',
      'Sparse',
      'ErrorAbsolute',
    ]);
    // A closed speck smaller than the tolerance would vanish, and a primitive may not be empty.
    document.addPatch({ positions, triangles: kept.length > 0 ? kept : triangles }, paints[mark]);
  }
  return document.write();
}
