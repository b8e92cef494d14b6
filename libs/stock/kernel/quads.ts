// One stroke against the quads of one tile, for those who take it down the quadtree.
import { ZERO, all, plus, times } from './lanes';
import { spacingMm } from './lattice';
import { floorOf } from './leaf';
import { above, both, either, some } from './masks';
import { mayReach } from './search';
import { cornerU, cornerV, inBox, reachAlong } from './swept';
import { BACKWARDS, FORWARDS, Patch } from './tile';
import { uprightReach } from './upright';

/** From a quad's first ray to the middles of its lanes, and from there to their outermost rays. */
let offsetU = ZERO;
let offsetV = ZERO;
let halfWidth = ZERO;
let spacing = ZERO;

/** For quads whose lanes are `side` rays wide. */
export function enterLevel(side: i32): void {
  spacing = all(f32(spacingMm));
  halfWidth = times(spacing, all(f32(side - 1) * 0.5));
  const width = times(spacing, all(f32(side)));
  offsetU = plus(plus(cornerU, halfWidth), times(width, f32x4(0, 1, 0, 1)));
  offsetV = plus(plus(cornerV, halfWidth), times(width, f32x4(0, 0, 1, 1)));
}

export function middlesU(iu: i32): v128 {
  return plus(offsetU, times(spacing, f32x4.convert_i32x4_s(i32x4.splat(iu))));
}

export function middlesV(iv: i32): v128 {
  return plus(offsetV, times(spacing, f32x4.convert_i32x4_s(i32x4.splat(iv))));
}

/** The bits of the lanes in which the solid may leave the gap. */
export function reachedLanes(patch: Patch, quad: i32, iu: i32, iv: i32, isUpright: bool): i32 {
  const u = middlesU(iu);
  const v = middlesV(iv);
  const lanes = inBox(u, v, halfWidth);
  let reached = ZERO;
  for (let way = FORWARDS; way <= BACKWARDS; way++) {
    const floor = floorOf(patch, quad, way);
    const open = both(lanes, above(reachAlong(way), floor));
    if (!some(open)) continue;
    const found = isUpright
      ? above(uprightReach(u, v, halfWidth, way), floor)
      : mayReach(u, v, halfWidth, way, floor);
    reached = either(reached, both(open, found));
  }
  return i32x4.bitmask(reached);
}
