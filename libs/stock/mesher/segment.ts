// The surface's path over a face of the cell from one crossing to another, with material on its left
// seen from up the face's axis. Only what lies in the face is used, so both its cells agree.
import { faces, marks, normals, places, SHARP_BEND, SMOOTH_BEND } from './cell';
import { nextAxis } from './rays';

export const STRAIGHT = 0;

/** Normals closer than about a degree belong to one plane. Flat cells rely on this. */
const COS_SAME_PLANE = 0.9998;
/** A turn of more than 25 degrees within one cell is an edge, not a radius. */
const COS_EDGE = 0.906;
/** A gentle turn gets a vertex only where the chord would be further off than this. */
const LEAST_SAG_CELLS = 0.012;
/** A corner may stick out of its face a little, because films are dropped. */
const OVERHANG_CELLS = 0.03;
/** Tangents that meet further outside the face say nothing about it. */
const MOST_MISS_CELLS = 0.5;
const ROUNDING_CELLS = 1e-3;

/** Where the path bends, along the face's two axes. */
export let bendU: f64 = 0;
export let bendV: f64 = 0;
/** How far outside the face the two tangents meet; infinite if they do not meet ahead. */
let missCells: f64 = 0;
/** The lengths of the two tangents up to there. */
let fromStart: f64 = 0;
let toEnd: f64 = 0;
/** The cosines between the chord and the two tangents, added. */
let alignment: f64 = 0;
/** How far the chord lies from where the tangents meet, square to the surface. */
let heightCells: f64 = 0;

/** How badly a path between two crossings suits their normals: 0 for a plane. */
export function misfitOf(axis: i32, start: i32, end: i32): f64 {
  intersectTangents(axis, start, end);
  return (2 - alignment) * (missCells <= OVERHANG_CELLS ? 0.1 : 1);
}

/** Returns `STRAIGHT`, or the kind of the bend that it leaves in `bendU` and `bendV`. */
export function findBend(axis: i32, start: i32, end: i32): i32 {
  const cosine =
    normals[start * 3] * normals[end * 3] +
    normals[start * 3 + 1] * normals[end * 3 + 1] +
    normals[start * 3 + 2] * normals[end * 3 + 2];
  const onOneEdge = faces[start] === faces[end];
  if (cosine > COS_SAME_PLANE && !onOneEdge) return STRAIGHT;

  intersectTangents(axis, start, end);
  if (missCells > MOST_MISS_CELLS) {
    return onOneEdge ? bulge(axis, start, end) : STRAIGHT;
  }
  bendU = min(max(bendU, -OVERHANG_CELLS), 1 + OVERHANG_CELLS);
  bendV = min(max(bendV, -OVERHANG_CELLS), 1 + OVERHANG_CELLS);
  if (cosine < COS_EDGE) return SHARP_BEND;

  // An arc's two tangents are equally long, and it passes halfway between chord and apex.
  const isArc = marks[start] === marks[end] && fromStart < 2 * toEnd && toEnd < 2 * fromStart;
  if (heightCells * (isArc ? 0.5 : 1) < LEAST_SAG_CELLS && !onOneEdge) return STRAIGHT;
  if (!isArc) return SHARP_BEND;
  pullBendToChord(axis, start, end, 0.5);
  return SMOOTH_BEND;
}

/** A path along an edge of the grid would be shared by four cells, so it bows into its face. */
function bulge(axis: i32, start: i32, end: i32): i32 {
  bendU = bendV = 0.5;
  pullBendToChord(axis, start, end, 0.95);
  return SMOOTH_BEND;
}

function pullBendToChord(axis: i32, start: i32, end: i32, share: f64): void {
  const u = nextAxis(axis);
  const v = nextAxis(u);
  bendU += ((places[start * 3 + u] + places[end * 3 + u]) / 2 - bendU) * share;
  bendV += ((places[start * 3 + v] + places[end * 3 + v]) / 2 - bendV) * share;
}

/** Solves start + fromStart * startTangent + toEnd * endTangent = end. */
function intersectTangents(axis: i32, start: i32, end: i32): void {
  const u = nextAxis(axis);
  const v = nextAxis(u);
  const a = start * 3;
  const b = end * 3;
  const sizeA = lengthOrOne(normals[a + u], normals[a + v]);
  const sizeB = lengthOrOne(normals[b + u], normals[b + v]);
  const au = -normals[a + v] / sizeA;
  const av = normals[a + u] / sizeA;
  const bu = -normals[b + v] / sizeB;
  const bv = normals[b + u] / sizeB;
  const du = places[b + u] - places[a + u];
  const dv = places[b + v] - places[a + v];
  const chord = lengthOrOne(du, dv);
  const turn = au * bv - av * bu;
  alignment = ((au + bu) * du + (av + bv) * dv) / chord;
  missCells = Infinity;
  if (abs(turn) < 1e-4) return;

  fromStart = (du * bv - dv * bu) / turn;
  toEnd = (au * dv - av * du) / turn;
  if (fromStart < -ROUNDING_CELLS || toEnd < -ROUNDING_CELLS) return;
  bendU = places[a + u] + fromStart * au;
  bendV = places[a + v] + fromStart * av;
  missCells = max(abs(bendU - 0.5), abs(bendV - 0.5)) - 0.5;
  heightCells = abs((fromStart * toEnd * turn) / chord) * max(sizeA, sizeB);
}

function lengthOrOne(u: f64, v: f64): f64 {
  const length = sqrt(u * u + v * v);
  return length === 0 ? 1 : length;
}
