import { finishCutting } from './bins';
import { reserve } from './heap';
import { familyAlong, spacingMm } from './lattice';
import { Ray } from './ray';
import { Patch, TILE_RAYS } from './tile';

const NORMAL_SCALE: f64 = 32767;

/**
 * The volume is the count of nodes in material, which each family gives a third of, corrected by
 * how far each end lies from the middle of its cell. All three families see the same correction,
 * so it is shared by the squared normal: a face is measured by the rays that meet it squarely.
 */
export function cellsOn(ray: Ray): f64 {
  const perSpacing = 1 / spacingMm;
  let cells: f64 = 0;
  for (let index = 0; index < ray.count; index++) {
    const end = ray.end(index);
    const position = f64(end.positionMm) * perSpacing;
    const middle = floor(position) + 0.5;
    const facing = f64(end.normalW) * (1 / NORMAL_SCALE);
    const share = middle * (1.0 / 3) + facing * facing * (position - middle);
    cells += index & 1 ? share : -share;
  }
  return cells;
}

function measured(patch: Patch): Patch {
  if (patch.isMeasured) return patch;
  let endCount = 0;
  let cells: f64 = 0;
  for (let slot = 0; slot < TILE_RAYS; slot++) {
    const ray = patch.ray(slot);
    endCount += ray.count;
    cells += cellsOn(ray);
  }
  patch.volumeMm3 = cells * spacingMm * spacingMm * spacingMm;
  patch.endCount = endCount;
  patch.isMeasured = true;
  return patch;
}

export function volumeMm3(): f64 {
  finishCutting();
  let total: f64 = 0;
  for (let axis = 0; axis < 3; axis++) {
    const family = familyAlong(axis);
    for (let index = 0; index < family.tileCount; index++) {
      total += measured(family.tile(index).patch).volumeMm3;
    }
  }
  return total;
}

/** Comes before `readRow`. */
export function countEnds(axis: i32): u32 {
  finishCutting();
  const family = familyAlong(axis);
  let count: u32 = 0;
  for (let index = 0; index < family.tileCount; index++) {
    count += measured(family.tile(index).patch).endCount;
  }
  return count;
}

let rowBuffer: usize = 0;
let rowBufferBytes: u32 = 0;

/**
 * Writes out the rays (0, iv), (1, iv) and on, numbering their ends from `firstEnd`. Returns the
 * address of four arrays in a row: the number that follows each ray's last end, then the ends'
 * positions, marks and normals.
 */
export function readRow(axis: i32, iv: i32, firstEnd: u32): usize {
  const family = familyAlong(axis);
  const rays = familyAlong(family.u).nodes;
  let ends = 0;
  for (let iu = 0; iu < rays; iu++) ends += family.ray(iu, iv).count;
  const bytes: u32 = rays * 4 + ends * 16;
  if (bytes > rowBufferBytes) {
    rowBuffer = reserve(u64(bytes) * 2);
    rowBufferBytes = bytes * 2;
  }
  const positions = rowBuffer + rays * 4;
  const marks = positions + ends * 4;
  const normals = marks + ends * 4;
  let written = 0;
  for (let iu = 0; iu < rays; iu++) {
    const ray = family.ray(iu, iv);
    for (let index = 0; index < ray.count; index++, written++) {
      const end = ray.end(index);
      const normal = normals + written * 8;
      store<f32>(positions + written * 4, end.positionMm);
      store<u32>(marks + written * 4, end.mark);
      store<i16>(normal + family.u * 2, end.normalU);
      store<i16>(normal + family.v * 2, end.normalV);
      store<i16>(normal + family.w * 2, end.normalW);
      store<i16>(normal, 0, 6);
    }
    store<u32>(rowBuffer + iu * 4, firstEnd + written);
  }
  return rowBuffer;
}
