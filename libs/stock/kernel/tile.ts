import { reserve } from './heap';
import { FAR_MM, leastOfEach } from './lanes';
import { Ray } from './ray';

export const TILE_BITS = 5;
export const TILE_SIDE = 1 << TILE_BITS;
export const TILE_RAYS = TILE_SIDE * TILE_SIDE;

export const FIRST_LEAF = (TILE_RAYS / 4 - 1) / 3;
export const QUADS = FIRST_LEAF + TILE_RAYS / 4;

const HEADER_BYTES = 32;
const QUAD_BYTES = 32;
const RAY_BYTES = 8;
const RAYS_OFFSET = HEADER_BYTES + QUADS * QUAD_BYTES;
const PATCH_BYTES = RAYS_OFFSET + TILE_RAYS * RAY_BYTES;

/** A ray can be searched forwards or backwards. Backwards, its positions are negated. */
export const FORWARDS = 0;
export const BACKWARDS = 1;

export function childOf(quad: i32, lane: i32): i32 {
  return 4 * quad + 1 + lane;
}

function spreadBits(value: i32): i32 {
  value = (value | (value << 4)) & 0x0f0f;
  value = (value | (value << 2)) & 0x3333;
  return (value | (value << 1)) & 0x5555;
}

/** A ray's place in its tile: Z-order, as the leaves of the quadtree have it. */
export function slotOf(iu: i32, iv: i32): i32 {
  return spreadBits(iu & (TILE_SIDE - 1)) | (spreadBits(iv & (TILE_SIDE - 1)) << 1);
}

/**
 * A square of rays under a quadtree that bounds their material. A quad has two by two lanes. In a
 * leaf each lane is a ray and holds the gap in which the tool last was. Higher up, a lane holds
 * the gap that all the rays below it share. A sweep that stays in a lane's gap changes nothing.
 */
@unmanaged
export class Patch {
  /** Its share of the stock's volume, and the count of its ends, while `isMeasured`. */
  volumeMm3: f64;
  endCount: u32;
  isMeasured: bool;
  /** Several tiles may have it, so it must not change. */
  isShared: bool;
  private hasGaps: bool;

  ray(slot: i32): Ray {
    return changetype<Ray>(changetype<usize>(this) + RAYS_OFFSET + slot * RAY_BYTES);
  }

  /** Where the four gaps end when followed one way. */
  gapEnds(quad: i32, way: i32): v128 {
    return v128.load(this.gapsOf(quad, way));
  }

  setGapEnds(quad: i32, way: i32, ends: v128): void {
    v128.store(this.gapsOf(quad, way), ends);
  }

  /** Copies a ray's gap to its leaf. */
  noteGap(slot: i32): void {
    const ray = this.ray(slot);
    const lane = this.gapsOf(FIRST_LEAF + (slot >> 2), FORWARDS) + (slot & 3) * 4;
    store<f32>(lane, ray.gap === ray.count ? FAR_MM : ray.end(ray.gap).positionMm);
    store<f32>(lane, ray.gap === 0 ? FAR_MM : -ray.end(ray.gap - 1).positionMm, 16);
  }

  /** Renews a quad from its children. */
  gatherGaps(quad: i32): void {
    this.gatherGapEnds(quad, FORWARDS);
    this.gatherGapEnds(quad, BACKWARDS);
  }

  /** Builds the quadtree, once the blank is in the rays. */
  startGaps(): void {
    if (this.hasGaps) return;
    this.hasGaps = true;
    for (let slot = 0; slot < TILE_RAYS; slot++) this.noteGap(slot);
    for (let quad = FIRST_LEAF - 1; quad >= 0; quad--) this.gatherGaps(quad);
  }

  copy(): Patch {
    const patch = emptyPatch();
    memory.copy(changetype<usize>(patch), changetype<usize>(this), PATCH_BYTES);
    patch.isShared = false;
    for (let slot = 0; slot < TILE_RAYS; slot++) patch.ray(slot).detach();
    return patch;
  }

  private gatherGapEnds(quad: i32, way: i32): void {
    const first = this.gapsOf(childOf(quad, 0), way);
    const ends = leastOfEach(
      v128.load(first),
      v128.load(first, QUAD_BYTES),
      v128.load(first, 2 * QUAD_BYTES),
      v128.load(first, 3 * QUAD_BYTES),
    );
    this.setGapEnds(quad, way, ends);
  }

  private gapsOf(quad: i32, way: i32): usize {
    return changetype<usize>(this) + HEADER_BYTES + quad * QUAD_BYTES + way * 16;
  }
}

export function emptyPatch(): Patch {
  return changetype<Patch>(reserve(PATCH_BYTES));
}

export const TILE_BYTES = 32;

/** A place in a family. Tiles that the blank fills alike have one patch until they are cut. */
@unmanaged
export class Tile {
  patch: Patch;
  axis: i32;
  firstU: i32;
  firstV: i32;
  /** The strokes that wait to be cut here. */
  firstEntry: usize;
  lastEntry: usize;

  /** The patch, made ready to be changed. */
  edit(): Patch {
    if (this.patch.isShared) this.patch = this.patch.copy();
    this.patch.isMeasured = false;
    return this.patch;
  }
}
