import { CROSSING, kinds, normals, places, SHARP_BEND } from './cell';
import { Span } from './span';

/** Holds the corner in place along directions that the planes leave open. */
const PULL = 1e-3;
/** Each round of solving takes away most of the error that the pull brings in. */
const ROUNDS = 4;
/** A tip can reach into the next cell through a face, without crossing any edge there. */
const MOST_MISS_CELLS = 1;
/** Planes that pass further from the point than this do not meet in one corner. */
const MOST_OFF_PLANE_CELLS = 0.08;

/**
 * Finds the point nearest to the tangent planes of a loop's crossings, by least squares, starting
 * from the middle of its sharp bends. Returns false if the planes make no corner near the cell.
 */
export function findCorner(loop: Span<i32>, size: i32, corner: Span<f64>): bool {
  let xx = PULL,
    yy = PULL,
    zz = PULL,
    xy = 0.0,
    xz = 0.0,
    yz = 0.0;
  let offsetX = 0.0,
    offsetY = 0.0,
    offsetZ = 0.0;
  let x = 0.0,
    y = 0.0,
    z = 0.0;
  let bends = 0;
  for (let index = 0; index < size; index++) {
    const at = loop[index] * 3;
    if (kinds[loop[index]] === SHARP_BEND) {
      bends++;
      x += (places[at] - x) / bends;
      y += (places[at + 1] - y) / bends;
      z += (places[at + 2] - z) / bends;
    } else if (kinds[loop[index]] === CROSSING) {
      const nx = normals[at];
      const ny = normals[at + 1];
      const nz = normals[at + 2];
      const offset = nx * places[at] + ny * places[at + 1] + nz * places[at + 2];
      xx += nx * nx;
      yy += ny * ny;
      zz += nz * nz;
      xy += nx * ny;
      xz += nx * nz;
      yz += ny * nz;
      offsetX += nx * offset;
      offsetY += ny * offset;
      offsetZ += nz * offset;
    }
  }

  // The normal equations are symmetric, so six cofactors invert them.
  const cxx = yy * zz - yz * yz;
  const cyy = xx * zz - xz * xz;
  const czz = xx * yy - xy * xy;
  const cxy = xz * yz - xy * zz;
  const cxz = xy * yz - xz * yy;
  const cyz = xy * xz - xx * yz;
  const determinant = xx * cxx + xy * cxy + xz * cxz;
  for (let round = 0; round < ROUNDS; round++) {
    const rx = offsetX + PULL * x;
    const ry = offsetY + PULL * y;
    const rz = offsetZ + PULL * z;
    x = (cxx * rx + cxy * ry + cxz * rz) / determinant;
    y = (cxy * rx + cyy * ry + cyz * rz) / determinant;
    z = (cxz * rx + cyz * ry + czz * rz) / determinant;
  }
  corner[0] = x;
  corner[1] = y;
  corner[2] = z;
  const missCells = max(max(abs(x - 0.5), abs(y - 0.5)), abs(z - 0.5)) - 0.5;
  return missCells <= MOST_MISS_CELLS && liesOnPlanes(loop, size, corner);
}

function liesOnPlanes(loop: Span<i32>, size: i32, corner: Span<f64>): bool {
  for (let index = 0; index < size; index++) {
    const point = loop[index];
    let offPlane = 0.0;
    for (let axis = 0; axis < 3; axis++) {
      offPlane += normals[point * 3 + axis] * (corner[axis] - places[point * 3 + axis]);
    }
    if (kinds[point] === CROSSING && abs(offPlane) > MOST_OFF_PLANE_CELLS) return false;
  }
  return true;
}
