// What the host writes before meshing. libs/stock/src/rays.ts describes the layout.
import { allocate, Span } from './span';

export const NORMAL_SCALE = 32767;
export const UNCUT: u32 = 0;

export const origin = allocate<f64>(3);
export const counts = allocate<i32>(3);
export let spacingMm: f64 = 1;

export function setGrid(x: f64, y: f64, z: f64, spacing: f64, nx: i32, ny: i32, nz: i32): void {
  origin[0] = x;
  origin[1] = y;
  origin[2] = z;
  spacingMm = spacing;
  counts[0] = nx;
  counts[1] = ny;
  counts[2] = nz;
}

export function nextAxis(axis: i32): i32 {
  return axis === 2 ? 0 : axis + 1;
}

export function rayCountAlong(axis: i32): i32 {
  return counts[nextAxis(axis)] * counts[nextAxis(nextAxis(axis))];
}

export class Family {
  firstEnd: Span<i32>;
  positionsMm: Span<f32>;
  normals: Span<i16>;
  marks: Span<u32>;

  constructor(rayCount: i32, endCount: i32) {
    this.firstEnd = allocate<i32>(rayCount + 1);
    this.positionsMm = allocate<f32>(endCount);
    this.normals = allocate<i16>(4 * endCount);
    this.marks = allocate<u32>(endCount);
  }
}

export const families = allocate<Family>(3);

/** Returns where the addresses of its four arrays lie, in the order of the fields. */
export function addFamily(axis: i32, endCount: i32): usize {
  families[axis] = new Family(rayCountAlong(axis), endCount);
  return changetype<usize>(families[axis]);
}
