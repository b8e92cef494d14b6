// Positions in the kernel are measured from the grid's origin. A family of rays along the axis w
// works in its own axes (u, v, w), which are x, y and z turned cyclically.
import { reserve } from './heap';
import { Ray } from './ray';
import { Patch, TILE_BITS, TILE_BYTES, TILE_SIDE, Tile, emptyPatch, slotOf } from './tile';

export let spacingMm: f64 = 0;
const sharedSpacing = memory.data(8, 8);

export function adoptSpacing(): void {
  spacingMm = load<f64>(sharedSpacing);
}

@unmanaged
export class Family {
  u: i32;
  v: i32;
  w: i32;
  /** The number of nodes along `w`. */
  nodes: i32;
  /** No ray of any family has material outside this range of `w`. */
  lowestMm: f64;
  highestMm: f64;
  tilesU: i32;
  tilesV: i32;
  tiles: usize;
  /** What a tile has until the blank fills it. */
  emptyPatch: Patch;

  get lengthMm(): f64 {
    return f64(this.nodes - 1) * spacingMm;
  }

  get tileCount(): i32 {
    return this.tilesU * this.tilesV;
  }

  tile(index: i32): Tile {
    return changetype<Tile>(this.tiles + index * TILE_BYTES);
  }

  tileAt(tileU: i32, tileV: i32): Tile {
    return this.tile(tileV * this.tilesU + tileU);
  }

  ray(iu: i32, iv: i32): Ray {
    return this.tileAt(iu >> TILE_BITS, iv >> TILE_BITS).patch.ray(slotOf(iu, iv));
  }
}

const FAMILY_BYTES = 64;
const families = memory.data(3 * FAMILY_BYTES, 16);

export function familyAlong(axis: i32): Family {
  return changetype<Family>(families + axis * FAMILY_BYTES);
}

/** Makes three families of empty rays. */
export function layOut(nodesX: i32, nodesY: i32, nodesZ: i32, spacing: f64): void {
  store<f64>(sharedSpacing, spacing);
  adoptSpacing();
  familyAlong(0).nodes = nodesX;
  familyAlong(1).nodes = nodesY;
  familyAlong(2).nodes = nodesZ;
  for (let w = 0; w < 3; w++) {
    const family = familyAlong(w);
    family.u = (w + 1) % 3;
    family.v = (w + 2) % 3;
    family.w = w;
    family.tilesU = (familyAlong(family.u).nodes + TILE_SIDE - 1) >> TILE_BITS;
    family.tilesV = (familyAlong(family.v).nodes + TILE_SIDE - 1) >> TILE_BITS;
    family.tiles = reserve(u64(family.tileCount) * TILE_BYTES);
    family.emptyPatch = emptyPatch();
    family.emptyPatch.isShared = true;
    for (let index = 0; index < family.tileCount; index++) {
      const tile = family.tile(index);
      tile.firstU = (index % family.tilesU) << TILE_BITS;
      tile.firstV = (index / family.tilesU) << TILE_BITS;
      tile.axis = w;
      tile.patch = family.emptyPatch;
    }
  }
}

export function setBounds(axis: i32, lowestMm: f64, highestMm: f64): void {
  familyAlong(axis).lowestMm = lowestMm;
  familyAlong(axis).highestMm = highestMm;
}
