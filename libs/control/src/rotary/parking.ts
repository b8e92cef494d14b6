import { advance, distance, dot, transformDirection, type Vec3 } from '@proveout/geometry';
import type { Angles } from '@proveout/moves';
import { toolDirectionOf } from '../motion/modes';
import { NO_LENGTH_MM } from '../motion/shape';
import type { Run } from '../run';
import { TILT_MISMATCH } from './stance';
import { machinePlacement } from './state';

/** Between a parked tool and the circle that the work sweeps. */
const SWING_CLEARANCE_MM = 10;

/** A head that leans further than this gains next to nothing by rising. */
const LEAST_UPRIGHTNESS = 0.2;

/** Where the machine's own tool axis leads, in the coordinates of the blank. */
export const machineUp = (run: Run, angles?: Angles): Vec3 =>
  transformDirection(machinePlacement(run, angles), run.path.modes.plane.normal);

function isHeightOpen({ path, workspace }: Run): boolean {
  const { plane } = path.modes;
  const isAssumed = path.isHeightAssumed || path.certaintyOf(plane.w) === 'assumed';
  return isAssumed && workspace.ceilingMm(plane, 0) === undefined;
}

/**
 * The tool is out of the way at a height that nothing tells. That height is then taken to be great
 * enough for whatever turns below it, so that a guess raises no alarm.
 */
export function isParked(run: Run): boolean {
  if (!isHeightOpen(run)) return false;
  const { path, workspace } = run;
  const directions = [machineUp(run), toolDirectionOf(path.modes)];
  return directions.some((up) => !workspace.isBelowTopAlong(up, path.tip));
}

/** Lifts a parked tool out of the reach of a table that is about to tip the work. */
export function clearSwing(run: Run, from: Angles, to: Angles): void {
  const up = machineUp(run);
  // A quarter turn shows a tipping that a whole one would hide.
  const part = (axis: keyof Angles): number =>
    from[axis] + Math.min(90, Math.abs(to[axis] - from[axis]));
  const probe = { A: part('A'), B: part('B'), C: part('C') };
  if ([to, probe].every((angles) => distance(up, machineUp(run, angles)) < 1e-9)) return;
  lift(run, up, run.workspace.swingRadiusMm + SWING_CLEARANCE_MM - dot(run.path.tip, up));
}

/** Keeps a parked tool clear of the work as seen along its new direction. */
export function keepParked(run: Run): void {
  const { path, workspace } = run;
  const { toolDirection, plane, caveat } = path.modes;
  if (!toolDirection || caveat === TILT_MISMATCH || !isHeightOpen(run)) return;
  const shortMm = workspace.clearHeightAlong(toolDirection) - dot(path.tip, toolDirection);
  if (path.certaintyIn(plane) === 'assumed') return lift(run, toolDirection, shortMm);
  const up = machineUp(run);
  const uprightness = dot(up, toolDirection);
  if (uprightness > LEAST_UPRIGHTNESS) lift(run, up, shortMm / uprightness);
}

function lift({ path }: Run, direction: Vec3, byMm: number): void {
  if (byMm > NO_LENGTH_MM) path.jumpTo(path.pointFor(advance(path.tip, direction, byMm)));
}
