// Where the four rays of a leaf leave the swept solid, and what that does to them.
import { reserve } from './heap';
import { ONE, ZERO, all, clamp, dot, minus, most, over, plus, times } from './lanes';
import { above, both, except, pick } from './masks';
import { End, highEnd, lowEnd } from './ray';
import { Stroke } from './strokes';
import { markOf } from './sweeps';
import { oriented, shareOfStroke, startW } from './swept';
import { BACKWARDS, FIRST_LEAF, FORWARDS, Patch } from './tile';
import { LEAST_CUT_MM, SLIVER_MM } from './tolerances';

const NORMAL_SCALE: f32 = 32767;
/** Adding 1.5 * 2^23 leaves a float's nearest integer in its low bits. */
const ROUNDER: f32 = 12582912;

@unmanaged
class Exits {
  positions: v128;
  /** Of the part of the stroke that is in the tile. */
  shares: v128;
  /** Out of the tool, and of unit length. */
  normalU: v128;
  normalV: v128;
  normalW: v128;
}

const EXITS_BYTES = 80;
const exits = reserve(2 * EXITS_BYTES);
/** For each way, the exits as four ends. */
const ends = reserve(2 * 64);

function exitsOf(way: i32): Exits {
  return changetype<Exits>(exits + way * EXITS_BYTES);
}

function endOf(way: i32, lane: i32): End {
  return changetype<End>(ends + way * 64 + lane * 16);
}

/** For all four rays. The normal is of unit length. */
export function setExits(way: i32, reach: v128, share: v128, u: v128, v: v128, w: v128): void {
  const noted = exitsOf(way);
  noted.positions = plus(startW, oriented(reach, way));
  noted.shares = share;
  noted.normalU = u;
  noted.normalV = v;
  noted.normalW = w;
}

/** For some of the rays. The normal may have any length. */
export function noteExits(
  way: i32,
  lanes: v128,
  s: v128,
  t: v128,
  u: v128,
  v: v128,
  w: v128,
): void {
  const noted = exitsOf(way);
  const scale = over(ONE, most(f32x4.sqrt(dot(u, v, w, u, v, w)), all(1e-18)));
  noted.positions = pick(lanes, plus(startW, oriented(s, way)), noted.positions);
  noted.shares = pick(lanes, t, noted.shares);
  noted.normalU = pick(lanes, times(u, scale), noted.normalU);
  noted.normalV = pick(lanes, times(v, scale), noted.normalV);
  noted.normalW = pick(lanes, times(w, scale), noted.normalW);
}

/** Stands in for exits that lie somewhere in a gap, and so will never become ends. */
export function noteExitsInGap(way: i32, lanes: v128, positions: v128): void {
  exitsOf(way).positions = pick(lanes, positions, exitsOf(way).positions);
}

export function exitPosition(way: i32, lane: i32): f32 {
  return load<f32>(exits + way * EXITS_BYTES + lane * 4);
}

function rounded(value: v128): v128 {
  return plus(times(clamp(value, all(-1), ONE), all(-NORMAL_SCALE)), all(ROUNDER));
}

/** Turns a way's exits into ends, which hold a sweep in place of its mark. */
function makeEnds(way: i32, stroke: Stroke): void {
  const noted = exitsOf(way);
  // The low halves of each lane of the two.
  const normalUV = v128.shuffle<i16>(
    rounded(noted.normalU),
    rounded(noted.normalV),
    0,
    8,
    2,
    10,
    4,
    12,
    6,
    14,
  );
  const normalW = rounded(noted.normalW);
  const sweeps = stroke.sweepsAt(shareOfStroke(noted.shares));
  const heads01 = v128.shuffle<i32>(noted.positions, sweeps, 0, 4, 1, 5);
  const heads23 = v128.shuffle<i32>(noted.positions, sweeps, 2, 6, 3, 7);
  const tails01 = v128.shuffle<i32>(normalUV, normalW, 0, 4, 1, 5);
  const tails23 = v128.shuffle<i32>(normalUV, normalW, 2, 6, 3, 7);
  const first = changetype<usize>(endOf(way, 0));
  v128.store(first, v128.shuffle<i64>(heads01, tails01, 0, 2));
  v128.store(first, v128.shuffle<i64>(heads01, tails01, 1, 3), 16);
  v128.store(first, v128.shuffle<i64>(heads23, tails23, 0, 2), 32);
  v128.store(first, v128.shuffle<i64>(heads23, tails23, 1, 3), 48);
}

function copyExit(to: End, way: i32, lane: i32): void {
  const exit = endOf(way, lane);
  to.copy(exit);
  to.mark = markOf(exit.mark);
}

/**
 * Most cuts only push back an end of the ray's present gap. Does that along one way, and returns
 * the bits of the lanes in which it would break through to the next gap.
 */
function widenGaps(patch: Patch, quad: i32, way: i32, lanes: v128, stroke: Stroke): i32 {
  const reach = oriented(exitsOf(way).positions, way);
  const gapEnds = patch.gapEnds(quad, way);
  const moved = both(lanes, above(minus(reach, gapEnds), all(LEAST_CUT_MM)));
  let bits = i32x4.bitmask(moved);
  if (bits === 0) return 0;
  makeEnds(way, stroke);
  patch.setGapEnds(quad, way, pick(moved, reach, gapEnds));
  let through = 0;
  for (; bits !== 0; bits &= bits - 1) {
    const lane = ctz(bits);
    const ray = patch.ray((quad - FIRST_LEAF) * 4 + lane);
    const end = ray.end(ray.gap - way);
    const beyondMm = end.neighbour(1 - 2 * way).positionMm - exitPosition(way, lane);
    if ((way === FORWARDS ? beyondMm : -beyondMm) < SLIVER_MM) through |= 1 << lane;
    else copyExit(end, way, lane);
  }
  return through;
}

function subtract(patch: Patch, quad: i32, bits: i32, stroke: Stroke): void {
  makeEnds(FORWARDS, stroke);
  makeEnds(BACKWARDS, stroke);
  for (; bits !== 0; bits &= bits - 1) {
    const slot = (quad - FIRST_LEAF) * 4 + ctz(bits);
    copyExit(lowEnd, BACKWARDS, slot & 3);
    copyExit(highEnd, FORWARDS, slot & 3);
    patch.ray(slot).subtract();
    patch.noteGap(slot);
  }
}

/** Takes what lies between their exits from some of a leaf's rays. */
export function cutBetweenExits(patch: Patch, quad: i32, hit: v128, stroke: Stroke): void {
  const high = exitsOf(FORWARDS).positions;
  const low = exitsOf(BACKWARDS).positions;
  const lanes = except(hit, above(all(LEAST_CUT_MM), minus(high, low)));
  const isAhead = above(low, patch.gapEnds(quad, FORWARDS));
  const isBehind = above(minus(ZERO, high), patch.gapEnds(quad, BACKWARDS));
  const fromGap = except(except(lanes, isAhead), isBehind);
  const others =
    i32x4.bitmask(except(lanes, fromGap)) |
    widenGaps(patch, quad, FORWARDS, fromGap, stroke) |
    widenGaps(patch, quad, BACKWARDS, fromGap, stroke);
  if (others !== 0) subtract(patch, quad, others, stroke);
}
