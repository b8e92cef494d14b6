import {
  collapseOnto,
  compact,
  corners,
  fanSize,
  froms,
  keepsTopology,
  linkCorners,
  loadFan,
  placeInFan,
  tos,
} from './collapsible-mesh';
import { marks, positions, vertexCount } from './mesh';
import { allocate } from './span';

/** What the normals' 16 bits leave uncertain. Rounding of the coordinates comes on top. */
const FLATNESS_MM = 2e-5;
const FLOAT32_STEP = F32.EPSILON as f64;
/** How far one collapse may move the border between two marks within a plane. */
const BORDER_SHIFT_MM = 0.2;

// A vertex's state.
const SETTLED: u8 = 0;
const DUE: u8 = 1;
/** It took in a neighbour and sits out a round, or it would gather a huge fan. */
const RESTING: u8 = 2;

let states = allocate<u8>(0);
let squaredTolerance: f64 = 0;

/**
 * Takes out every vertex that adds nothing to the shape: inside a plane, along a straight edge or a
 * cylinder's wall, or on top of another.
 */
export function mergeFaces(): void {
  let farthestMm: f32 = 0;
  for (let at = 0; at < 3 * vertexCount; at++) farthestMm = max(farthestMm, abs(positions[at]));
  const toleranceMm = FLATNESS_MM + FLOAT32_STEP * farthestMm;
  squaredTolerance = toleranceMm * toleranceMm;
  states = allocate<u8>(vertexCount);
  memory.fill(changetype<usize>(states), DUE, vertexCount);
  linkCorners();
  while (runRound());
  compact();
}

function coordinate(vertex: i32, axis: i32): f64 {
  return positions[vertex * 3 + axis];
}

function runRound(): bool {
  let isBusy = false;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (states[vertex] === SETTLED) continue;
    isBusy = true;
    states[vertex] -= 1;
    if (states[vertex] === SETTLED) tryToRemove(vertex);
  }
  return isBusy;
}

function tryToRemove(vertex: i32): void {
  loadFan(vertex);
  let best = -1;
  let shortest: f64 = Infinity;
  for (let n = 0; n < fanSize; n++) {
    const target = froms[n];
    const gap = squaredDistance(vertex, target);
    if (gap >= shortest) continue;
    const fits =
      gap <= squaredTolerance || (keepsShape(vertex, target) && keepsBorders(vertex, target));
    if (!fits || !keepsTopology(target)) continue;
    best = target;
    shortest = gap;
  }
  if (best < 0) return;
  for (let n = 0; n < fanSize; n++) {
    if (states[froms[n]] === SETTLED) states[froms[n]] = DUE;
  }
  states[best] = RESTING;
  collapseOnto(best);
}

/** Whether every new triangle has some height, faces as before, and has `vertex` in its plane. */
function keepsShape(vertex: i32, target: i32): bool {
  const x = coordinate(target, 0);
  const y = coordinate(target, 1);
  const z = coordinate(target, 2);
  const vx = coordinate(vertex, 0) - x;
  const vy = coordinate(vertex, 1) - y;
  const vz = coordinate(vertex, 2) - z;
  for (let n = 0; n < fanSize; n++) {
    if (froms[n] === target || tos[n] === target) continue;
    const ax = coordinate(froms[n], 0) - x;
    const ay = coordinate(froms[n], 1) - y;
    const az = coordinate(froms[n], 2) - z;
    const ex = coordinate(tos[n], 0) - x - ax;
    const ey = coordinate(tos[n], 1) - y - ay;
    const ez = coordinate(tos[n], 2) - z - az;
    const nx = ay * ez - az * ey;
    const ny = az * ex - ax * ez;
    const nz = ax * ey - ay * ex;
    const squaredNormal = nx * nx + ny * ny + nz * nz;
    const offPlane = nx * vx + ny * vy + nz * vz;
    if (offPlane * offPlane > squaredTolerance * squaredNormal) return false;

    const longest = max(ax * ax + ay * ay + az * az, ex * ex + ey * ey + ez * ez);
    if (squaredNormal <= squaredTolerance * longest) return false;
    // The old normal is (a - v) x e, which is the new one less v x e.
    const turned = nx * (vy * ez - vz * ey) + ny * (vz * ex - vx * ez) + nz * (vx * ey - vy * ex);
    if (turned > squaredNormal) return false;
  }
  return true;
}

/** A vertex between two marks may only slide along their border, where that is nearly straight. */
function keepsBorders(vertex: i32, target: i32): bool {
  let borders = 0;
  let isAlongBorder = false;
  let otherEnd = target;
  for (let n = 0; n < fanSize; n++) {
    const mark = marks[corners[n] / 3];
    const nextMark = marks[corners[placeInFan[tos[n]]] / 3];
    if (mark === nextMark) continue;
    borders++;
    if (tos[n] === target) isAlongBorder = true;
    else otherEnd = tos[n];
  }
  if (borders === 0) return true;
  if (borders > 2 || !isAlongBorder) return false;
  const base = squaredDistance(target, otherEnd);
  const side = squaredDistance(target, vertex);
  const along = (base + side - squaredDistance(vertex, otherEnd)) / 2;
  return side - (along * along) / base <= BORDER_SHIFT_MM * BORDER_SHIFT_MM;
}

function squaredDistance(a: i32, b: i32): f64 {
  const x = coordinate(a, 0) - coordinate(b, 0);
  const y = coordinate(a, 1) - coordinate(b, 1);
  const z = coordinate(a, 2) - coordinate(b, 2);
  return x * x + y * y + z * z;
}
