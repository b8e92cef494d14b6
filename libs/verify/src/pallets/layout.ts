import { add, subtract, type Box, type Vec3 } from '@proveout/geometry';
import type { StockMesh } from '@proveout/stock';
import type { FinishedPart } from './stocks';

const GAP_MM = 20;

/**
 * Where each workpiece goes in one mesh. The first keeps its coordinates, and the others stand as
 * their datums say. One with no datum, or whose place is taken, goes to the end of the row in X.
 */
export function layOut(parts: readonly FinishedPart[]): Vec3[] {
  const taken: Box[] = [];
  const first = parts.at(0)?.datum;
  return parts.map(({ datum, bounds }) => {
    const moved = (by: Vec3): Box => ({ min: add(bounds.min, by), max: add(bounds.max, by) });
    let offset: Vec3 = datum && first ? subtract(datum, first) : [0, 0, 0];
    if (taken.some((box) => touches(box, moved(offset)))) {
      offset = [Math.max(...taken.map(({ max }) => max[0])) + GAP_MM - bounds.min[0], 0, 0];
    }
    taken.push(moved(offset));
    return offset;
  });
}

const touches = (a: Box, b: Box): boolean =>
  a.min.every((low, axis) => low <= b.max[axis] && b.min[axis] <= a.max[axis]);

export function joinMeshes(meshes: readonly StockMesh[], offsets: readonly Vec3[]): StockMesh {
  const lengthOf = (field: keyof StockMesh): number =>
    meshes.reduce((sum, mesh) => sum + mesh[field].length, 0);
  const positions = new Float32Array(lengthOf('positions'));
  const triangles = new Uint32Array(lengthOf('triangles'));
  const marks = new Uint32Array(lengthOf('marks'));
  let [coordinates, corners] = [0, 0];
  for (const [index, mesh] of meshes.entries()) {
    const firstVertex = coordinates / 3;
    marks.set(mesh.marks, corners / 3);
    mesh.positions.forEach((mm, at) => (positions[coordinates++] = mm + offsets[index][at % 3]));
    for (const vertex of mesh.triangles) triangles[corners++] = firstVertex + vertex;
  }
  return { positions, triangles, marks };
}
