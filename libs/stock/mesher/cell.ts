// The points of the surface in the cell at hand: crossings on its edges, bends on its faces.
import { Crossings, crossingsByAxis, NONE, UNSEEN } from './crossings';
import { FLAT } from './flat-cells';
import { vertexAt } from './mesh';
import { nextAxis, NORMAL_SCALE } from './rays';
import { MOST_CROSSINGS_PER_EDGE } from './reconcile';
import { allocate } from './span';

/** Each crossing starts one segment, which may have a bend. */
export const MOST_POINTS = 12 * MOST_CROSSINGS_PER_EDGE * 2;

/** What a point is. Triangles are cut off a loop in this order, so that creases become edges. */
export const CROSSING = 0;
export const SMOOTH_BEND = 1;
export const SHARP_BEND = 2;

/** The lowest node. */
export const node = allocate<i32>(3);
/** The first point on each edge. Edge `4 * axis + du + 2 * dv` lies at (du, dv) in the cell. */
export const firstOnEdge = allocate<i32>(13);
export let pointCount = 0;
/** From 0 to 1 along each axis. */
export const places = allocate<f64>(MOST_POINTS * 3);
export const normals = allocate<f64>(MOST_POINTS * 3);
export const marks = allocate<u32>(MOST_POINTS);
export const vertices = allocate<i32>(MOST_POINTS);
export const kinds = allocate<i32>(MOST_POINTS);
/** Bit `2 * axis + side` for each face that the point lies on. */
export const faces = allocate<i32>(MOST_POINTS);
/** 1 where a crossing leaves material, going up its axis. */
export const leaves = allocate<i32>(MOST_POINTS);
/** The next point round the same patch of surface, counter-clockwise seen from the air. */
export const next = allocate<i32>(MOST_POINTS);

export function addPoint(): i32 {
  return pointCount++;
}

/** Reads the crossings of the cell at `node`, and notes in their states that it is dealt with. */
export function loadCell(): void {
  pointCount = 0;
  for (let axis = 0; axis < 3; axis++) {
    const crossings = crossingsByAxis[axis];
    const states = crossings.states;
    const edge = node[axis];
    const u = nextAxis(axis);
    const lowestRay = node[nextAxis(u)] * crossings.raysPerRow + node[u];
    for (let corner = 0; corner < 4; corner++) {
      firstOnEdge[axis * 4 + corner] = pointCount;
      const ray = lowestRay + (corner & 1) + (corner >> 1) * crossings.raysPerRow;
      let crossing = crossings.find(ray, edge);
      if (crossing === NONE) continue;
      // One family may see only a plane where another sees a thin rib standing on it.
      if (corner === 0) states[crossing] &= ~FLAT;
      do {
        states[crossing] |= 1 << (corner as u8);
        addCrossing(crossings, ray, crossing, corner);
      } while (++crossing < crossings.first[ray + 1] && crossings.edges[crossing] === edge);
    }
  }
  firstOnEdge[12] = pointCount;
}

function addCrossing(crossings: Crossings, ray: i32, crossing: i32, corner: i32): void {
  const axis = crossings.axis;
  const u = nextAxis(axis);
  const v = nextAxis(u);
  const point = addPoint();
  const at = point * 3;
  places[at + axis] = crossings.shareOfEdge(crossing);
  places[at + u] = corner & 1;
  places[at + v] = corner >> 1;
  const end = crossings.ends[crossing];
  for (let part = 0; part < 3; part++) {
    normals[at + part] =
      end === UNSEEN ? 0 : (crossings.family.normals[end * 4 + part] as f64) * (1.0 / NORMAL_SCALE);
  }
  marks[point] = crossings.markOf(crossing);
  vertices[point] = vertexAt(crossings, ray, crossing);
  kinds[point] = CROSSING;
  faces[point] = (1 << (2 * u + (corner & 1))) | (1 << (2 * v + (corner >> 1)));
  leaves[point] = crossing & 1;
}
