// Where a ray leaves the swept solid, for any convex piece in any pose.
//
// Take the position s along the ray and the share t of the move. The pairs (s, t) at which the
// ray's point lies in the piece form a convex set, and the exit is its greatest s with 0 <= t <= 1.
// Each plane that touches the piece bounds that set by a line, rise * s + drift * t <= c. This is
// the dual simplex method on those lines: keep one that bounds t from above ("late") and one that
// bounds it from below ("early"), probe at their crossing, and let the new line replace the one on
// its side. The crossing's s only falls, and never below the answer. If two lines no longer close
// the set off towards greater s, the ray misses.
import { noteExits } from './exits';
import { ONE, ZERO, all, minus, over, plus, times } from './lanes';
import { above, both, either, except, pick, some } from './masks';
import { drift, normalU, normalV, normalW, oriented, probe, reachAlong } from './swept';
import { SOLVED_MM } from './tolerances';

/** The error falls about fourfold a step, so only rounding can use these up. */
const MOST_STEPS = 40;

/** Notes the exits of the lanes whose rays leave the solid beyond `floor`, and returns those. */
export function solveBySimplex(u: v128, v: v128, way: i32, floor: v128, lanes: v128): v128 {
  let s = reachAlong(way);
  let t = ONE;
  // A line's rise is its plane's normal along the way. The limits of t have no plane.
  let lateU = ZERO;
  let lateV = ZERO;
  let lateRise = ZERO;
  let lateDrift = ONE;
  let earlyU = ZERO;
  let earlyV = ZERO;
  let earlyRise = ONE;
  let earlyDrift = ZERO;
  let open = lanes;

  for (let step = 0; step < MOST_STEPS && some(open); step++) {
    const distance = probe(u, v, oriented(s, way), t);
    const rise = oriented(normalW, way);
    const isLate = above(drift, ZERO);
    const keptRise = pick(isLate, earlyRise, lateRise);
    const keptDrift = f32x4.abs(pick(isLate, earlyDrift, lateDrift));
    const closure = plus(times(rise, keptDrift), times(keptRise, f32x4.abs(drift)));
    const slide = over(distance, closure);
    const shift = times(slide, keptRise);
    let nextS = minus(s, times(slide, keptDrift));
    let nextT = pick(isLate, minus(t, shift), plus(t, shift));

    // Past a limit of t, follow the new line back to it. Only a line that rises leads there.
    const tooEarly = above(ZERO, nextT);
    const tooLate = above(nextT, ONE);
    const limited = either(tooEarly, tooLate);
    const limit = both(tooLate, ONE);
    const atLimit = minus(s, over(plus(distance, times(drift, minus(limit, t))), rise));
    nextS = pick(limited, atLimit, nextS);
    nextT = pick(limited, limit, nextT);
    const reachable = both(above(rise, ZERO), v128.xor(isLate, tooLate));
    const closes = except(above(closure, ZERO), except(limited, reachable));

    const outside = both(open, above(distance, all(SOLVED_MM)));
    // A last small step sharpens the normal. A long one would only follow rounding errors.
    const polish = both(above(distance, ZERO), above(all(40 * SOLVED_MM), minus(s, nextS)));
    const moves = both(both(open, closes), either(outside, polish));
    s = pick(moves, nextS, s);
    t = pick(moves, nextT, t);

    const newLate = both(moves, isLate);
    const newEarly = except(moves, isLate);
    const lateLimit = both(moves, tooLate);
    const earlyLimit = both(moves, tooEarly);
    lateU = except(pick(newLate, normalU, lateU), lateLimit);
    lateV = except(pick(newLate, normalV, lateV), lateLimit);
    lateRise = except(pick(newLate, rise, lateRise), lateLimit);
    lateDrift = pick(lateLimit, ONE, pick(newLate, drift, lateDrift));
    earlyU = except(pick(newEarly, normalU, earlyU), earlyLimit);
    earlyV = except(pick(newEarly, normalV, earlyV), earlyLimit);
    earlyRise = except(pick(newEarly, rise, earlyRise), earlyLimit);
    earlyDrift = pick(earlyLimit, all(-1), pick(newEarly, drift, earlyDrift));

    lanes = both(except(lanes, except(outside, closes)), above(s, floor));
    open = both(outside, lanes);
  }
  if (!some(lanes)) return lanes;

  // The swept surface's normal is the blend of the two planes that is square to the move.
  const lateWeight = over(earlyDrift, minus(earlyDrift, lateDrift));
  const earlyWeight = over(lateDrift, minus(lateDrift, earlyDrift));
  const blendU = plus(times(lateWeight, lateU), times(earlyWeight, earlyU));
  const blendV = plus(times(lateWeight, lateV), times(earlyWeight, earlyV));
  const blendRise = plus(times(lateWeight, lateRise), times(earlyWeight, earlyRise));
  noteExits(way, lanes, s, t, blendU, blendV, oriented(blendRise, way));
  return lanes;
}
