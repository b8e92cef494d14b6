import {
  add,
  distance2,
  polarAngleRad,
  polarPoint,
  toRadians,
  type Vec2,
  type Vec3,
} from '@proveout/geometry';
import { isIncremental, type Coordinates } from '@proveout/klartext';
import type { Feed } from '@proveout/moves';
import { unsupported } from '../fault';
import type { Lead } from '../motion/contour/lead';
import { NO_AXES, type Pole } from '../motion/path';
import { flatten, lift, type AxisIndex } from '../motion/plane';
import { NO_LENGTH_MM, type Shape } from '../motion/shape';
import type { Run } from '../run';
import { absoluteAxes, pointOf, writtenAxes } from './coordinates';
import { hasParallelWords, namedAxes, parallelStepOf, withoutParallelWords } from './parallel-axes';
import { poleOf } from './pole';

/** Where the coordinates of a path block lead. */
export interface Destination {
  /** As if X, Y and Z made the whole move. */
  readonly to: Vec3;
  /** The axes that the block fixes, wherever the tool stood. */
  readonly given: readonly AxisIndex[];
  /** The part of the move that U, V and W make. */
  readonly parallelStep?: Vec3;
}

/** On the pole itself a point has no angle, so the one that was programmed last holds. */
class PolarMemory {
  angleRad = 0;
}

export function cartesianDestination(target: Coordinates, run: Run): Destination {
  const given = absoluteAxes(target);
  if (!hasParallelWords(target)) return { to: pointOf(target, run), given };
  const parallelStep = parallelStepOf(target, run);
  return { to: add(pointOf(withoutParallelWords(target), run), parallelStep), given, parallelStep };
}

/** PR and PA about the pole. The one that is left out stays as it is. */
export function polarDestination(target: Coordinates, run: Run): Destination {
  const pole = poleOf(run);
  const from = flatten(pole.plane, run.path.position);
  const memory = run.stateOf(PolarMemory);
  const fromMm = distance2(pole.point, from);
  const fromRad = fromMm < NO_LENGTH_MM ? memory.angleRad : polarAngleRad(pole.point, from);
  const isFixed = (word: 'PR' | 'PA'): boolean =>
    target[word] !== undefined && !isIncremental(target, word);
  const radiusMm = run.lengthMm(target.PR ?? 0) + (isFixed('PR') ? 0 : fromMm);
  const angleRad = toRadians(run.angleDeg(target.PA ?? 0)) + (isFixed('PA') ? 0 : fromRad);
  const destination = destinationAbout(
    pole,
    polarPoint(pole.point, radiusMm, angleRad),
    target,
    run,
  );
  memory.angleRad = angleRad;
  const { u, v } = pole.plane;
  const fixed = isFixed('PR') && isFixed('PA') && !pole.parallelAxes ? [u, v] : NO_AXES;
  return { ...destination, given: [...destination.given, ...fixed] };
}

/** A point of the pole's plane, at the height that the block gives. */
export function destinationAbout(
  { plane, parallelAxes }: Pole,
  point: Vec2,
  target: Coordinates,
  run: Run,
): Destination {
  if (namedAxes(target).some((axis) => axis !== plane.w)) {
    throw unsupported('polar and Cartesian coordinates of the same plane in one block');
  }
  const rise = cartesianDestination(target, run);
  const to = lift(plane, point, rise.to[plane.w]);
  if (!parallelAxes) return { ...rise, to };
  const step = (axis: AxisIndex): number =>
    parallelAxes.includes(axis)
      ? to[axis] - run.path.position[axis]
      : (rise.parallelStep?.[axis] ?? 0);
  return { ...rise, to, parallelStep: [step(0), step(1), step(2)] };
}

export const namesLinearAxis = (target: Coordinates): boolean =>
  writtenAxes(target).length > 0 || hasParallelWords(target);

/** Adds the shape that leads to a destination. */
export function travel(shape: Shape, feed: Feed, end: Destination, run: Run, lead?: Lead): void {
  run.path.add(shape, feed, end.given, lead);
  if (!end.parallelStep) return;
  run.assume('U, V and W start at 0, and move the tool along X, Y and Z on top of those axes.');
  run.path.creditParallelAxes(end.parallelStep);
}
