// Searches four rays, or four bundles of rays, for the swept solid beyond the ends of their gaps.
// Guesses choose where to probe. They decide only how quick the answer is, since every answer
// rests on a plane that the solid lies behind.
import { noteExits } from './exits';
import { ZERO, all, clamp, least, minus, most, over, plus, times } from './lanes';
import { Family } from './lattice';
import { above, both, either, except, pick, some } from './masks';
import { hasRing } from './piece';
import { solveBySimplex } from './simplex';
import { Stroke } from './strokes';
import {
  betterShare,
  climbs,
  drift,
  nearestPosition,
  nearestShare,
  normalU,
  normalV,
  normalW,
  oriented,
  probe,
  reachAlong,
  startAlong,
} from './swept';
import { SOLVED_MM } from './tolerances';
import { enterTurn, enteredTurningAt, findTurningExits, mayReachTurning } from './turning';

const NEWTON_STEPS = 5;

/** What `mayReach` probed, for `findExits` to go on from. */
let probedAt = ZERO;
let probedShare = ZERO;
let probedDistance = ZERO;

let turns = false;

export function beginSearch(family: Family, stroke: Stroke): void {
  turns = stroke.turns;
  if (turns) enterTurn(family, stroke);
}

/** The distance from the last probe's plane, at the end of the move that brings it nearest. */
function clearance(distance: v128, share: v128): v128 {
  return plus(minus(distance, times(drift, share)), least(drift, ZERO));
}

/** The lanes in which the solid may lie beyond `floor`, within `halfWidth` of (u, v). */
export function mayReach(u: v128, v: v128, halfWidth: v128, way: i32, floor: v128): v128 {
  if (turns) return mayReachTurning(u, v, halfWidth, way, floor);
  const far = reachAlong(way);
  const near = startAlong(way, floor);
  const s = clamp(oriented(nearestPosition(u, v), way), near, far);
  const w = oriented(s, way);
  const share = nearestShare(u, v, w);
  const distance = probe(u, v, w, share);
  const rise = oriented(normalW, way);
  const along = least(times(rise, minus(near, s)), times(rise, minus(far, s)));
  const across = times(halfWidth, plus(f32x4.abs(normalU), f32x4.abs(normalV)));
  probedAt = s;
  probedShare = share;
  probedDistance = distance;
  return above(across, plus(clearance(distance, share), along));
}

/** The lanes in which the last `mayReach` found the solid right at its floor. */
export function enteredAt(floor: v128): v128 {
  if (turns) return enteredTurningAt(floor);
  return both(f32x4.eq(probedAt, floor), above(ZERO, probedDistance));
}

/**
 * Goes on from `mayReach`. Notes the exits of the rays that leave the solid beyond `floor`, and
 * returns their lanes. A cut seldom moves an end far, so Newton's method from the old end mostly
 * arrives in a step or two.
 */
export function findExits(u: v128, v: v128, way: i32, floor: v128, lanes: v128): v128 {
  if (turns) return findTurningExits(u, v, way, floor, lanes);
  const far = reachAlong(way);
  const lowest = startAlong(way, floor);
  const solved = all(SOLVED_MM);
  const refines = hasRing() && climbs();
  let s = probedAt;
  let share = probedShare;
  let gap = clearance(probedDistance, share);
  let rise = oriented(normalW, way);
  // No exit lies beyond this. Each plane that faces along the way brings it nearer.
  let bound = far;
  let open = lanes;
  let found = ZERO;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    bound = pick(above(rise, ZERO), least(bound, minus(s, over(gap, rise))), bound);
    s = most(bound, lowest);
    open = both(open, above(bound, lowest));
    if (!some(open)) return found;
    const w = oriented(s, way);
    share = refines ? betterShare(share) : nearestShare(u, v, w);
    const distance = probe(u, v, w, share);
    gap = clearance(distance, share);
    rise = oriented(normalW, way);
    const onSurface = both(above(gap, f32x4.neg(solved)), above(rise, all(1e-3)));
    const beyondGrid = both(f32x4.eq(s, far), above(f32x4.neg(solved), distance));
    const arrived = both(both(open, above(solved, distance)), either(onSurface, beyondGrid));
    if (some(arrived)) {
      noteExits(way, arrived, s, share, normalU, normalV, normalW);
      found = either(found, arrived);
      open = except(open, arrived);
    }
    // Outside at the bound, and further outside before it: the ray misses.
    open = except(open, except(above(gap, ZERO), above(rise, ZERO)));
    if (!some(open)) return found;
  }
  return either(found, solveBySimplex(u, v, way, floor, open));
}
