import {
  add,
  advance,
  IDENTITY,
  normalize,
  subtract,
  transformDirection,
  type Vec3,
} from '@proveout/geometry';
import { isIncremental, type Coordinates } from '@proveout/klartext';
import { ROTARY_AXES, type Feed } from '@proveout/moves';
import { absoluteAxes, pointOf, refuseParallelWords, writtenAxes } from '../blocks/coordinates';
import { ControlError } from '../fault';
import { coordinateSystemOf } from '../frame/coordinate-system';
import { turnOfSpatialAngles } from '../frame/spatial-angles';
import type { Run } from '../run';
import { aimTool } from './aim';
import { rotaryStateOf } from './state';
import { swivel, type Goal } from './swivel';
import { hasRotaryWords, turnOfWords, type Turn } from './turn';

/** A straight block with A, B or C, or with M130. */
export function runRotaryLine(target: Coordinates, feed: Feed, run: Run): void {
  refuseParallelWords(target);
  const isUntilted = run.blockModes.isUntilted && coordinateSystemOf(run).tilt;
  if (isUntilted && run.path.side !== 'centre') {
    throw new ControlError('compensation-misuse', 'M130 needs a straight block with R0.');
  }
  const goal = (): Goal => ({
    to: isUntilted ? untiltedPoint(target, run) : pointOf(target, run),
    given: absoluteAxes(target),
  });
  swivel(turnOfBlock(target, run), feed, run, writtenAxes(target).length > 0 ? { goal } : {});
}

/** By axis positions, or by spatial angles where FUNCTION TCPM says so. */
export function turnOfBlock(target: Coordinates, run: Run): Turn {
  const state = rotaryStateOf(run);
  if (!state.tipControl?.takesSpatialAngles || !hasRotaryWords(target)) {
    return turnOfWords(target, run);
  }
  const angles = { ...state.spatialAngles };
  for (const axis of ROTARY_AXES) {
    const word = target[axis];
    if (word === undefined) continue;
    angles[axis] = run.angleDeg(word) + (isIncremental(target, axis) ? angles[axis] : 0);
  }
  state.spatialAngles = angles;
  const { normal } = run.path.modes.plane;
  return turnTowards(inWorking(transformDirection(turnOfSpatialAngles(angles), normal), run), run);
}

/** A programmed direction after mirroring and rotation. */
export function inWorking(direction: Vec3, { path }: Run): Vec3 {
  const { transformation } = path.modes;
  return normalize(
    transformation === IDENTITY ? direction : transformDirection(transformation, direction),
  );
}

/** To a direction in working coordinates. One that is out of reach leaves the axes where they are. */
export function turnTowards(direction: Vec3, run: Run): Turn {
  const { angles, placement } = run.path.modes;
  const aimed = aimTool(transformDirection(placement, direction), run);
  if (!('code' in aimed)) return { from: angles, to: aimed };
  run.report({ ...aimed, skipsMotion: true });
  return { from: angles, to: angles };
}

/** M130 counts from the datum about which the plane was tilted. */
function untiltedPoint(target: Coordinates, run: Run): Vec3 {
  const { path } = run;
  const { presetMm, pivotMm } = coordinateSystemOf(run);
  const { toolDirection, plane, lengthAllowanceMm } = path.modes;
  const origin = advance(add(presetMm, pivotMm), toolDirection ?? plane.normal, lengthAllowanceMm);
  return path.pointFor(add(origin, pointOf(target, run, subtract(path.tip, origin))));
}
