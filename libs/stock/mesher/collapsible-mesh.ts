// Collapses edges of the closed mesh in place. It looks at one vertex's fan at a time.
import { marks, positions, triangleCount, triangles, truncate, vertexCount } from './mesh';
import { allocate, doubled } from './span';

const END = -1;
/** In place of the first vertex of a triangle that a collapse took away. */
const GONE = -1;

let fanRoom = 64;
/** The fan's triangles are (centre, froms[n], tos[n]); `corners[n]` is the centre's corner. */
export let fanSize = 0;
export let corners = allocate<i32>(fanRoom);
export let froms = allocate<i32>(fanRoom);
export let tos = allocate<i32>(fanRoom);
/** For each vertex of the fan's rim, the `n` at which it is in `froms`. Stale for the others. */
export let placeInFan = allocate<i32>(0);
let fanCentre = 0;
/** Each vertex's corners, as a linked list. */
let firstCorner = allocate<i32>(0);
let nextCorner = allocate<i32>(0);

export function linkCorners(): void {
  placeInFan = allocate<i32>(vertexCount);
  firstCorner = allocate<i32>(vertexCount);
  nextCorner = allocate<i32>(3 * triangleCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) firstCorner[vertex] = END;
  for (let corner = 0; corner < 3 * triangleCount; corner++) link(corner, triangles[corner]);
}

export function loadFan(centre: i32): void {
  let size = 0;
  let previous = END;
  for (let corner = firstCorner[centre]; corner !== END; corner = nextCorner[corner]) {
    const turn = corner % 3;
    if (triangles[corner - turn] === GONE) {
      if (previous === END) firstCorner[centre] = nextCorner[corner];
      else nextCorner[previous] = nextCorner[corner];
      continue;
    }
    if (size === fanRoom) widenFan();
    const from = triangles[turn === 2 ? corner - 2 : corner + 1];
    corners[size] = corner;
    previous = corner;
    froms[size] = from;
    tos[size] = triangles[turn === 0 ? corner + 2 : corner - 1];
    placeInFan[from] = size++;
  }
  fanCentre = centre;
  fanSize = size;
}

/** Whether the centre can move onto `target` without pinching the surface or flattening a body. */
export function keepsTopology(target: i32): bool {
  let neighbours = 0;
  let shared = 0;
  for (let corner = firstCorner[target]; corner !== END; corner = nextCorner[corner]) {
    const turn = corner % 3;
    if (triangles[corner - turn] === GONE) continue;
    const neighbour = triangles[turn === 2 ? corner - 2 : corner + 1];
    neighbours++;
    if (placeInFan[neighbour] < fanSize && froms[placeInFan[neighbour]] === neighbour) shared++;
  }
  return shared === 2 && neighbours + fanSize > 6;
}

/** Moves the centre onto a vertex of its rim. The two triangles between them go. */
export function collapseOnto(target: i32): void {
  for (let n = 0; n < fanSize; n++) {
    const corner = corners[n];
    if (froms[n] === target || tos[n] === target) {
      triangles[corner - (corner % 3)] = GONE;
    } else {
      triangles[corner] = target;
      link(corner, target);
    }
  }
  firstCorner[fanCentre] = END;
}

/** Closes the gaps that collapses left. No fan can be loaded afterwards. */
export function compact(): void {
  const renumbered = placeInFan;
  let vertices = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (firstCorner[vertex] === END) continue;
    for (let axis = 0; axis < 3; axis++) {
      positions[vertices * 3 + axis] = positions[vertex * 3 + axis];
    }
    renumbered[vertex] = vertices++;
  }
  let kept = 0;
  for (let triangle = 0; triangle < triangleCount; triangle++) {
    if (triangles[triangle * 3] === GONE) continue;
    for (let turn = 0; turn < 3; turn++) {
      triangles[kept * 3 + turn] = renumbered[triangles[triangle * 3 + turn]];
    }
    marks[kept++] = marks[triangle];
  }
  truncate(vertices, kept);
}

function link(corner: i32, vertex: i32): void {
  nextCorner[corner] = firstCorner[vertex];
  firstCorner[vertex] = corner;
}

function widenFan(): void {
  corners = doubled(corners, fanRoom);
  froms = doubled(froms, fanRoom);
  tos = doubled(tos, fanRoom);
  fanRoom *= 2;
}
