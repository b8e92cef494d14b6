import { Crossings, NONE, UNSEEN } from './crossings';
import { NORMAL_SCALE } from './rays';

// Each crossing has a byte of state. Its edge touches four cells, and bit `du + 2 * dv` says that
// the cell in which it is the edge at (du, dv) has been dealt with.
export const ALL_CELLS_DONE: u8 = 0b1111;
/** The cell in which this crossing is at (0, 0) holds a square and nothing else. */
export const FLAT: u8 = 0b10000;
/** The crossing is alone on its edge, and the surface there is square to the ray. */
const SQUARE_ON: u8 = 0b100000;

/** Marks the cells that a plane square to the rays passes through: on most parts, nearly all. */
export function findFlatCells(crossings: Crossings): void {
  // Backwards, so that the other three rays of a cell have been looked at already.
  for (let row = crossings.rayCount / crossings.raysPerRow - 2; row > 0; row--) {
    findInRow(crossings, row * crossings.raysPerRow);
  }
}

function findInRow(crossings: Crossings, firstRay: i32): void {
  const first = crossings.first;
  const states = crossings.states;
  const raysPerRow = crossings.raysPerRow;
  for (let ray = firstRay + raysPerRow - 2; ray > firstRay; ray--) {
    for (let crossing = first[ray]; crossing < first[ray + 1]; crossing++) {
      if (!isSquareOn(crossings, ray, crossing)) continue;
      states[crossing] |= SQUARE_ON;
      const beside = levelWith(crossings, crossing, ray, ray + 1);
      const above = levelWith(crossings, crossing, ray, ray + raysPerRow);
      const opposite = levelWith(crossings, crossing, ray, ray + raysPerRow + 1);
      if (beside === NONE || above === NONE || opposite === NONE) continue;
      states[crossing] |= FLAT | 1;
      states[beside] |= 2;
      states[above] |= 4;
      states[opposite] |= 8;
    }
  }
}

/** The crossing of another ray that lies in the same plane, or `NONE`. */
function levelWith(crossings: Crossings, crossing: i32, ownRay: i32, ray: i32): i32 {
  const first = crossings.first;
  const edges = crossings.edges;
  // Neighbouring rays mostly have the same list of crossings, which saves the search.
  let other = first[ray] + crossing - first[ownRay];
  if (other >= first[ray + 1] || edges[other] !== edges[crossing]) {
    other = crossings.find(ray, edges[crossing]);
    if (other === NONE) return NONE;
  }
  const positionsMm = crossings.family.positionsMm;
  const isLevel =
    (crossings.states[other] & SQUARE_ON) !== 0 &&
    ((other ^ crossing) & 1) === 0 &&
    positionsMm[crossings.ends[other]] === positionsMm[crossings.ends[crossing]];
  return isLevel ? other : NONE;
}

function isSquareOn(crossings: Crossings, ray: i32, crossing: i32): bool {
  const edges = crossings.edges;
  const end = crossings.ends[crossing];
  return (
    end !== UNSEEN &&
    abs(crossings.family.normals[end * 4 + crossings.axis] as i32) === NORMAL_SCALE &&
    (crossing === crossings.first[ray] || edges[crossing - 1] !== edges[crossing]) &&
    (crossing + 1 === crossings.first[ray + 1] || edges[crossing + 1] !== edges[crossing])
  );
}
