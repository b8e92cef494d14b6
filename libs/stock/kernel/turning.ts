// The search of search.ts, for a stroke on which the tool also turns.
//
// Seen from the tool, each point of the stock is taken to move along a straight line. A plane that
// touches the piece then stands for two planes of the stock, one at each end of the stroke, and
// every point of the swept solid lies behind one of them. That holds along the whole ray, so the
// search can walk back from the ray's far end by steps that never pass the exit.
import { noteExits } from './exits';
import { reserve } from './heap';
import {
  FAR_MM,
  ONE,
  ZERO,
  all,
  clamp,
  dot,
  least,
  minus,
  mix,
  most,
  over,
  plus,
  times,
} from './lanes';
import { Family } from './lattice';
import { above, both, either, except, pick, some } from './masks';
import { Stroke } from './strokes';
import {
  nearestPosition,
  nearestShare,
  normalU,
  normalV,
  normalW,
  oriented,
  probe,
  reachAlong,
  startAlong,
  travelU,
  travelV,
  travelW,
} from './swept';
import { SOLVED_MM } from './tolerances';

/** Only a ray that runs along a face, within microns of it, can use these up. */
const MOST_STEPS = 60;

/** The rotation that takes the tool's first direction to its last, by rows. */
const rotation = reserve(9 * 16);

function entry(row: i32, column: i32): v128 {
  return v128.load(rotation + (row * 3 + column) * 16);
}

function turned(row: i32, u: v128, v: v128, w: v128): v128 {
  return dot(entry(row, 0), entry(row, 1), entry(row, 2), u, v, w);
}

function turnedBack(column: i32, u: v128, v: v128, w: v128): v128 {
  return dot(entry(0, column), entry(1, column), entry(2, column), u, v, w);
}

/** From a to b by the shortest way is I - (a + b)(a + b)' / (1 + a.b) + 2 b a'. */
export function enterTurn(family: Family, stroke: Stroke): void {
  let cosine: f64 = 0;
  for (let axis = 0; axis < 3; axis++) cosine += stroke.direction(axis) * stroke.endDirection(axis);
  for (let row = 0; row < 3; row++) {
    const i = (family.u + row) % 3;
    const share = (stroke.direction(i) + stroke.endDirection(i)) / (1 + cosine);
    for (let column = 0; column < 3; column++) {
      const j = (family.u + column) % 3;
      const mirrored = f64(i === j) - share * (stroke.direction(j) + stroke.endDirection(j));
      const value = mirrored + 2 * stroke.endDirection(i) * stroke.direction(j);
      v128.store(rotation + (row * 3 + column) * 16, all(f32(value)));
    }
  }
}

/** The last probe's plane: how far outside it the point is, and its normal, at each end. */
let startGap = ZERO;
let endGap = ZERO;
let endNormalU = ZERO;
let endNormalV = ZERO;
let endNormalW = ZERO;

/** What `mayReachTurning` probed. */
let probedAt = ZERO;
let probedDistance = ZERO;

function probeTurning(u: v128, v: v128, w: v128, share: v128): v128 {
  const x = minus(u, travelU);
  const y = minus(v, travelV);
  const z = minus(w, travelW);
  const du = minus(turnedBack(0, x, y, z), u);
  const dv = minus(turnedBack(1, x, y, z), v);
  const dw = minus(turnedBack(2, x, y, z), w);
  const seenU = plus(u, times(share, du));
  const distance = probe(seenU, plus(v, times(share, dv)), plus(w, times(share, dw)), ZERO);
  const drift = dot(normalU, normalV, normalW, du, dv, dw);
  startGap = minus(distance, times(drift, share));
  endGap = plus(startGap, drift);
  endNormalU = turned(0, normalU, normalV, normalW);
  endNormalV = turned(1, normalU, normalV, normalW);
  endNormalW = turned(2, normalU, normalV, normalW);
  return distance;
}

/** The most that a plane comes nearer within a bundle of rays, from `back` to `ahead` along it. */
function approach(u: v128, v: v128, rise: v128, halfWidth: v128, back: v128, ahead: v128): v128 {
  const across = times(halfWidth, plus(f32x4.abs(u), f32x4.abs(v)));
  return minus(across, least(times(rise, back), times(rise, ahead)));
}

export function mayReachTurning(u: v128, v: v128, halfWidth: v128, way: i32, floor: v128): v128 {
  const far = reachAlong(way);
  const near = startAlong(way, floor);
  probedAt = clamp(oriented(nearestPosition(u, v), way), near, far);
  const w = oriented(probedAt, way);
  probedDistance = probeTurning(u, v, w, nearestShare(u, v, w));
  const back = minus(near, probedAt);
  const ahead = minus(far, probedAt);
  const atStart = approach(normalU, normalV, oriented(normalW, way), halfWidth, back, ahead);
  const atEnd = approach(endNormalU, endNormalV, oriented(endNormalW, way), halfWidth, back, ahead);
  return either(above(atStart, startGap), above(atEnd, endGap));
}

export function enteredTurningAt(floor: v128): v128 {
  return both(f32x4.eq(probedAt, floor), above(ZERO, probedDistance));
}

/** How far back along the ray a plane is passed. */
function stepBehind(gap: v128, rise: v128): v128 {
  return both(above(gap, ZERO), pick(above(rise, ZERO), over(gap, rise), all(FAR_MM)));
}

/** The lanes in which two lines over the stroke cross as one falls and the other rises. */
function formValley(startA: v128, endA: v128, startB: v128, endB: v128): v128 {
  const opposed = above(ZERO, times(minus(endA, startA), minus(endB, startB)));
  return both(opposed, above(ZERO, times(minus(startA, startB), minus(endA, endB))));
}

/**
 * Goes on from `mayReachTurning`, with two planes: A is the newest, and B the last one that drifts
 * the other way. Their blend that does not drift gives the step, and their crossing the next share.
 */
export function findTurningExits(u: v128, v: v128, way: i32, floor: v128, lanes: v128): v128 {
  const lowest = startAlong(way, floor);
  let s = reachAlong(way);
  let startRiseA = oriented(normalW, way);
  let endRiseA = oriented(endNormalW, way);
  let startA = plus(startGap, times(startRiseA, minus(s, probedAt)));
  let endA = plus(endGap, times(endRiseA, minus(s, probedAt)));
  let uA = normalU;
  let vA = normalV;
  let startRiseB = startRiseA;
  let endRiseB = endRiseA;
  let startB = startA;
  let endB = endA;
  let uB = uA;
  let vB = vA;
  // The plane of the last step, as it stands at the start of the stroke.
  let faceU = ZERO;
  let faceV = ZERO;
  let faceRise = ONE;
  let t = ZERO;
  let open = lanes;

  for (let count = 0; count < MOST_STEPS; count++) {
    const driftA = minus(endA, startA);
    const towardsB = pick(
      formValley(startA, endA, startB, endB),
      over(driftA, minus(driftA, minus(endB, startB))),
      both(above(least(startB, endB), least(startA, endA)), ONE),
    );
    const startRise = mix(startRiseA, startRiseB, towardsB);
    const step = least(
      stepBehind(mix(startA, startB, towardsB), startRise),
      stepBehind(mix(endA, endB, towardsB), mix(endRiseA, endRiseB, towardsB)),
    );
    s = minus(s, both(open, step));
    lanes = both(lanes, above(s, lowest));
    open = both(open, lanes);
    if (!some(open)) break;
    const moved = both(open, above(step, ZERO));
    faceU = pick(moved, mix(uA, uB, towardsB), faceU);
    faceV = pick(moved, mix(vA, vB, towardsB), faceV);
    faceRise = pick(moved, startRise, faceRise);
    startA = minus(startA, times(startRiseA, step));
    endA = minus(endA, times(endRiseA, step));
    startB = minus(startB, times(startRiseB, step));
    endB = minus(endB, times(endRiseB, step));

    const crossing = over(minus(startA, startB), minus(minus(startA, startB), minus(endA, endB)));
    const lowerEnd = both(above(most(startA, startB), most(endA, endB)), ONE);
    t = pick(open, pick(formValley(startA, endA, startB, endB), crossing, lowerEnd), t);
    open = except(open, above(all(SOLVED_MM), probeTurning(u, v, oriented(s, way), t)));
    if (!some(open)) break;

    const keepsA = v128.xor(above(endA, startA), above(endGap, startGap));
    startB = pick(keepsA, startA, startB);
    endB = pick(keepsA, endA, endB);
    startRiseB = pick(keepsA, startRiseA, startRiseB);
    endRiseB = pick(keepsA, endRiseA, endRiseB);
    uB = pick(keepsA, uA, uB);
    vB = pick(keepsA, vA, vB);
    startA = startGap;
    endA = endGap;
    startRiseA = oriented(normalW, way);
    endRiseA = oriented(endNormalW, way);
    uA = normalU;
    vA = normalV;
  }
  if (some(lanes)) noteTurnedExits(way, lanes, s, t, faceU, faceV, oriented(faceRise, way));
  return lanes;
}

function noteTurnedExits(way: i32, lanes: v128, s: v128, t: v128, u: v128, v: v128, w: v128): void {
  const nowU = mix(u, turned(0, u, v, w), t);
  noteExits(way, lanes, s, t, nowU, mix(v, turned(1, u, v, w), t), mix(w, turned(2, u, v, w), t));
}
