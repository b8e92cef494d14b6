// Collects triangles, and gives neighbouring cells the same vertices on what they share.
import { Crossings } from './crossings';
import { nextAxis, origin, spacingMm } from './rays';
import { allocate, doubled } from './span';

export const NO_VERTEX = -1;

/** Enough for most parts. Larger ones are mostly flat, and have far fewer vertices than crossings. */
const MOST_VERTICES_AT_FIRST = 1 << 19;

let vertexRoom = 0;
let triangleRoom = 0;

export let vertexCount = 0;
export let triangleCount = 0;
export let positions = allocate<f32>(0);
export let triangles = allocate<i32>(0);
export let marks = allocate<u32>(0);

/** Two for each vertex: the bends of the two segments that start there, plus one. */
let bendVertices = allocate<i32>(0);
const point = allocate<f64>(3);

/** Room that is not written costs no memory, but the host's garbage collector counts it. */
export function beginMesh(crossingCount: i32): void {
  vertexRoom = min(crossingCount + 1, MOST_VERTICES_AT_FIRST);
  triangleRoom = 2 * vertexRoom;
  positions = allocate<f32>(3 * vertexRoom);
  bendVertices = allocate<i32>(2 * vertexRoom);
  triangles = allocate<i32>(3 * triangleRoom);
  marks = allocate<u32>(triangleRoom);
}

/** Takes a place in cells from the grid's origin. */
export function addVertex(i: f64, j: f64, k: f64): i32 {
  if (vertexCount === vertexRoom) {
    positions = doubled(positions, 3 * vertexRoom);
    bendVertices = doubled(bendVertices, 2 * vertexRoom);
    vertexRoom *= 2;
  }
  const at = vertexCount * 3;
  positions[at] = (origin[0] + i * spacingMm) as f32;
  positions[at + 1] = (origin[1] + j * spacingMm) as f32;
  positions[at + 2] = (origin[2] + k * spacingMm) as f32;
  return vertexCount++;
}

export function existingVertexAt(crossings: Crossings, crossing: i32): i32 {
  return crossings.vertices[crossing] - 1;
}

export function vertexAt(crossings: Crossings, ray: i32, crossing: i32): i32 {
  const existing = existingVertexAt(crossings, crossing);
  if (existing !== NO_VERTEX) return existing;
  const u = nextAxis(crossings.axis);
  point[crossings.axis] = crossings.shareOfEdge(crossing) + crossings.edges[crossing];
  point[u] = ray % crossings.raysPerRow;
  point[nextAxis(u)] = (ray / crossings.raysPerRow) as i32;
  const vertex = addVertex(point[0], point[1], point[2]);
  crossings.vertices[crossing] = vertex + 1;
  return vertex;
}

/** The vertex at the bend of segment 0 or 1 of those that start at the vertex `start`. */
export function bendVertex(start: i32, segment: i32, i: f64, j: f64, k: f64): i32 {
  const slot = start * 2 + segment;
  if (bendVertices[slot] === 0) {
    const vertex = addVertex(i, j, k);
    bendVertices[slot] = vertex + 1;
  }
  return bendVertices[slot] - 1;
}

export function addTriangle(a: i32, b: i32, c: i32, mark: u32): void {
  if (triangleCount === triangleRoom) {
    triangles = doubled(triangles, 3 * triangleRoom);
    marks = doubled(marks, triangleRoom);
    triangleRoom *= 2;
  }
  const at = triangleCount * 3;
  triangles[at] = a;
  triangles[at + 1] = b;
  triangles[at + 2] = c;
  marks[triangleCount++] = mark;
}

export function truncate(vertices: i32, keptTriangles: i32): void {
  vertexCount = vertices;
  triangleCount = keptTriangles;
}
