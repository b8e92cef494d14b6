import { distance, subtract, transformDirection, transformPoint } from '@proveout/geometry';
import {
  directionOnMove,
  ROTARY_AXES,
  type Angles,
  type Motion,
  type Mounting,
  type Move,
  type RotaryMove,
} from '@proveout/moves';
import type { Mechanism } from './kinematics/mechanism';
import type { Machine } from './machine';

const AXES = ['X', 'Y', 'Z', ...ROTARY_AXES] as const;

/** So that rounding cannot excuse a feed of exactly the rapid rate. */
const ROUNDING = 1 - 1e-9;

/** A tip that moves less than this is only swivelled about. */
const STANDING_TIP_MM = 1e-3;

const PLACES_ON_ARC = [0, 0.17, 0.33, 0.5, 0.67, 0.83, 1];

/** How the machine stands as a move starts. */
export interface Stance {
  readonly machine: Machine;
  readonly mechanism: Mechanism;
  readonly angles: Angles;
  readonly tool: Mounting;
}

/**
 * Whether a move is a rapid, or has a feed at or above the rapid rate. The axis that leads the move
 * is judged by the whole feed, so a diagonal at the rapid rate counts. The others are judged in
 * proportion, so a slow Z axis does not make a rapid of a shallow ramp.
 */
export function reachesRapidRate(move: Motion, stance: Stance): boolean {
  const { feed } = move;
  if (feed === 'rapid') return true;
  const { axes } = stance.machine;
  const slowestLinear = Math.min(axes.X.rapid, axes.Y.rapid, axes.Z.rapid);
  if (move.kind === 'rotary') {
    const { A, B, C } = axes;
    const slowest = Math.min(
      slowestLinear,
      A?.rapid ?? Infinity,
      B?.rapid ?? Infinity,
      C?.rapid ?? Infinity,
    );
    return feed >= slowest * ROUNDING && outruns(stance.machine, ...demandOf(move, feed, stance));
  }
  if (feed < slowestLinear * ROUNDING) return false;
  return outruns(stance.machine, feed, axisSharesOf(move, stance));
}

function outruns({ axes }: Machine, feed: number, shares: readonly number[]): boolean {
  const leading = Math.max(...shares);
  return shares.some(
    (share, axis) => (feed * share) / leading >= (axes[AXES[axis]]?.rapid ?? Infinity) * ROUNDING,
  );
}

/** The greatest share of the path speed that X, Y and Z each take along the move. */
function axisSharesOf(move: Move, { mechanism, angles, tool }: Stance): number[] {
  const places = move.kind === 'line' ? [0] : PLACES_ON_ARC;
  const isHome = ROTARY_AXES.every((axis) => angles[axis] === 0);
  const tipToAxes = isHome ? undefined : mechanism.tipToAxes(angles, tool);
  const directions = places.map((share) => {
    const way = directionOnMove(move, share) ?? [0, 0, 0];
    return tipToAxes ? transformDirection(tipToAxes, way) : way;
  });
  return [0, 1, 2].map((axis) => Math.max(...directions.map((way) => Math.abs(way[axis]))));
}

/**
 * The feed to judge, and how the axes share it. A feed along the tip's line is judged as for any
 * line: where the rotary axes cannot keep up the machine slows, and the cut is no faster for it.
 */
function demandOf(move: RotaryMove, feed: number, stance: Stance): [number, number[]] {
  const { mechanism, tool } = stance;
  const { from, to, fromAngles, toAngles } = move;
  const atStart = mechanism.tipToAxes(fromAngles, tool);
  if (move.path !== 'axes' && distance(from, to) > STANDING_TIP_MM) {
    return [feed, transformDirection(atStart, subtract(to, from)).map(Math.abs)];
  }
  const end = transformPoint(mechanism.tipToAxes(toAngles, tool), to);
  const travels = [
    ...subtract(end, transformPoint(atStart, from)),
    ...ROTARY_AXES.map((axis) => toAngles[axis] - fromAngles[axis]),
  ].map(Math.abs);
  // A feed along a wide cylinder turns its axis by fewer degrees than it has millimetres.
  return [feed * Math.min(1, Math.hypot(...travels) / move.feedLength), travels];
}
