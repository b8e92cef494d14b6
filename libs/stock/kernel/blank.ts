import { Family, familyAlong } from './lattice';
import { highEnd, lowEnd } from './ray';
import { Patch, TILE_BITS, TILE_SIDE, Tile, slotOf } from './tile';

export function setEntry(positionMm: f32, normalU: i16, normalV: i16, normalW: i16): void {
  lowEnd.setBlank(positionMm, normalU, normalV, normalW);
}

export function setExit(positionMm: f32, normalU: i16, normalV: i16, normalW: i16): void {
  highEnd.setBlank(positionMm, normalU, normalV, normalW);
}

/** A rectangle covers its tiles in nine ways: four corners, four sides and the middle. */
const COVERS = 9;

/** For each way, what an empty tile has become in the present `fill`. */
const filled = memory.data(COVERS * 4, 4);

function coverOf(tileFirst: i32, first: i32, last: i32): i32 {
  return tileFirst <= first ? 0 : tileFirst + TILE_SIDE > last ? 2 : 1;
}

function fillTile(family: Family, tile: Tile, u0: i32, u1: i32, v0: i32, v1: i32): void {
  const isEmpty = tile.patch === family.emptyPatch;
  const twin = filled + 4 * (3 * coverOf(tile.firstV, v0, v1) + coverOf(tile.firstU, u0, u1));
  if (isEmpty && load<usize>(twin) !== 0) {
    tile.patch = load<Patch>(twin);
    tile.patch.isShared = true;
    return;
  }
  const patch = tile.edit();
  if (isEmpty) store<Patch>(twin, patch);
  for (let iv = max(v0, tile.firstV); iv <= min(v1, tile.firstV + TILE_SIDE - 1); iv++) {
    for (let iu = max(u0, tile.firstU); iu <= min(u1, tile.firstU + TILE_SIDE - 1); iu++) {
      patch.ray(slotOf(iu, iv)).append();
    }
  }
}

/** Adds material from the entry to the exit to a rectangle of rays, beyond what they hold. */
export function fill(axis: i32, firstU: i32, lastU: i32, firstV: i32, lastV: i32): void {
  const family = familyAlong(axis);
  for (let cover = 0; cover < COVERS; cover++) store<usize>(filled + 4 * cover, 0);
  for (let tileV = firstV >> TILE_BITS; tileV <= lastV >> TILE_BITS; tileV++) {
    for (let tileU = firstU >> TILE_BITS; tileU <= lastU >> TILE_BITS; tileU++) {
      fillTile(family, family.tileAt(tileU, tileV), firstU, lastU, firstV, lastV);
    }
  }
}

export function finishBlank(): void {
  for (let axis = 0; axis < 3; axis++) {
    const family = familyAlong(axis);
    for (let index = 0; index < family.tileCount; index++) family.tile(index).patch.startGaps();
  }
}
