// Looks for material in a stroke's way. It goes down a tile depth first, since one ray will do.
import { exitPosition } from './exits';
import { Family, spacingMm } from './lattice';
import { searchLeaf } from './leaf';
import { enterLevel, middlesU, middlesV, reachedLanes } from './quads';
import { beginSearch } from './search';
import { Stroke } from './strokes';
import { originAlong } from './sweeps';
import { enterTile } from './swept';
import { BACKWARDS, FIRST_LEAF, FORWARDS, TILE_SIDE, Tile, childOf } from './tile';

/** Where `touchesTile` last found material: three doubles. */
export const touchPoint = memory.data(24, 8);

function noteTouch(axis: i32, positionMm: f64): void {
  store<f64>(touchPoint + axis * 8, originAlong(axis) + positionMm);
}

function touchesLeaf(family: Family, tile: Tile, quad: i32, iu: i32, iv: i32): bool {
  const hit = searchLeaf(tile.patch, quad, middlesU(iu), middlesV(iv));
  for (let bits = i32x4.bitmask(hit); bits !== 0; bits &= bits - 1) {
    const lane = ctz(bits);
    const ray = tile.patch.ray((quad - FIRST_LEAF) * 4 + lane);
    const atMm = ray.materialBetween(exitPosition(BACKWARDS, lane), exitPosition(FORWARDS, lane));
    if (isNaN(atMm)) continue;
    noteTouch(family.u, f64(tile.firstU + iu + (lane & 1)) * spacingMm);
    noteTouch(family.v, f64(tile.firstV + iv + (lane >> 1)) * spacingMm);
    noteTouch(family.w, atMm);
    return true;
  }
  return false;
}

function touchesQuad(family: Family, tile: Tile, quad: i32, iu: i32, iv: i32, side: i32): bool {
  enterLevel(side);
  if (side === 1) return touchesLeaf(family, tile, quad, iu, iv);
  for (let bits = reachedLanes(tile.patch, quad, iu, iv, false); bits !== 0; bits &= bits - 1) {
    const lane = ctz(bits);
    const childU = iu + (lane & 1) * side;
    const childV = iv + (lane >> 1) * side;
    if (touchesQuad(family, tile, childOf(quad, lane), childU, childV, side >> 1)) return true;
  }
  return false;
}

/** Always by search: the closed forms know nothing of a shrunk tool. */
export function touchesTile(family: Family, tile: Tile, stroke: Stroke): bool {
  if (!enterTile(family, tile, stroke)) return false;
  beginSearch(family, stroke);
  return touchesQuad(family, tile, 0, 0, 0, TILE_SIDE / 2);
}
