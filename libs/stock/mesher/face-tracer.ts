// Joins a cell's crossings over its six faces, which links them into closed loops.
import {
  addPoint,
  faces,
  firstOnEdge,
  kinds,
  leaves,
  marks,
  next,
  node,
  normals,
  places,
  vertices,
} from './cell';
import { bendVertex } from './mesh';
import { nextAxis } from './rays';
import { MOST_CROSSINGS_PER_EDGE } from './reconcile';
import { bendU, bendV, findBend, misfitOf, STRAIGHT } from './segment';
import { allocate } from './span';

const MOST_ON_RIM = 4 * MOST_CROSSINGS_PER_EDGE;
const TABLE_WIDTH = MOST_ON_RIM + 1;

/** The crossings counter-clockwise round the face. */
const rim = allocate<i32>(MOST_ON_RIM);
/** 1 where that walk leaves material, which is where a segment starts. */
const starts = allocate<i32>(MOST_ON_RIM);
let rimCount = 0;
/** For each stretch of the rim: the least misfit, and the partner that its first crossing has. */
const misfits = allocate<f64>(TABLE_WIDTH * TABLE_WIDTH);
const partners = allocate<i32>(TABLE_WIDTH * TABLE_WIDTH);

export function traceFaces(): void {
  for (let face = 0; face < 6; face++) {
    const axis = face >> 1;
    const side = face & 1;
    const alongU = nextAxis(axis) * 4 + 2 * side;
    const alongV = nextAxis(nextAxis(axis)) * 4 + side;
    rimCount = 0;
    walkUp(alongU);
    walkUp(alongV + 2);
    walkDown(alongU + 1);
    walkDown(alongV);
    if (rimCount === 2) {
      join(face, 0, 1);
    } else if (rimCount > 2) {
      choosePartners(axis);
      joinPartners(face, 0, rimCount);
    }
  }
}

function walkUp(edge: i32): void {
  for (let point = firstOnEdge[edge]; point < firstOnEdge[edge + 1]; point++) {
    starts[rimCount] = leaves[point];
    rim[rimCount++] = point;
  }
}

function walkDown(edge: i32): void {
  for (let point = firstOnEdge[edge + 1] - 1; point >= firstOnEdge[edge]; point--) {
    starts[rimCount] = 1 - leaves[point];
    rim[rimCount++] = point;
  }
}

/** Of all pairings whose segments do not cross, finds the one that suits the normals best. */
function choosePartners(axis: i32): void {
  for (let size = 2; size <= rimCount; size += 2) {
    for (let from = 0, to = size; to <= rimCount; from++, to++) {
      let least: f64 = Infinity;
      for (let partner = from + 1; partner < to; partner += 2) {
        const misfit =
          (starts[from]
            ? misfitOf(axis, rim[from], rim[partner])
            : misfitOf(axis, rim[partner], rim[from])) +
          misfits[(from + 1) * TABLE_WIDTH + partner] +
          misfits[(partner + 1) * TABLE_WIDTH + to];
        if (misfit >= least) continue;
        least = misfit;
        partners[from * TABLE_WIDTH + to] = partner;
      }
      misfits[from * TABLE_WIDTH + to] = least;
    }
  }
}

function joinPartners(face: i32, from: i32, to: i32): void {
  if (from === to) return;
  const partner = partners[from * TABLE_WIDTH + to];
  join(face, from, partner);
  joinPartners(face, from + 1, partner);
  joinPartners(face, partner + 1, to);
}

function join(face: i32, one: i32, other: i32): void {
  const start = rim[starts[one] ? one : other];
  const end = rim[starts[one] ? other : one];
  // The two cells of a face walk its segments in opposite directions.
  const from = face & 1 ? end : start;
  const to = face & 1 ? start : end;
  const kind = findBend(face >> 1, start, end);
  if (kind === STRAIGHT) {
    next[from] = to;
  } else {
    const bend = addBend(face, start, kind);
    next[from] = bend;
    next[bend] = to;
  }
}

function addBend(face: i32, start: i32, kind: i32): i32 {
  const axis = face >> 1;
  const u = nextAxis(axis);
  const point = addPoint();
  const at = point * 3;
  places[at + axis] = face & 1;
  places[at + u] = bendU;
  places[at + nextAxis(u)] = bendV;
  for (let part = 0; part < 3; part++) normals[at + part] = normals[start * 3 + part];
  marks[point] = marks[start];
  kinds[point] = kind;
  faces[point] = 1 << face;
  // Of the four faces round its edge, a crossing starts a segment on one of each direction.
  const startsAlongU = start >= firstOnEdge[u * 4] && start < firstOnEdge[u * 4 + 4];
  vertices[point] = bendVertex(
    vertices[start],
    startsAlongU ? 0 : 1,
    places[at] + node[0],
    places[at + 1] + node[1],
    places[at + 2] + node[2],
  );
  return point;
}
