import { MAX_COORDINATE_MM } from '@proveout/contracts';
import { advance, distance, length, subtract, type Vec3 } from '@proveout/geometry';
import type { BlockOf, Spline } from '@proveout/klartext';
import { PATH_STATE } from '../doubts';
import { ControlError, shown, unsupported } from '../fault';
import type { AxisIndex } from '../motion/plane';
import { jump, line } from '../motion/shape';
import { followTurningSpline, travelTurning } from '../rotary/curved';
import { hasRotaryWords } from '../rotary/turn';
import type { Run } from '../run';
import { endToleranceMm } from './arcs';
import { MAIN_AXES } from './coordinates';
import { cartesianDestination, travel } from './destination';
import { usableFeed } from './feed';
import type { BlockHandler } from './handler';
import { takeMotionWords } from './motion-words';
import { namedAxes, PARALLEL_AXES } from './parallel-axes';

/** The furthest that a chord strays from the curve. */
const CHORD_ERROR_MM = 0.002;

/** A cubic that stays within the control's range has no coefficient above 48 times that range. */
const MOST_COEFFICIENT_MM = 48 * MAX_COORDINATE_MM;

function coefficientOf({ coefficients }: Spline, degree: 'K1' | 'K2' | 'K3', run: Run): Vec3 {
  const along = (axis: AxisIndex): number =>
    run.lengthMm(coefficients[MAIN_AXES[axis]]?.[degree] ?? 0) +
    run.lengthMm(coefficients[PARALLEL_AXES[axis]]?.[degree] ?? 0);
  const coefficient: Vec3 = [along(0), along(1), along(2)];
  if (coefficient.every((part) => Math.abs(part) <= MOST_COEFFICIENT_MM)) return coefficient;
  throw new ControlError('arithmetic', `${degree} takes the spline outside the control's range.`);
}

function runSpline(block: BlockOf<'spline'>, run: Run): void {
  const { path } = run;
  if (run.blockModes.machineOrigin) throw unsupported('M91 or M92 in a spline');
  const end = cartesianDestination(block.target, run);
  const [k1, k2, k3] = (['K1', 'K2', 'K3'] as const).map((k) => coefficientOf(block, k, run));
  const pointAt = (t: number): Vec3 => advance(end.to, advance(k1, advance(k2, k3, t), t), t);
  const feed = usableFeed(takeMotionWords(block, 'arc', run), run);
  if (!startsAtTool(pointAt(1), block, run))
    return travelTurning(jump(path.position, end.to), feed, end, block.target, run);
  // A chord over a step h strays by at most h² |P''| / 8, and P'' = 6 K3 t + 2 K2 peaks at an end.
  const bend = 2 * Math.max(length(k2), length(advance(k2, k3, 3)));
  const chords = Math.ceil(Math.sqrt(bend / (8 * CHORD_ERROR_MM)));
  // The gap that rounding left at the start closes evenly, so that it makes no kink.
  const gap = subtract(path.position, pointAt(1));
  if (hasRotaryWords(block.target)) {
    const pointAlong = (share: number): Vec3 => advance(pointAt(1 - share), gap, 1 - share);
    return followTurningSpline(block, { chords, pointAlong, end }, feed, run);
  }
  run.budget.spendChords(chords);
  for (let left = chords - 1; left > 0; left--) {
    const t = left / chords;
    path.add(line(path.position, advance(pointAt(t), gap, t)), feed);
  }
  travel(line(path.position, end.to), feed, end, run);
}

/** Reports a start that is off the last position, unless that was lost already. */
function startsAtTool(start: Vec3, { target }: Spline, run: Run): boolean {
  const { path } = run;
  const offMm = distance(start, path.position);
  if (offMm <= endToleranceMm(run)) return true;
  const certainties = namedAxes(target).map((axis) => path.certaintyOf(axis));
  if (certainties.includes('lost')) return false;
  const message =
    `The spline starts ${shown(offMm)} mm from the end of the block before it. ` +
    'For each axis, K3 + K2 + K1 and the end point must add up to that position.';
  const fault = certainties.includes('assumed')
    ? unsupported('a spline that starts wherever the machine happens to stand').fault
    : ({ code: 'arc-end-point', message } as const);
  run.report({ ...fault, skipsMotion: true });
  return false;
}

export const SPLINE: BlockHandler<BlockOf<'spline'>> = {
  sets: PATH_STATE,
  run: runSpline,
  constructs: [
    {
      name: 'SPL',
      summary: `A cubic, run as chords within ${CHORD_ERROR_MM} mm. It must start within MP7431 of the last position.`,
      path: 'approximate',
    },
  ],
};
