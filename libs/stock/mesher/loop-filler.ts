// Spans the loops of a traced cell with triangles.
import {
  CROSSING,
  faces,
  kinds,
  marks,
  MOST_POINTS,
  next,
  node,
  normals,
  places,
  pointCount,
  SHARP_BEND,
  vertices,
} from './cell';
import { findCorner } from './corner';
import { addTriangle, addVertex } from './mesh';
import { allocate } from './span';

const VISITED = -1;
/** Twice an area, in square cells, that a bend overhanging its face may fold over. */
const SLIGHT_FOLD = 0.01;

// What speaks against cutting off an ear. Each outweighs all below it, and the last is the square
// of the cut's length.
/** The cell on the other side of that face could make the same cut. */
const COST_CUT_IN_FACE = 4096;
const COST_PER_KIND = 256;
const COST_FLIPPED = 64;
const COST_ENDS_AT_CROSSING = 8;

const loop = allocate<i32>(MOST_POINTS);
let size = 0;
const hub = allocate<f64>(3);

export function fillLoops(): void {
  for (let first = 0; first < pointCount; first++) {
    if (next[first] === VISITED) continue;
    let creases = 0;
    size = 0;
    for (let point = first; next[point] !== VISITED;) {
      if (kinds[point] === SHARP_BEND) creases++;
      loop[size++] = point;
      const following = next[point];
      next[point] = VISITED;
      point = following;
    }
    const hasCorner = creases >= 3 && findCorner(loop, size, hub);
    if (hasCorner && !fanFolds()) fanFromHub();
    else cutEars();
  }
}

function cutEars(): void {
  while (size > 3) {
    let best = 0;
    let least: f64 = Infinity;
    // Most cells hold just a convex quadrilateral, whose other two ears have the same cuts.
    const ears = pointCount === 4 && kinds[3] === CROSSING ? 2 : size;
    for (let index = 0; index < ears; index++) {
      const cost = costOfEar(pointBefore(index), loop[index], pointAfter(index));
      if (cost >= least) continue;
      least = cost;
      best = index;
    }
    if (least >= COST_CUT_IN_FACE) {
      fanFromMiddle();
      return;
    }
    const tip = loop[best];
    addTriangle(vertices[pointBefore(best)], vertices[tip], vertices[pointAfter(best)], marks[tip]);
    size--;
    for (let index = best; index < size; index++) loop[index] = loop[index + 1];
  }
  const marked = loop[kinds[loop[0]] === CROSSING ? 0 : kinds[loop[1]] === CROSSING ? 1 : 2];
  addTriangle(vertices[loop[0]], vertices[loop[1]], vertices[loop[2]], marks[marked]);
}

function pointBefore(index: i32): i32 {
  return loop[index === 0 ? size - 1 : index - 1];
}

function pointAfter(index: i32): i32 {
  return loop[index === size - 1 ? 0 : index + 1];
}

function costOfEar(before: i32, tip: i32, after: i32): f64 {
  if (faces[before] & faces[after]) return COST_CUT_IN_FACE;
  const x = places[after * 3] - places[before * 3];
  const y = places[after * 3 + 1] - places[before * 3 + 1];
  const z = places[after * 3 + 2] - places[before * 3 + 2];
  const penalty =
    kinds[tip] * COST_PER_KIND +
    (facing(before, tip, x, y, z, tip) < 0 ? COST_FLIPPED : 0) +
    (kinds[before] === CROSSING ? COST_ENDS_AT_CROSSING : 0) +
    (kinds[after] === CROSSING ? COST_ENDS_AT_CROSSING : 0);
  return x * x + y * y + z * z + penalty;
}

/** Negative if the triangle a, b, a + (x, y, z) faces away from the normal at `witness`. */
function facing(a: i32, b: i32, x: f64, y: f64, z: f64, witness: i32): f64 {
  const sideX = places[b * 3] - places[a * 3];
  const sideY = places[b * 3 + 1] - places[a * 3 + 1];
  const sideZ = places[b * 3 + 2] - places[a * 3 + 2];
  return (
    normals[witness * 3] * (sideY * z - sideZ * y) +
    normals[witness * 3 + 1] * (sideZ * x - sideX * z) +
    normals[witness * 3 + 2] * (sideX * y - sideY * x)
  );
}

/** Whether a fan from the hub would fold over. Several cells may see one tip, and one owns it. */
function fanFolds(): bool {
  for (let index = 0; index < size; index++) {
    const from = loop[index];
    const to = pointAfter(index);
    const x = hub[0] - places[from * 3];
    const y = hub[1] - places[from * 3 + 1];
    const z = hub[2] - places[from * 3 + 2];
    if (facing(from, to, x, y, z, kinds[from] === CROSSING ? from : to) < -SLIGHT_FOLD) {
      return true;
    }
  }
  return false;
}

function fanFromMiddle(): void {
  for (let axis = 0; axis < 3; axis++) hub[axis] = 0;
  for (let index = 0; index < size; index++) {
    for (let axis = 0; axis < 3; axis++) {
      hub[axis] += places[loop[index] * 3 + axis] / size;
    }
  }
  fanFromHub();
}

function fanFromHub(): void {
  const centre = addVertex(hub[0] + node[0], hub[1] + node[1], hub[2] + node[2]);
  for (let index = 0; index < size; index++) {
    const from = loop[index];
    const to = pointAfter(index);
    const mark = marks[kinds[from] === CROSSING ? from : to];
    addTriangle(centre, vertices[from], vertices[to], mark);
  }
}
