// Takes one stroke down a tile's quadtree and cuts the rays that it reaches. It goes a level at a
// time: no quad then waits for the one before it, and the processor works on several at once.
import { cutBetweenExits } from './exits';
import { reserve } from './heap';
import { Family } from './lattice';
import { searchLeaf, solveUprightLeaf } from './leaf';
import { some } from './masks';
import { enterLevel, middlesU, middlesV, reachedLanes } from './quads';
import { beginSearch } from './search';
import { Stroke } from './strokes';
import { enterTile } from './swept';
import { isTallying, weighAfter, weighBefore } from './tally';
import { QUADS, TILE_SIDE, Tile, childOf } from './tile';
import { enterUpright } from './upright';

/** The quads that were reached, parents first. Each is a word: its number, then its first ray. */
const reached = reserve((QUADS + 4) * 4);
const U_SHIFT = 16;
const V_SHIFT = 24;

/** For each set of lanes, a vector that lists them. */
const laneLists = reserve(16 * 16);
for (let bits = 0; bits < 16; bits++) {
  for (let rest = bits, at = 0; rest !== 0; rest &= rest - 1, at++) {
    store<i32>(laneLists + bits * 16 + at * 4, ctz(rest));
  }
}

function quadAt(index: i32): i32 {
  return load<u16>(reached + index * 4);
}

function firstU(index: i32): i32 {
  return load<u8>(reached + index * 4, 2);
}

function firstV(index: i32): i32 {
  return load<u8>(reached + index * 4, 3);
}

/** Lists the children in some lanes of a quad from `count` on, with no branch to guess wrong. */
function addChildren(index: i32, side: i32, bits: i32, count: i32): i32 {
  const lanes = v128.load(laneLists + bits * 16);
  const alongU = i32x4.shl(v128.and(lanes, i32x4.splat(1)), U_SHIFT);
  const alongV = i32x4.shl(i32x4.shr_u(lanes, 1), V_SHIFT);
  const steps = i32x4.add(lanes, i32x4.shl(v128.or(alongU, alongV), ctz(side)));
  const first = childOf(quadAt(index), 0) | (firstU(index) << U_SHIFT) | (firstV(index) << V_SHIFT);
  v128.store(reached + count * 4, i32x4.add(i32x4.splat(first), steps));
  return count + popcnt(bits);
}

function cutLeaves(tile: Tile, stroke: Stroke, first: i32, end: i32, isUpright: bool): bool {
  let changed = false;
  enterLevel(1);
  for (let index = first; index < end; index++) {
    const quad = quadAt(index);
    const u = middlesU(firstU(index));
    const v = middlesV(firstV(index));
    const hit = isUpright
      ? solveUprightLeaf(tile.patch, quad, u, v)
      : searchLeaf(tile.patch, quad, u, v);
    if (!some(hit)) continue;
    if (!changed) tile.edit();
    changed = true;
    if (isTallying) weighBefore(tile.patch, quad);
    cutBetweenExits(tile.patch, quad, hit, stroke);
    if (isTallying) weighAfter(tile.patch, quad);
  }
  return changed;
}

export function cutTile(family: Family, tile: Tile, stroke: Stroke): void {
  if (!enterTile(family, tile, stroke)) return;
  const isUpright = enterUpright(family, tile, stroke);
  beginSearch(family, stroke);
  store<u32>(reached, 0);
  let index = 0;
  let count = 1;
  for (let side = TILE_SIDE / 2; side > 1; side >>= 1) {
    enterLevel(side);
    for (const end = count; index < end; index++) {
      const bits = reachedLanes(tile.patch, quadAt(index), firstU(index), firstV(index), isUpright);
      count = addChildren(index, side, bits, count);
    }
    if (index === count) return;
  }
  if (!cutLeaves(tile, stroke, index, count, isUpright)) return;
  while (index > 0) tile.patch.gatherGaps(quadAt(--index));
}
