import { advance, dot, subtract } from '@proveout/geometry';
import type { RotaryPath } from '@proveout/machine';
import { pointOnMove, type Motion, type RotaryMove } from '@proveout/moves';

/** The move between two shares of its way. */
export function partOfMove(
  move: Motion,
  fromShare: number,
  toShare: number,
  pathOf: (move: RotaryMove) => RotaryPath,
): Motion {
  if (toShare - fromShare === 1) return move;
  if (move.kind === 'rotary') {
    const path = pathOf(move);
    const [start, end] = [path.poseAt(fromShare), path.poseAt(toShare)];
    const angles = { fromAngles: start.angles, toAngles: end.angles };
    return { ...move, from: start.tip, to: end.tip, ...angles };
  }
  const [from, to] = [pointOnMove(move, fromShare), pointOnMove(move, toShare)];
  if (move.kind === 'line') return { ...move, from, to };
  const centre = advance(move.centre, move.normal, dot(subtract(from, move.from), move.normal));
  return { ...move, from, to, centre, sweepRad: move.sweepRad * (toShare - fromShare) };
}
