import { Crossings } from './crossings';
import { counts, rayCountAlong } from './rays';
import { allocate, Span } from './span';

/** For each ray, the ascending edges that have one node in material and the other in air. */
export class NodeChanges {
  constructor(
    public first: Span<i32>,
    public edges: Span<i32>,
  ) {}
}

/** The changes along X (axis 0) or Y (axis 1), as the rays along Z see the nodes. */
export function nodeChanges(alongZ: Crossings, axis: i32): NodeChanges {
  const rays = rayCountAlong(axis);
  // A counting sort. Counts sit two places up, so that filling leaves the starts in place.
  const changes = new NodeChanges(allocate<i32>(rays + 2), allocate<i32>(0));
  const first = changes.first;
  for (let j = 0; j < counts[1] - 1; j++) visitRow(alongZ, axis, j, changes, false);
  for (let ray = 2; ray < rays + 2; ray++) first[ray] += first[ray - 1];
  changes.edges = allocate<i32>(first[rays + 1]);
  for (let j = 0; j < counts[1] - 1; j++) visitRow(alongZ, axis, j, changes, true);
  return changes;
}

/** Compares neighbouring Z rays. Counts the nodes where they differ, or files them. */
function visitRow(alongZ: Crossings, axis: i32, j: i32, changes: NodeChanges, files: bool): void {
  const first = alongZ.first;
  const edges = alongZ.edges;
  const cursors = changes.first;
  const countX = counts[0];
  const toNeighbour = axis === 0 ? 1 : countX;
  const raysPerLevel = axis === 0 ? counts[1] : 1;
  for (let i = 0; i < countX - 1; i++) {
    const here = j * countX + i;
    const stopA = first[here + 1];
    const stopB = first[here + toNeighbour + 1];
    let a = first[here];
    let b = first[here + toNeighbour];
    while (a < stopA && b < stopB && edges[a] === edges[b] && edges[a + 1] === edges[b + 1]) {
      a += 2;
      b += 2;
    }
    // Merged, the two lists pair up into the stretches where just one ray is in material.
    while (a < stopA || b < stopB) {
      const from = b === stopB || (a < stopA && edges[a] < edges[b]) ? edges[a++] : edges[b++];
      const to = b === stopB || (a < stopA && edges[a] < edges[b]) ? edges[a++] : edges[b++];
      for (let k = from + 1; k <= to; k++) {
        const ray = (axis === 0 ? j : i * counts[2]) + k * raysPerLevel;
        if (files) {
          changes.edges[cursors[ray + 1]] = axis === 0 ? i : j;
          cursors[ray + 1] += 1;
        } else {
          cursors[ray + 2] += 1;
        }
      }
    }
  }
}
