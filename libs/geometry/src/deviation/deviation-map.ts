import type { Mesh } from '../mesh';
import type { SignedDistance } from './signed-distance';

/** Distances that differ by less than this are alike. */
const ALIKE_MM = 0.005;

/** Off the other surface, something may stand between a piece's corners, so pieces stay this small. */
const WIDEST_OFF_SURFACE_IN_FINEST = 6;

/** A surface in pieces small enough to be coloured by their corners. It is not closed. */
export interface DeviationMap extends Mesh {
  /** For each vertex: positive outside the other surface, negative inside. */
  readonly deviationsMm: Float32Array;
}

interface Corner {
  readonly vertex: number;
  readonly place: readonly number[];
  readonly deviationMm: number;
  /** The triangle of the other surface. */
  readonly nearest: number;
}

/** How far a mesh lies from another surface. Triangles are cut up where that varies across them. */
export function mapDeviation(mesh: Mesh, other: SignedDistance, finestMm: number): DeviationMap {
  const corners: Corner[] = [];
  const triangles: number[] = [];

  const cornerAt = (place: readonly number[]): Corner => {
    const deviationMm = other.at(place);
    const corner = { vertex: corners.length, place, deviationMm, nearest: other.nearest };
    corners.push(corner);
    return corner;
  };

  // Cuts square to an axis, since halving a long thin triangle's sides would give countless slivers.
  const cover = (piece: readonly Corner[]): void => {
    const { axis, middleMm, widthMm } = widestSpanOf(piece);
    if (widthMm <= finestMm || isEven(piece, widthMm / finestMm, other)) {
      for (let turn = 2; turn < piece.length; turn++) {
        triangles.push(piece[0].vertex, piece[turn - 1].vertex, piece[turn].vertex);
      }
      return;
    }
    const [below, above]: Corner[][] = [[], []];
    for (const [turn, from] of piece.entries()) {
      const to = piece[(turn + 1) % piece.length];
      const [fromMm, toMm] = [from.place[axis] - middleMm, to.place[axis] - middleMm];
      if (fromMm <= 0) below.push(from);
      if (fromMm >= 0) above.push(from);
      if (fromMm * toMm >= 0) continue;
      const share = fromMm / (fromMm - toMm);
      const cut = cornerAt(from.place.map((mm, each) => mm + share * (to.place[each] - mm)));
      below.push(cut);
      above.push(cut);
    }
    cover(below);
    cover(above);
  };

  const { positions } = mesh;
  for (let at = 0; at < positions.length; at += 3) {
    cornerAt([positions[at], positions[at + 1], positions[at + 2]]);
  }
  for (let at = 0; at < mesh.triangles.length; at += 3) {
    cover([0, 1, 2].map((turn) => corners[mesh.triangles[at + turn]]));
  }
  return {
    positions: new Float32Array(3 * corners.length).map(
      (_, at) => corners[Math.floor(at / 3)].place[at % 3],
    ),
    triangles: Uint32Array.from(triangles),
    deviationsMm: Float32Array.from(corners, ({ deviationMm }) => deviationMm),
  };
}

function widestSpanOf(piece: readonly Corner[]): {
  axis: number;
  middleMm: number;
  widthMm: number;
} {
  let widest = { axis: 0, middleMm: 0, widthMm: 0 };
  for (let axis = 0; axis < 3; axis++) {
    let [least, most] = [Infinity, -Infinity];
    for (const { place } of piece) {
      least = Math.min(least, place[axis]);
      most = Math.max(most, place[axis]);
    }
    const widthMm = most - least;
    if (widthMm > widest.widthMm) widest = { axis, middleMm: least + widthMm / 2, widthMm };
  }
  return widest;
}

/** The distance to one triangle is convex, so nowhere in a piece does it exceed that at the corners. */
function isEven(piece: readonly Corner[], widthInFinest: number, other: SignedDistance): boolean {
  const isOnSurface = piece.every(({ deviationMm }) => Math.abs(deviationMm) <= ALIKE_MM);
  if (!isOnSurface && widthInFinest > WIDEST_OFF_SURFACE_IN_FINEST) return false;
  const { nearest, deviationMm: firstMm } = piece[0];
  return piece.every(
    ({ place, deviationMm }) =>
      deviationMm * firstMm >= 0 &&
      other.toTriangle(nearest, place) <= Math.abs(deviationMm) + ALIKE_MM,
  );
}
