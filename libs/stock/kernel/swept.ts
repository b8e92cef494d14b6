// The part of a stroke that can reach one tile, in the family's axes and measured from where the
// tip starts. Clipping in doubles first keeps the numbers small enough for single floats.
import { ONE, ZERO, all, clamp, dot, minus, most, over, plus, times } from './lanes';
import { Family, spacingMm } from './lattice';
import { above, both, pick } from './masks';
import {
  core,
  distanceToProfile,
  faceAxial,
  faceRadial,
  perRadius,
  profileCurvature,
  top,
} from './piece';
import { Stroke } from './strokes';
import { FORWARDS, TILE_SIDE, Tile } from './tile';

/** Keeps the ends that clipping makes clear of the tile's rays. */
const CLIP_MARGIN_MM = 0.01;

/** The tile's first ray, and the tip's position along the rays. */
export let cornerU = ZERO;
export let cornerV = ZERO;
export let startW = ZERO;

/** The box round the swept solid. */
let lowU = ZERO;
let highU = ZERO;
let lowV = ZERO;
let highV = ZERO;
let reachForwards = ZERO;
let reachBackwards = ZERO;

let axisU = ZERO;
let axisV = ZERO;
let axisW = ZERO;
export let travelU = ZERO;
export let travelV = ZERO;
export let travelW = ZERO;
export let travelUp = ZERO;
let sidewaysSquared = ZERO;
let perTravelSquared = ZERO;
let perSidewaysSquared = ZERO;
let perLeanSquared = ZERO;

let firstShare: f64 = 0;
let lastShare: f64 = 1;
let clippedFrom = ZERO;
let clippedShare = ZERO;

function clip(stroke: Stroke, axis: i32, fromMm: f64, lengthMm: f64): void {
  const travel = stroke.travel(axis);
  const enter = fromMm - CLIP_MARGIN_MM - stroke.pieceHigh(axis) - stroke.from(axis);
  const leave = fromMm + lengthMm + CLIP_MARGIN_MM - stroke.pieceLow(axis) - stroke.from(axis);
  if (travel > 0) {
    if (enter > firstShare * travel) firstShare = enter / travel;
    if (leave < lastShare * travel) lastShare = leave / travel;
  } else if (travel < 0) {
    if (leave < firstShare * travel) firstShare = leave / travel;
    if (enter > lastShare * travel) lastShare = enter / travel;
  }
}

function inverseOrZero(squared: f64): v128 {
  return all(squared > 1e-10 ? f32(1 / squared) : 0);
}

/** Returns false if the stroke passes the tile by. */
export function enterTile(family: Family, tile: Tile, stroke: Stroke): bool {
  const u = family.u;
  const v = family.v;
  const w = family.w;
  const tileU = f64(tile.firstU) * spacingMm;
  const tileV = f64(tile.firstV) * spacingMm;
  firstShare = 0;
  lastShare = 1;
  // A stroke that turns is short, and part of it is not the same motion.
  if (!stroke.turns) {
    clip(stroke, u, tileU, f64(TILE_SIDE - 1) * spacingMm);
    clip(stroke, v, tileV, f64(TILE_SIDE - 1) * spacingMm);
    clip(stroke, w, 0, family.lengthMm);
  }
  if (firstShare > lastShare) return false;

  clippedFrom = all(f32(firstShare));
  clippedShare = all(f32(lastShare - firstShare));

  const fromW = stroke.from(w) + firstShare * stroke.travel(w);
  cornerU = all(f32(tileU - stroke.from(u) - firstShare * stroke.travel(u)));
  cornerV = all(f32(tileV - stroke.from(v) - firstShare * stroke.travel(v)));
  startW = all(f32(fromW));

  const du = (lastShare - firstShare) * stroke.travel(u);
  const dv = (lastShare - firstShare) * stroke.travel(v);
  const dw = (lastShare - firstShare) * stroke.travel(w);
  travelU = all(f32(du));
  travelV = all(f32(dv));
  travelW = all(f32(dw));
  lowU = plus(f32x4.pmin(travelU, ZERO), all(f32(stroke.pieceLow(u))));
  lowV = plus(f32x4.pmin(travelV, ZERO), all(f32(stroke.pieceLow(v))));
  highU = plus(most(travelU, ZERO), all(f32(stroke.pieceHigh(u))));
  highV = plus(most(travelV, ZERO), all(f32(stroke.pieceHigh(v))));
  reachForwards = all(f32(min(max(dw, 0) + stroke.pieceHigh(w), family.lengthMm - fromW)));
  reachBackwards = all(f32(min(max(-dw, 0) - stroke.pieceLow(w), fromW)));

  const au = stroke.direction(u);
  const av = stroke.direction(v);
  const aw = stroke.direction(w);
  const up = du * au + dv * av + dw * aw;
  const squared = du * du + dv * dv + dw * dw;
  axisU = all(f32(au));
  axisV = all(f32(av));
  axisW = all(f32(aw));
  travelUp = all(f32(up));
  sidewaysSquared = all(f32(squared - up * up));
  perTravelSquared = inverseOrZero(squared);
  perSidewaysSquared = inverseOrZero(squared - up * up);
  perLeanSquared = inverseOrZero(au * au + av * av);
  return true;
}

/** The share of the whole stroke, for a share of the clipped one. */
export function shareOfStroke(share: v128): v128 {
  return plus(clippedFrom, times(share, clippedShare));
}

/** Turns a position along the rays into one along a way, and back. */
export function oriented(value: v128, way: i32): v128 {
  return v128.xor(value, i32x4.splat(way << 31));
}

/** How far the swept solid's box, or else the grid, goes along a way. */
export function reachAlong(way: i32): v128 {
  return way === FORWARDS ? reachForwards : reachBackwards;
}

/** Where a search along a way starts: at the floor, or else where the swept solid's box does. */
export function startAlong(way: i32, floor: v128): v128 {
  return most(floor, f32x4.neg(reachAlong(way ^ 1)));
}

/** The lanes that have a ray within `halfWidth` of the swept solid's box. */
export function inBox(u: v128, v: v128, halfWidth: v128): v128 {
  const alongU = both(above(plus(u, halfWidth), lowU), above(highU, minus(u, halfWidth)));
  return both(alongU, both(above(plus(v, halfWidth), lowV), above(highV, minus(v, halfWidth))));
}

/** The share of a move square to the rays at which the tip comes closest to them. */
export function levelShare(u: v128, v: v128): v128 {
  return clamp(times(plus(times(u, travelU), times(v, travelV)), perTravelSquared), ZERO, ONE);
}

/** A guess at where rays come closest to the middle of the swept solid. */
export function nearestPosition(u: v128, v: v128): v128 {
  const half = all(0.5);
  const offU = minus(u, times(half, travelU));
  const offV = minus(v, times(half, travelV));
  const height = times(plus(times(offU, axisU), times(offV, axisV)), perLeanSquared);
  return plus(times(half, travelW), times(clamp(height, core, top), axisW));
}

/**
 * A guess at the share of the move at which the piece comes closest to a point. It is exact for a
 * ball, for the side of a cylinder, and for any piece that moves square to its axis.
 */
export function nearestShare(u: v128, v: v128, w: v128): v128 {
  const height = dot(u, v, w, axisU, axisV, axisW);
  const along = dot(u, v, w, travelU, travelV, travelW);
  const toAxis = clamp(times(minus(along, times(height, travelUp)), perSidewaysSquared), ZERO, ONE);
  const toCore = clamp(times(minus(along, times(core, travelUp)), perTravelSquared), ZERO, ONE);
  return pick(above(minus(height, times(toAxis, travelUp)), core), toAxis, toCore);
}

/** The plane that `probe` found: its outward normal, and what the whole move adds to the distance. */
export let normalU = ZERO;
export let normalV = ZERO;
export let normalW = ZERO;
export let drift = ZERO;
let perOffAxis = ZERO;
let travelOut = ZERO;

/**
 * Finds a plane that touches the piece at a share of its move, and returns how far outside it the
 * point lies. The piece is convex, so all of it is behind that plane.
 */
export function probe(u: v128, v: v128, w: v128, share: v128): v128 {
  const x = minus(u, times(share, travelU));
  const y = minus(v, times(share, travelV));
  const z = minus(w, times(share, travelW));
  const height = dot(x, y, z, axisU, axisV, axisW);
  const outU = minus(x, times(height, axisU));
  const outV = minus(y, times(height, axisV));
  const outW = minus(z, times(height, axisW));
  const offAxis = f32x4.sqrt(dot(outU, outV, outW, outU, outV, outW));
  const inverse = over(ONE, most(offAxis, all(1e-4)));
  const distance = distanceToProfile(offAxis, height);
  const radial = times(faceRadial, inverse);
  normalU = plus(times(radial, outU), times(faceAxial, axisU));
  normalV = plus(times(radial, outV), times(faceAxial, axisV));
  normalW = plus(times(radial, outW), times(faceAxial, axisW));
  drift = f32x4.neg(dot(normalU, normalV, normalW, travelU, travelV, travelW));
  perOffAxis = inverse;
  travelOut = times(inverse, dot(outU, outV, outW, travelU, travelV, travelW));
  return distance;
}

export function climbs(): bool {
  return f32x4.extract_lane(travelUp, 0) !== 0;
}

/**
 * Improves on the last probe's share, for a torus, by a step of Newton's method. The distance's
 * slope is the drift, and its bend comes from the curvatures round the axis and along the profile.
 */
export function betterShare(share: v128): v128 {
  const roundSquared = minus(sidewaysSquared, times(travelOut, travelOut));
  const alongProfile = minus(times(faceRadial, travelUp), times(faceAxial, travelOut));
  const bend = plus(
    times(times(faceRadial, perOffAxis), roundSquared),
    times(profileCurvature(faceRadial, faceAxial), times(alongProfile, alongProfile)),
  );
  return clamp(minus(share, over(drift, most(bend, all(1e-9)))), ZERO, ONE);
}

/** Like `probe`, for a point on the round of a shaft, which ends at `lowest` in a ball. */
export function faceRound(u: v128, v: v128, w: v128, share: v128, lowest: v128): void {
  const x = minus(u, times(share, travelU));
  const y = minus(v, times(share, travelV));
  const z = minus(w, times(share, travelW));
  const height = most(dot(x, y, z, axisU, axisV, axisW), lowest);
  normalU = times(minus(x, times(height, axisU)), perRadius);
  normalV = times(minus(y, times(height, axisV)), perRadius);
  normalW = times(minus(z, times(height, axisW)), perRadius);
}

/** The same for a face that is square to the rays. */
export function faceAlong(way: i32): void {
  normalU = normalV = ZERO;
  normalW = oriented(ONE, way);
}
