import { distance, type Vec3 } from '@proveout/geometry';
import type { Coordinates, Spline } from '@proveout/klartext';
import { pointOnMove, ROTARY_AXES, type Angles, type Feed } from '@proveout/moves';
import { travel, type Destination } from '../blocks/destination';
import { shown, unsupported } from '../fault';
import { coordinateSystemOf } from '../frame/coordinate-system';
import type { Shape } from '../motion/shape';
import type { Run } from '../run';
import { stanceAt } from './stance';
import { turnOfBlock } from './straight';
import { swivel } from './swivel';
import { anglesAlong, hasRotaryWords, turns, type Turn } from './turn';

/** The furthest that a chord strays from its arc. */
const CHORD_ERROR_MM = 0.002;

/** The same for an angle of a spline: 0.002 mm at about 100 mm from the axis. */
const CHORD_ERROR_DEG = 0.001;

/** How far from its position a spline may start in a rotary axis. */
const START_TOLERANCE_DEG = 0.016;

/** A curve of the linear axes, and how many chords it needs. */
export interface Course {
  readonly chords: number;
  readonly pointAlong: (share: number) => Vec3;
  readonly end: Destination;
}

/** Adds the shape of a path block. Its rotary axes turn evenly on the way. */
export function travelTurning(
  shape: Shape,
  feed: Feed,
  end: Destination,
  target: Coordinates,
  run: Run,
): void {
  if (run.blockModes.isUntilted && coordinateSystemOf(run).tilt) {
    throw unsupported('M130 in any block but L');
  }
  if (!hasRotaryWords(target)) return travel(shape, feed, end, run);
  const turn = turnOfBlock(target, run);
  if (shape.kind === 'jump' || !turns(turn)) {
    run.path.reorient(stanceAt(turn.to, run));
    return travel(shape, feed, end, run);
  }
  const move = { ...shape, feed, origin: run.origin };
  let chords = 1;
  if (shape.kind === 'arc') {
    const stepRad = Math.sqrt((8 * CHORD_ERROR_MM) / distance(shape.from, shape.centre));
    chords = Math.ceil(shape.sweepRad / stepRad);
  }
  const pointAlong = (share: number): Vec3 => pointOnMove(move, share);
  follow({ chords, pointAlong, end }, (share) => anglesAlong(turn, share), feed, run);
  if (shape.kind === 'arc') run.path.recall(shape);
}

/** Each rotary axis follows its own cubic, in t from 1 to 0. */
export function followTurningSpline(block: Spline, course: Course, feed: Feed, run: Run): void {
  const turn = turnOfBlock(block.target, run);
  const cubics = ROTARY_AXES.map((axis) => cubicOf(block, axis, turn, run));
  const bend = Math.max(...cubics.flatMap(([, k2, k3]) => [k2, k2 + 3 * k3].map(Math.abs)));
  const chords = Math.max(1, course.chords, Math.ceil(Math.sqrt(bend / (4 * CHORD_ERROR_DEG))));
  const anglesAt = (share: number): Angles => {
    const t = 1 - share;
    const [a, b, c] = cubics.map(([k1, k2, k3]) => ((k3 * t + k2) * t + k1) * t);
    return { A: turn.to.A + a, B: turn.to.B + b, C: turn.to.C + c };
  };
  follow({ ...course, chords }, anglesAt, feed, run);
}

/** K1 takes up what rounding left at the start. */
function cubicOf(block: Spline, axis: keyof Angles, { from, to }: Turn, run: Run): Vec3 {
  const sign = coordinateSystemOf(run).mirrored.includes(axis) ? -1 : 1;
  const [k1, k2, k3] = (['K1', 'K2', 'K3'] as const).map(
    (name) => sign * run.number(block.coefficients[axis]?.[name] ?? 0),
  );
  const gapDeg = from[axis] - (to[axis] + k1 + k2 + k3);
  if (Math.abs(gapDeg) > START_TOLERANCE_DEG && !run.doubts.has('frame')) {
    const message =
      `The spline starts ${shown(Math.abs(gapDeg))}° from where ${axis} stands. ` +
      'K3 + K2 + K1 and the end point must add up to that position.';
    run.report({ code: 'arc-end-point', message, skipsMotion: true });
  }
  return [k1 + gapDeg, k2, k3];
}

function follow(course: Course, anglesAt: (share: number) => Angles, feed: Feed, run: Run): void {
  const { chords, pointAlong, end } = course;
  if (end.parallelStep) throw unsupported('U, V or W together with a rotary axis');
  run.budget.spendChords(chords);
  for (let count = 1; count <= chords; count++) {
    const turn = { from: anglesAt((count - 1) / chords), to: anglesAt(count / chords) };
    const to = count === chords ? end.to : pointAlong(count / chords);
    swivel(turn, feed, run, { goal: () => ({ to, given: end.given }) });
  }
}
