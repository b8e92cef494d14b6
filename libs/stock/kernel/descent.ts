// Takes one stroke down a tile's quadtree to the rays that it may change.
import { cutBetweenExits, exitPosition } from './exits';
import { ZERO, above, all, both, either, except, plus, some, times } from './lanes';
import { Family, spacingMm } from './lattice';
import { floorOf, searchLeaf, solveUprightLeaf } from './leaf';
import { beginSearch, mayReach } from './search';
import { Stroke } from './strokes';
import { originAlong } from './sweeps';
import { cornerU, cornerV, enterTile, inBox, reachAlong } from './swept';
import { BACKWARDS, FIRST_LEAF, FORWARDS, TILE_SIDE, Tile, childOf } from './tile';
import { enterUpright, uprightReach } from './upright';

const LANE_U = f32x4(0, 1, 0, 1);
const LANE_V = f32x4(0, 0, 1, 1);

/** Where `touchesTile` last found material: three doubles. */
export const touchPoint = memory.data(24, 8);

let family = changetype<Family>(0);
let tile = changetype<Tile>(0);
let stroke = changetype<Stroke>(0);
let cutting = false;
let isUpright = false;
let spacing: f32 = 0;

/** The middles of a quad's lanes, each `side` rays wide, from its first ray. */
function middles(corner: f32, first: i32, side: i32, lanes: v128): v128 {
  const middle = corner + (f32(first) + f32(side - 1) * 0.5) * spacing;
  return plus(all(middle), times(lanes, all(f32(side) * spacing)));
}

function noteTouch(axis: i32, positionMm: f64): void {
  store<f64>(touchPoint + axis * 8, originAlong(axis) + positionMm);
}

function touchRay(slot: i32, iu: i32, iv: i32): bool {
  const lowMm = exitPosition(BACKWARDS, slot & 3);
  const positionMm = tile.patch.ray(slot).materialBetween(lowMm, exitPosition(FORWARDS, slot & 3));
  if (isNaN(positionMm)) return false;
  noteTouch(family.u, f64(tile.firstU + iu) * spacingMm);
  noteTouch(family.v, f64(tile.firstV + iv) * spacingMm);
  noteTouch(family.w, positionMm);
  return true;
}

function visitLeaf(quad: i32, iu: i32, iv: i32): bool {
  const u = middles(cornerU, iu, 1, LANE_U);
  const v = middles(cornerV, iv, 1, LANE_V);
  const patch = tile.patch;
  const hit = isUpright ? solveUprightLeaf(patch, quad, u, v) : searchLeaf(patch, quad, u, v);
  if (!some(hit)) return false;
  if (cutting) {
    cutBetweenExits(tile.edit(), quad, hit, stroke);
    return true;
  }
  for (let bits = i32x4.bitmask(hit); bits !== 0; bits &= bits - 1) {
    const lane = ctz(bits);
    if (touchRay((quad - FIRST_LEAF) * 4 + lane, iu + (lane & 1), iv + (lane >> 1))) return true;
  }
  return false;
}

/** The lanes of a quad in which the solid may leave the gap. */
function reachedLanes(quad: i32, u: v128, v: v128, halfWidth: v128): v128 {
  const lanes = inBox(u, v, halfWidth);
  let reached = ZERO;
  for (let way = FORWARDS; way <= BACKWARDS; way++) {
    const floor = floorOf(tile.patch, quad, way);
    const open = except(both(lanes, above(reachAlong(way), floor)), reached);
    if (!some(open)) continue;
    const found = isUpright
      ? above(uprightReach(u, v, halfWidth, way), floor)
      : mayReach(u, v, halfWidth, way, floor);
    reached = either(reached, both(open, found));
  }
  return reached;
}

/** Returns whether a ray below the quad was cut or touched. Its lanes are `side` rays wide. */
function visit(quad: i32, iu: i32, iv: i32, side: i32): bool {
  const u = middles(cornerU, iu, side, LANE_U);
  const v = middles(cornerV, iv, side, LANE_V);
  const reached = reachedLanes(quad, u, v, all(f32(side - 1) * 0.5 * spacing));
  let changed = false;
  for (let bits = i32x4.bitmask(reached); bits !== 0; bits &= bits - 1) {
    const lane = ctz(bits);
    const child = childOf(quad, lane);
    const childU = iu + (lane & 1) * side;
    const childV = iv + (lane >> 1) * side;
    const met =
      side === 2 ? visitLeaf(child, childU, childV) : visit(child, childU, childV, side >> 1);
    if (!met) continue;
    if (!cutting) return true;
    changed = true;
  }
  if (changed) tile.patch.gatherGaps(quad);
  return changed;
}

function descend(inFamily: Family, inTile: Tile, ofStroke: Stroke): bool {
  family = inFamily;
  tile = inTile;
  stroke = ofStroke;
  spacing = f32(spacingMm);
  if (!enterTile(family, tile, stroke)) return false;
  // The closed forms know nothing of the smaller tool that contact is sought with.
  isUpright = cutting && enterUpright(family, tile, stroke);
  beginSearch(family, stroke);
  return visit(0, 0, 0, TILE_SIDE / 2);
}

export function cutTile(inFamily: Family, inTile: Tile, ofStroke: Stroke): void {
  cutting = true;
  descend(inFamily, inTile, ofStroke);
}

export function touchesTile(inFamily: Family, inTile: Tile, ofStroke: Stroke): bool {
  cutting = false;
  return descend(inFamily, inTile, ofStroke);
}
