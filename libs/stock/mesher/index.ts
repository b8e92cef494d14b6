// One instance makes one mesh. See docs/meshing.md.
import { loadCell, node } from './cell';
import { Crossings, crossingsByAxis } from './crossings';
import { traceFaces } from './face-tracer';
import { ALL_CELLS_DONE, findFlatCells } from './flat-cells';
import { fillLoops } from './loop-filler';
import { mergeFaces } from './merge-faces';
import { beginMesh } from './mesh';
import { nextAxis } from './rays';
import { reconcile } from './reconcile';
import { meshRectangles } from './rectangles';

export { marks, positions, triangleCount, triangles, vertexCount } from './mesh';
export { addFamily, setGrid } from './rays';

export function mesh(): void {
  reconcile();
  let crossingCount = 0;
  for (let axis = 0; axis < 3; axis++) {
    const crossings = crossingsByAxis[axis];
    findFlatCells(crossings);
    crossingCount += crossings.first[crossings.rayCount];
  }
  beginMesh(crossingCount);
  // Z first: most shaped cells face up, and in this order neighbours stay close in memory.
  for (let axis = 2; axis >= 0; axis--) {
    const crossings = crossingsByAxis[axis];
    const rows = crossings.rayCount / crossings.raysPerRow;
    for (let row = 0; row < rows; row++) meshShapedCells(crossings, row);
  }
  for (let axis = 0; axis < 3; axis++) meshRectangles(crossingsByAxis[axis]);
  mergeFaces();
}

/** Meshes each cell along a row of rays that has a crossing and is not flat, once. */
function meshShapedCells(crossings: Crossings, row: i32): void {
  const first = crossings.first;
  const states = crossings.states;
  const u = nextAxis(crossings.axis);
  for (let column = 0; column < crossings.raysPerRow; column++) {
    const ray = row * crossings.raysPerRow + column;
    for (let crossing = first[ray]; crossing < first[ray + 1]; crossing++) {
      if ((states[crossing] & ALL_CELLS_DONE) === ALL_CELLS_DONE) continue;
      for (let corner = 0; corner < 4; corner++) {
        if ((states[crossing] as i32) & (1 << corner)) continue;
        node[crossings.axis] = crossings.edges[crossing];
        node[u] = column - (corner & 1);
        node[nextAxis(u)] = row - (corner >> 1);
        loadCell();
        traceFaces();
        fillLoops();
      }
    }
  }
}
