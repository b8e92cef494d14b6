import {
  type DeviationMap,
  type Mesh,
  SignedDistance,
  type Vec3,
  boundsOfMesh,
  boxSize,
  mapDeviation,
} from '@proveout/geometry';

/** Two meshes of one surface lie this close together. */
export const SAME_SURFACE_MM = 0.02;

const FINEST_PIECE_CELLS = 1.5;
const MOST_PIECES_ALONG_THE_PART = 200;

export interface Extreme {
  readonly distanceMm: number;
  readonly position: Vec3;
}

export interface PartDifference {
  /** Where the later part has most material that the earlier had not. Absent if nowhere. */
  readonly more?: Extreme;
  readonly less?: Extreme;
  /** Each surface, by its distance from the other. On both, positive is more material now. */
  readonly before: DeviationMap;
  readonly after: DeviationMap;
}

/**
 * Measures each closed mesh from the other, since a rib that is gone shows only on the earlier one.
 * Undefined if either was cut away entirely.
 */
export function compareParts(
  earlier: Mesh,
  later: Mesh,
  resolutionMm: number,
): PartDifference | undefined {
  if (earlier.triangles.length === 0 || later.triangles.length === 0) return undefined;
  const sizeMm = Math.max(...[earlier, later].flatMap((mesh) => boxSize(boundsOfMesh(mesh))));
  const finestMm = Math.max(FINEST_PIECE_CELLS * resolutionMm, sizeMm / MOST_PIECES_ALONG_THE_PART);
  const after = mapDeviation(later, new SignedDistance(earlier), finestMm);
  const outside = mapDeviation(earlier, new SignedDistance(later), finestMm);
  const before = { ...outside, deviationsMm: outside.deviationsMm.map((mm) => -mm) };
  return {
    more: extremeOf([after, before], 1),
    less: extremeOf([after, before], -1),
    before,
    after,
  };
}

function extremeOf(maps: readonly DeviationMap[], sign: 1 | -1): Extreme | undefined {
  let extreme: Extreme | undefined;
  for (const { positions, deviationsMm } of maps) {
    for (let vertex = 0; vertex < deviationsMm.length; vertex++) {
      const distanceMm = sign * deviationsMm[vertex];
      if (distanceMm <= (extreme?.distanceMm ?? SAME_SURFACE_MM)) continue;
      const at = 3 * vertex;
      extreme = { distanceMm, position: [positions[at], positions[at + 1], positions[at + 2]] };
    }
  }
  return extreme;
}
