// Finds where the four rays of a leaf leave the swept solid, if that is beyond their gaps.
import { noteExitsInGap, setExits } from './exits';
import { FAR_MM, ZERO, all, minus, plus } from './lanes';
import { above, both, either, except, some } from './masks';
import { enteredAt, findExits, mayReach } from './search';
import { inBox, normalU, normalV, normalW, oriented, reachAlong, startW } from './swept';
import { BACKWARDS, FORWARDS, Patch } from './tile';
import { LEAST_CUT_MM } from './tolerances';
import { uprightFace, uprightReach, uprightShare } from './upright';

/** How far along a way, from the tip's start, the solid must reach to matter to a quad's lanes. */
export function floorOf(patch: Patch, quad: i32, way: i32): v128 {
  return plus(minus(patch.gapEnds(quad, way), oriented(startW, way)), all(LEAST_CUT_MM));
}

function standIn(patch: Patch, quad: i32, way: i32, lanes: v128): void {
  noteExitsInGap(way, lanes, oriented(patch.gapEnds(quad, way ^ 1), way ^ 1));
}

/** Returns the lanes whose rays may lose material, with both of their exits noted. */
export function searchLeaf(patch: Patch, quad: i32, u: v128, v: v128): v128 {
  const lanes = inBox(u, v, ZERO);
  let forwards = ZERO;
  let backwards = ZERO;
  let fromGap = ZERO;
  for (let way = FORWARDS; way <= BACKWARDS; way++) {
    const floor = floorOf(patch, quad, way);
    let found = both(lanes, above(reachAlong(way), floor));
    if (!some(found)) continue;
    found = both(found, mayReach(u, v, ZERO, way, floor));
    if (!some(found)) continue;
    fromGap = either(fromGap, both(found, enteredAt(floor)));
    found = findExits(u, v, way, floor, found);
    if (way === FORWARDS) forwards = found;
    else backwards = found;
  }
  let hit = either(forwards, backwards);
  if (!some(hit)) return hit;

  // A solid that leaves the gap one way only needs its other exit just if that is not in the gap.
  for (let way = FORWARDS; way <= BACKWARDS; way++) {
    const missing = except(hit, way === FORWARDS ? forwards : backwards);
    if (!some(missing)) continue;
    standIn(patch, quad, way, missing);
    const apart = except(missing, fromGap);
    if (!some(apart)) continue;
    const floor = all(-FAR_MM);
    const found = findExits(u, v, way, floor, both(apart, mayReach(u, v, ZERO, way, floor)));
    hit = except(hit, except(apart, found));
  }
  return hit;
}

function setReach(u: v128, v: v128, way: i32, reach: v128, share: v128): void {
  uprightFace(u, v, reach, share, way);
  setExits(way, reach, share, normalU, normalV, normalW);
}

/** The same by a closed form. */
export function solveUprightLeaf(patch: Patch, quad: i32, u: v128, v: v128): v128 {
  const ahead = uprightReach(u, v, ZERO, FORWARDS);
  const aheadShare = uprightShare;
  const behind = uprightReach(u, v, ZERO, BACKWARDS);
  const floorAhead = floorOf(patch, quad, FORWARDS);
  const floorBehind = floorOf(patch, quad, BACKWARDS);
  const forwards = above(ahead, floorAhead);
  const backwards = above(behind, floorBehind);
  const hit = both(either(forwards, backwards), above(plus(ahead, behind), ZERO));
  if (!some(hit)) return hit;
  const apart = either(above(f32x4.neg(behind), floorAhead), above(f32x4.neg(ahead), floorBehind));
  if (some(both(hit, either(forwards, apart)))) setReach(u, v, FORWARDS, ahead, aheadShare);
  else standIn(patch, quad, FORWARDS, hit);
  if (some(both(hit, either(backwards, apart)))) setReach(u, v, BACKWARDS, behind, uprightShare);
  else standIn(patch, quad, BACKWARDS, hit);
  return hit;
}
