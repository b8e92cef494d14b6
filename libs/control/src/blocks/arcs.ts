import {
  arcAbout,
  arcBySweep,
  arcOfRadius,
  distance2,
  FULL_TURN_RAD,
  polarPoint,
  radiusOfArc,
  segment,
  tangentArc,
  tangentAt,
  toRadians,
  type Arc,
  type Curve,
  type Sense,
  type Vec2,
} from '@proveout/geometry';
import { isIncremental, type BlockOf, type CentreArc } from '@proveout/klartext';
import { PATH_STATE } from '../doubts';
import { shown, UnknownState, unsupported } from '../fault';
import { machineParameter } from '../machine-parameters';
import { flatten, type Plane } from '../motion/plane';
import { extentIn, jump, NO_LENGTH_MM, shapeOfCurve } from '../motion/shape';
import { travelTurning } from '../rotary/curved';
import { hasRotaryWords } from '../rotary/turn';
import type { Run } from '../run';
import {
  cartesianDestination,
  destinationAbout,
  polarDestination,
  type Destination,
} from './destination';
import { usableFeed } from './feed';
import type { SomeHandlers } from './handler';
import { takeMotionWords } from './motion-words';
import { namedAxes } from './parallel-axes';
import { exact } from './path-constructs';
import { planeNamedBy, poleOf, runCentre } from './pole';

type ArcWords = Omit<CentreArc, 'kind' | 'direction'>;

/** An arc block whose end is known, and whose way there is still to be found. */
interface ArcTask {
  readonly block: ArcWords;
  readonly plane: Plane;
  readonly end: Destination;
}

/** The most that CP takes on a TNC 426 or 430: fifteen turns. */
const MOST_POLAR_DEG = 5400;

/** MP7431, with room for the error of floating point. */
export const endToleranceMm = ({ job }: Run): number => machineParameter(job, 7431) + 1e-9;

function senseOf({ direction }: Pick<CentreArc, 'direction'>): Sense {
  if (direction) return direction;
  throw unsupported('an arc with no DR+ or DR-');
}

function runCentreArc(block: BlockOf<'arc'>, run: Run): void {
  const end = cartesianDestination(block.target, run);
  if (run.doubts.has('pole')) return skipTo(end, block, run);
  const { plane, point: centre } = poleOf(run);
  runArc({ block, plane, end }, run, (from, to) =>
    checkedEnd(arcAbout(centre, from, to, senseOf(block)), run),
  );
}

function checkedEnd(arc: Arc, run: Run): Arc | string {
  const [startMm, endMm] = [radiusOfArc(arc, 0), radiusOfArc(arc, 1)];
  const offMm = Math.abs(endMm - startMm);
  if (offMm <= endToleranceMm(run)) return arc;
  return (
    `The arc ends ${shown(offMm)} mm off its circle: it starts ${shown(startMm)} mm from the ` +
    `centre and ends ${shown(endMm)} mm from it. Correct CC, the start or the end point.`
  );
}

function runRadiusArc(block: BlockOf<'radius-arc'>, run: Run): void {
  const end = cartesianDestination(block.target, run);
  const plane = planeNamedBy(namedAxes(block.target), run.path.modes.plane);
  const signedMm = run.lengthMm(block.radius);
  const radiusMm = Math.abs(signedMm);
  runArc({ block, plane, end }, run, (from, to) => {
    const chordMm = distance2(from, to);
    if (chordMm < NO_LENGTH_MM)
      return 'CR ends where it starts. Make a full circle of two CR blocks.';
    if (chordMm / 2 - radiusMm <= endToleranceMm(run)) {
      return arcOfRadius(
        segment(from, to),
        radiusMm,
        senseOf(block),
        signedMm < 0 ? 'long' : 'short',
      );
    }
    return (
      `The ends of the arc are ${shown(chordMm)} mm apart, more than its diameter of ` +
      `${shown(2 * radiusMm)} mm. Correct the radius or the end point.`
    );
  });
}

function runTangentArc(block: BlockOf<'tangent-arc' | 'polar-tangent-arc'>, run: Run): void {
  const { path } = run;
  const isPolar = block.kind === 'polar-tangent-arc';
  const end = (isPolar ? polarDestination : cartesianDestination)(block.target, run);
  const plane = isPolar
    ? poleOf(run).plane
    : planeNamedBy(namedAxes(block.target), path.modes.plane);
  const before = plane === path.modes.plane ? path.lastShapeInPlane : path.lastShape;
  if (before?.kind === 'jump') return skipUnknownStart(end, block, run);
  const curve = before && extentIn(plane, before);
  runArc({ block, plane, end }, run, (point, to) => {
    if (!curve)
      return 'The arc has no direction to carry on in. Put a move in its plane before it.';
    return (
      tangentArc({ point, direction: tangentAt(curve, curve.to) }, to) ??
      'No tangential arc leads to a point at its start or straight behind it. Correct the end point.'
    );
  });
}

function runPolarArc(block: BlockOf<'polar-arc'>, run: Run): void {
  const { path } = run;
  const { target } = block;
  const pole = poleOf(run);
  const { plane, point: centre } = pole;
  if (path.certaintyIn(plane) === 'lost') throw new UnknownState();
  const from = flatten(plane, path.position);
  const angleDeg = run.angleDeg(target.PA ?? 0);
  if (isIncremental(target, 'PA')) run.budget.spendTurns(angleDeg / 360);
  if (Math.abs(angleDeg) > MOST_POLAR_DEG) run.needs('itnc530', `CP beyond ${MOST_POLAR_DEG}°`);
  let arc: Arc;
  if (isIncremental(target, 'PA')) arc = arcBySweep(centre, from, sweepRadOf(angleDeg, block, run));
  else {
    const radiusMm = distance2(from, centre);
    const to = target.PA === undefined ? from : polarPoint(centre, radiusMm, toRadians(angleDeg));
    arc = arcAbout(centre, from, to, senseOf(block));
  }
  const end =
    target.PR === undefined
      ? destinationAbout(pole, arc.to, target, run)
      : polarDestination(target, run);
  runArc({ block, plane, end }, run, (_, to) => checkedEnd({ ...arc, to }, run));
}

/** Where IPA and DR disagree, IPA gives the end point and DR the way round. */
function sweepRadOf(angleDeg: number, { direction }: CentreArc, run: Run): number {
  if (!direction || angleDeg * direction >= 0) return toRadians(angleDeg);
  if (Math.abs(angleDeg) >= 360)
    throw unsupported('whole turns of CP whose IPA and DR differ in sign');
  const message =
    'IPA and DR differ in sign, so the tool may go the wrong way round. Make them agree.';
  run.report({ code: 'control-may-refuse', message, cause: 'IPA and DR' });
  return toRadians(angleDeg) + direction * FULL_TURN_RAD;
}

/** `solve` gives the curve between the two ends, or the reason why there is none. */
function runArc(task: ArcTask, run: Run, solve: (from: Vec2, to: Vec2) => Curve | string): void {
  const { path } = run;
  const { block, plane, end } = task;
  if (run.blockModes.machineOrigin) throw unsupported('M91 or M92 in an arc');
  if (
    hasRotaryWords(block.target) &&
    namedAxes(block.target).length < 2 &&
    block.target.PA === undefined
  ) {
    throw unsupported('an arc between a linear and a rotary axis');
  }
  if (path.certaintyIn(plane) === 'lost') return skipTo(end, block, run);
  const curve = solve(flatten(plane, path.position), flatten(plane, end.to));
  if (typeof curve !== 'string') return addArc(curve, task, run);
  if (path.certaintyIn(plane) !== 'known') return skipUnknownStart(end, block, run);
  run.report({ code: 'arc-end-point', message: curve, skipsMotion: true });
  skipTo(end, block, run);
}

function addArc(curve: Curve, { block, plane, end }: ArcTask, run: Run): void {
  const feed = usableFeed(takeMotionWords(block, 'arc', run), run);
  const isPoint =
    curve.kind === 'arc' &&
    (curve.sweepRad === 0 || Math.min(radiusOfArc(curve, 0), radiusOfArc(curve, 1)) < NO_LENGTH_MM);
  const way = isPoint ? segment(curve.from, curve.to) : curve;
  const shape = shapeOfCurve(plane, way, run.path.position[plane.w], end.to[plane.w]);
  travelTurning(shape, feed, end, block.target, run);
}

/** A start that an earlier finding left unknown needs no finding of its own. */
function skipUnknownStart(end: Destination, block: ArcWords, run: Run): void {
  if (run.path.certaintyIn(run.path.modes.plane) !== 'lost') {
    const { fault } = unsupported('an arc whose start or first direction is not known');
    run.report({ ...fault, skipsMotion: true });
  }
  skipTo(end, block, run);
}

/** Leaves out an arc whose way is not known, and goes on from its end. */
function skipTo(end: Destination, block: ArcWords, run: Run): void {
  takeMotionWords(block, 'arc', run);
  travelTurning(jump(run.path.position, end.to), 'rapid', end, block.target, run);
}

export const ARC_BLOCKS = {
  'circle-centre': { sets: ['pole'], run: runCentre, constructs: exact('CC') },
  arc: { sets: PATH_STATE, run: runCentreArc, constructs: exact('C') },
  'polar-arc': { sets: PATH_STATE, run: runPolarArc, constructs: exact('CP') },
  'radius-arc': { sets: PATH_STATE, run: runRadiusArc, constructs: exact('CR') },
  'tangent-arc': { sets: PATH_STATE, run: runTangentArc, constructs: exact('CT') },
  'polar-tangent-arc': { sets: PATH_STATE, run: runTangentArc, constructs: exact('CTP') },
} satisfies SomeHandlers;
