import { isIncremental, type Coordinates } from '@proveout/klartext';
import { ROTARY_AXES, type Angles, type RotaryAxisName } from '@proveout/moves';
import { ControlError, unsupported, type Fault } from '../fault';
import { coordinateSystemOf } from '../frame/coordinate-system';
import { hasBit } from '../machine-parameters';
import type { Run } from '../run';
import { isEndless, kinematicsOf, rotaryStateOf } from './state';

/** A move of the rotary axes. `from` may be whole turns off where they stood. */
export interface Turn {
  readonly from: Angles;
  readonly to: Angles;
}

const NO_TURN_DEG = 1e-9;

export const hasRotaryWords = ({ A, B, C }: Coordinates): boolean => (A ?? B ?? C) !== undefined;

export const degreesOf = ({ from, to }: Turn): number =>
  Math.sqrt((to.A - from.A) ** 2 + (to.B - from.B) ** 2 + (to.C - from.C) ** 2);

export const turns = (turn: Turn): boolean => degreesOf(turn) > NO_TURN_DEG;

export function anglesAlong({ from, to }: Turn, share: number): Angles {
  if (share === 1) return to;
  const along = (axis: RotaryAxisName): number => from[axis] + (to[axis] - from[axis]) * share;
  return { A: along('A'), B: along('B'), C: along('C') };
}

/** The angle that is whole turns from `angleDeg` and nearest to another. */
export const nearestTo = (nearDeg: number, angleDeg: number): number =>
  angleDeg + 360 * Math.round((nearDeg - angleDeg) / 360);

export function missingAxis(axis: RotaryAxisName): Fault {
  const message = `The machine has no ${axis} axis. Take another machine, or correct its profile.`;
  return { code: 'axis-missing', message, cause: axis };
}

/** What A, B and C of a block ask for as axis positions. An axis that is missing is reported. */
export function turnOfWords(target: Coordinates, run: Run): Turn {
  if (run.isReadingContour) throw unsupported('rotary axes in the contour of this cycle');
  const { angles } = run.path.modes;
  const from = { ...angles };
  const to = { ...angles };
  const { shift, mirrored } = coordinateSystemOf(run);
  const isFromMachine = run.blockModes.machineOrigin !== undefined;
  const takesShortestWay =
    rotaryStateOf(run).takesShortestWay || hasBit(run.job, 7682, 'shortestWay');
  for (const axis of ROTARY_AXES) {
    const word = target[axis];
    if (word === undefined) continue;
    const valueDeg = run.angleDeg(word) * (!isFromMachine && mirrored.includes(axis) ? -1 : 1);
    if (!kinematicsOf(run).rotaryAxes.includes(axis)) {
      run.report(missingAxis(axis), valueDeg === 0 ? [] : ['frame']);
    } else if (isIncremental(target, axis)) {
      to[axis] += valueDeg;
    } else {
      to[axis] = valueDeg + (isFromMachine ? 0 : (shift[axis] ?? 0));
      if (takesShortestWay && isEndless(axis, run)) from[axis] = nearestTo(to[axis], from[axis]);
    }
    run.budget.spendTurns((to[axis] - from[axis]) / 360);
  }
  return { from, to };
}

/** For a cycle that cannot run without the axis. */
export function turnBy(axis: RotaryAxisName, degrees: number, run: Run): Turn {
  if (!kinematicsOf(run).rotaryAxes.includes(axis)) {
    const { code, message, cause } = missingAxis(axis);
    throw new ControlError(code, message, { cause });
  }
  const from = run.path.modes.angles;
  return { from, to: { ...from, [axis]: from[axis] + degrees } };
}

/** Where an axis stands, in the numbers that a block would give. */
export function programmedAngleDeg(axis: RotaryAxisName, run: Run): number {
  const { shift, mirrored } = coordinateSystemOf(run);
  return (run.path.modes.angles[axis] - (shift[axis] ?? 0)) * (mirrored.includes(axis) ? -1 : 1);
}
