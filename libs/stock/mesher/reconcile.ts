import { Crossings, crossingsByAxis, UNSEEN } from './crossings';
import { nodeChanges, NodeChanges } from './node-changes';
import { counts, families, rayCountAlong, spacingMm } from './rays';

export const MOST_CROSSINGS_PER_EDGE = 4;

/** Thinner walls and gaps are films that rounding and chords leave between touching cuts. */
const FILM_CELLS = 0.02;

/** How far outside an edge an end may lie and still stand for a crossing of it. */
const REACH_CELLS = 0.5;

const PAST_LAST_EDGE = 0x3fffffff;

/**
 * Makes the three families agree on which nodes are in material, which is what closes the mesh.
 * They disagree where a ray grazes the surface; the rays along Z then have the last word.
 */
export function reconcile(): void {
  const alongZ = crossingsAlong(2, null);
  crossingsByAxis[0] = crossingsAlong(0, nodeChanges(alongZ, 0));
  crossingsByAxis[1] = crossingsAlong(1, nodeChanges(alongZ, 1));
  crossingsByAxis[2] = alongZ;
}

function crossingsAlong(axis: i32, changes: NodeChanges | null): Crossings {
  const rayCount = rayCountAlong(axis);
  const capacity = families[axis].firstEnd[rayCount] + (changes ? changes.first[rayCount] : 0);
  const crossings = new Crossings(axis, capacity);
  for (let ray = 0; ray < rayCount; ray += crossings.raysPerRow) fillRow(crossings, ray, changes);
  return crossings;
}

function fillRow(crossings: Crossings, firstRay: i32, changes: NodeChanges | null): void {
  for (let ray = firstRay; ray < firstRay + crossings.raysPerRow; ray++) {
    crossings.first[ray + 1] = fillRay(crossings, ray, changes);
  }
}

/** Writes one ray's crossings, edge by edge, and returns the number of the next free one. */
function fillRay(crossings: Crossings, ray: i32, changes: NodeChanges | null): i32 {
  const edges = crossings.edges;
  const ends = crossings.ends;
  const positionsMm = crossings.family.positionsMm;
  const lastEdge = counts[crossings.axis] - 2;
  const cellsPerMm = 1 / spacingMm;
  const filmMm = FILM_CELLS * spacingMm;
  const firstEnd = crossings.family.firstEnd[ray];
  const stopEnd = crossings.family.firstEnd[ray + 1];
  const stopChange = changes ? changes.first[ray + 1] : 0;
  let change = changes ? changes.first[ray] : 0;
  let end = firstEnd;
  let next = crossings.first[ray];

  while (end < stopEnd || change < stopChange) {
    const changeEdge = changes && change < stopChange ? changes.edges[change] : PAST_LAST_EDGE;
    const agreedBefore = ((end - firstEnd) & 1) === (next & 1);
    const start = next;
    let edge = changeEdge;
    for (; end < stopEnd; end++) {
      const positionMm = positionsMm[end] as f64;
      const endEdge = min((positionMm * cellsPerMm) as i32, lastEdge);
      if (endEdge > edge) break;
      edge = endEdge;
      const isFilm = next > start && positionMm - positionsMm[ends[next - 1]] < filmMm;
      if (isFilm || next - start === MOST_CROSSINGS_PER_EDGE) {
        next--;
      } else {
        edges[next] = edge;
        ends[next++] = end;
      }
    }
    if (!changes) continue;

    const demanded = edge === changeEdge ? 1 : 0;
    change += demanded;
    if (agreedBefore && ((next - start) & 1) === demanded) continue;
    next = start + demanded;
    if (demanded) {
      edges[start] = edge;
      ends[start] = standIn(crossings, ray, edge, start & 1);
    }
  }
  return next;
}

/** The end nearest to an edge that faces the right way, on its own ray or else on one beside it. */
function standIn(crossings: Crossings, ownRay: i32, edge: i32, leaves: i32): i32 {
  const family = crossings.family;
  let best = UNSEEN;
  let bestCells = 0.5 + REACH_CELLS;
  // Its own ray, the two in its row, the two in its column.
  for (let turn = 0; turn < 5 && bestCells >= 0.5 + FILM_CELLS; turn++) {
    const step = turn === 0 ? 0 : turn < 3 ? 1 : crossings.raysPerRow;
    const ray = turn & 1 ? ownRay - step : ownRay + step;
    if (ray < 0 || ray >= crossings.rayCount) continue;
    for (let end = family.firstEnd[ray] + leaves; end < family.firstEnd[ray + 1]; end += 2) {
      const cells = abs((family.positionsMm[end] as f64) / spacingMm - edge - 0.5);
      if (cells >= bestCells) continue;
      best = end;
      bestCells = cells;
    }
  }
  return best;
}
