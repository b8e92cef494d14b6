// Closed forms for most of three-axis milling: the tool stands along an axis of the grid, and
// either moves level and never narrows upwards, or ends in a ball. Each gives how far the swept
// solid reaches along a way, or -FAR_MM: exactly for a ray, and no less for a bundle of rays.
// Towards the spindle the answer is the same for all rays, and only the other way shows a miss.
import { FAR_MM, ZERO, all, minus, most, plus, times } from './lanes';
import { Family, spacingMm } from './lattice';
import { above, both, pick } from './masks';
import { heightAtRadius, radiusAtHeight } from './outline';
import { Flank, ballRadius, bottom, core, flank, isBall, top, widensUpwards } from './piece';
import { Stroke } from './strokes';
import {
  cornerU,
  cornerV,
  faceAlong,
  faceRound,
  levelShare,
  oriented,
  probe,
  reachAlong,
  startW,
  travelU,
  travelUp,
  travelV,
  travelW,
} from './swept';
import { BACKWARDS, FORWARDS, TILE_SIDE, Tile } from './tile';
import { NEGLIGIBLE_MM, OVERSIZE_MM } from './tolerances';
import { newTrack, shareOnTrack } from './track';

const ballTrack = newTrack();
/** Of the tool's cross-section, for rays that are square to the tool. */
const discTrack = newTrack();

let isLevel = false;
/** Which of the family's axes the tool stands along, and the way to the spindle on it. */
let standsAlongU = false;
let standsAlongRays = false;
let up = FORWARDS;

/** The share of the move at which the last `uprightReach` was found. */
export let uprightShare = ZERO;

function scalar(value: v128): f32 {
  return f32x4.extract_lane(value, 0);
}

/** Whether the piece's top stays above all that the tile holds, so that it may as well have none. */
function isTopClear(tile: Tile): bool {
  const lowestTop = plus(top, f32x4.pmin(travelUp, ZERO));
  if (standsAlongRays) {
    const isOpen = above(tile.patch.gapEnds(0, up), all(FAR_MM / 2));
    const summit = minus(f32x4.neg(tile.patch.gapEnds(0, up ^ 1)), oriented(startW, up));
    return (
      scalar(lowestTop) >= scalar(reachAlong(up)) ||
      i32x4.all_true(both(isOpen, above(lowestTop, summit)))
    );
  }
  const corner = scalar(standsAlongU ? cornerU : cornerV);
  return scalar(lowestTop) > (up === FORWARDS ? corner + f32(spacingMm * TILE_SIDE) : -corner);
}

/** Follows `enterTile`. Returns whether a closed form serves. */
export function enterUpright(family: Family, tile: Tile, stroke: Stroke): bool {
  const axis = stroke.uprightAxis;
  if (axis < 0 || !widensUpwards) return false;
  standsAlongU = axis === family.u;
  standsAlongRays = axis === family.w;
  up = stroke.direction(axis) > 0 ? FORWARDS : BACKWARDS;
  isLevel = abs(stroke.travel(axis)) < NEGLIGIBLE_MM;
  if (!isLevel) {
    if (!isBall || !isTopClear(tile)) return false;
    ballTrack.follow(scalar(travelU), scalar(travelV), scalar(travelW));
  }
  if (standsAlongRays) return true;
  discTrack.follow(scalar(standsAlongU ? travelV : travelU), 0, scalar(travelW));
  return true;
}

function levelFromBelow(u: v128, v: v128, halfWidth: v128, way: i32): v128 {
  if (way === up) return plus(top, all(OVERSIZE_MM));
  const share = levelShare(u, v);
  const x = minus(u, times(share, travelU));
  const y = minus(v, times(share, travelV));
  const slack = plus(times(halfWidth, all(f32(Math.SQRT2))), all(OVERSIZE_MM));
  const underside = heightAtRadius(minus(f32x4.sqrt(plus(times(x, x), times(y, y))), slack));
  uprightShare = share;
  return minus(all(OVERSIZE_MM), underside);
}

function levelFromSide(aside: v128, height: v128, halfWidth: v128, way: i32): v128 {
  const slack = plus(halfWidth, all(OVERSIZE_MM));
  const highest = plus(height, slack);
  const isWithin = both(above(highest, bottom), above(top, minus(height, slack)));
  const radius = both(isWithin, plus(radiusAtHeight(highest), all(OVERSIZE_MM)));
  const reach = discTrack.reachOfDisc(aside, halfWidth, radius, way);
  uprightShare = shareOnTrack;
  return reach;
}

function ballFromBelow(u: v128, v: v128, halfWidth: v128, way: i32): v128 {
  if (way === up) return reachAlong(way);
  const reach = minus(ballTrack.reachOfBall(u, v, halfWidth, ballRadius, way), core);
  uprightShare = shareOnTrack;
  return reach;
}

/** The shaft, carried on downwards, holds the ball. So if it reaches furthest above that, it wins. */
function ballFromSide(aside: v128, height: v128, halfWidth: v128, way: i32): v128 {
  const overCentre = minus(height, core);
  const level = oriented(overCentre, up);
  const u = standsAlongU ? level : aside;
  const ball = ballTrack.reachOfBall(u, standsAlongU ? aside : level, halfWidth, ballRadius, way);
  const ballShare = shareOnTrack;
  const shaft = discTrack.reachOfDisc(aside, halfWidth, ballRadius, way);
  // In a bundle, other rays meet the shaft at other shares.
  const lift = pick(
    above(halfWidth, ZERO),
    f32x4.pmin(travelUp, ZERO),
    times(shareOnTrack, travelUp),
  );
  const isShaft = above(plus(overCentre, halfWidth), lift);
  uprightShare = pick(isShaft, shareOnTrack, ballShare);
  return pick(isShaft, most(shaft, ball), ball);
}

export function uprightReach(u: v128, v: v128, halfWidth: v128, way: i32): v128 {
  if (standsAlongRays) {
    return isLevel ? levelFromBelow(u, v, halfWidth, way) : ballFromBelow(u, v, halfWidth, way);
  }
  const aside = standsAlongU ? v : u;
  const height = oriented(standsAlongU ? u : v, up);
  return isLevel
    ? levelFromSide(aside, height, halfWidth, way)
    : ballFromSide(aside, height, halfWidth, way);
}

/** Finds the normal at what `uprightReach` gave for rays, as `probe` does, but mostly quicker. */
export function uprightFace(u: v128, v: v128, reach: v128, share: v128, way: i32): void {
  const w = oriented(reach, way);
  if (standsAlongRays && (way === up || flank === Flank.None)) faceAlong(way);
  else if (flank === Flank.None) faceRound(u, v, w, share, all(-FAR_MM));
  else if (isBall) faceRound(u, v, w, share, core);
  else probe(u, v, w, share);
}
