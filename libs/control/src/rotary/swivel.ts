import { advance, distance, invert, lerp, transformPoint, type Vec3 } from '@proveout/geometry';
import type { Feed } from '@proveout/moves';
import type { Destination } from '../blocks/destination';
import { coordinateSystemOf } from '../frame/coordinate-system';
import { hasBit } from '../machine-parameters';
import { NO_AXES } from '../motion/path';
import { line, NO_LENGTH_MM } from '../motion/shape';
import type { Run } from '../run';
import { paceOf, type FeedRules } from './feed';
import { clearSwing, isParked, keepParked } from './parking';
import { directionAt, pivotCaveat, stanceAt } from './stance';
import { cornerRadiusMm, kinematicsOf, machinePlacement, rotaryStateOf } from './state';
import { anglesAlong, degreesOf, turns, type Turn } from './turn';

/** The furthest that the steps of a turn about another point than the tip stray from its arc. */
const CHORD_ERROR_MM = 0.002;

/** How a rotary move is made. */
export interface Way extends FeedRules {
  /** How far above the tip the point lies that goes straight. */
  readonly pivotAboveMm?: number;
}

export const AXES_ALONE: Way = { path: 'axes', feedAlong: 'axes' };

/** Where the linear axes go meanwhile. */
export interface Goal extends Pick<Destination, 'to' | 'given'> {
  /** 3D compensation, in working coordinates. */
  readonly offsetMm?: Vec3;
}

export interface SwivelOptions {
  /** By default as M128 and its kin decide. */
  readonly way?: Way;
  /** It is asked with the axes at their new angles, as they may renumber the position. */
  readonly goal?: () => Goal;
}

/** Moves the rotary axes, alone or together with a straight move. */
export function swivel(turn: Turn, feed: Feed, run: Run, options: SwivelOptions = {}): void {
  const { path } = run;
  const { way = presentWay(run), goal } = options;
  if (!turns(turn)) {
    path.reorient({ angles: turn.to });
    const end = goal?.();
    if (end) path.addWith(line(path.position, end.to), feed, end.given, { offsetMm: end.offsetMm });
    return;
  }
  run.assume('The rotary axes start at 0.');
  if (path.modes.stopsAtSwivels === undefined) {
    path.reorient({ stopsAtSwivels: hasBit(run.job, 7440, 'startsWithM134') });
  }
  const holdsTip = way.path !== 'axes';
  const wasParked = !(holdsTip && goal) && isParked(run);
  if (wasParked && !holdsTip) clearSwing(run, turn.from, turn.to);
  if (way.pivotAboveMm) swivelAbout(way.pivotAboveMm, turn, feed, way, goal, run);
  else step(turn, feed, way, goal, run);
  if (wasParked) keepParked(run);
}

function presentWay(run: Run): Way {
  const { tipControl } = rotaryStateOf(run);
  if (!tipControl) return AXES_ALONE;
  return tipControl.centre ? { ...tipControl, pivotAboveMm: cornerRadiusMm(run) } : tipControl;
}

function step(turn: Turn, feed: Feed, way: Way, goal: SwivelOptions['goal'], run: Run): void {
  const { path } = run;
  const { modes: before, tip: fromTip } = path;
  arriveAt(turn, way, fromTip, run);
  const from = path.position;
  const { to, given, offsetMm }: Goal = goal?.() ?? { to: from, given: NO_AXES };
  const toTip = path.tipAt(to);
  const linearMm = distance(path.tip, toTip);
  const pace = paceOf({ turn, fromTip, toTip, linearMm }, feed, way, run);
  path.addWith(line(from, to), pace.feed, given, {
    offsetMm,
    swivel: {
      before,
      fromAngles: turn.from,
      path: way.path,
      feedLength: pace.feedLength,
      isInPlace: linearMm < NO_LENGTH_MM,
      caveat: way.path === 'axes' ? pivotCaveat(turn.from, turn.to, run) : undefined,
    },
  });
}

/** Takes the stance at the end of a turn, with the position that the turn alone leads to. */
function arriveAt(turn: Turn, way: Way, tip: Vec3, run: Run): void {
  const { path } = run;
  const goesWithWork =
    (coordinateSystemOf(run).tilt ?? rotaryStateOf(run).tipControl) !== undefined;
  const stance = stanceAt(turn.to, run);
  if (way.path !== 'axes') return path.reorient(stance, goesWithWork ? undefined : tip);
  if (kinematicsOf(run).assumedPivots.length > 0) {
    run.assume(
      'Where no datum or pivot is given, table axes pass through the workpiece datum and head axes through the spindle nose.',
    );
  }
  if (!goesWithWork) return path.reorient(stance);
  const axesMm = transformPoint(invert(machinePlacement(run, turn.from)), tip);
  path.reorient(stance, transformPoint(machinePlacement(run, turn.to), axesMm));
  path.spreadLoss();
}

/** A rotary move knows only the tip, so a turn about another point of the tool goes in steps. */
function swivelAbout(
  aboveMm: number,
  turn: Turn,
  feed: Feed,
  way: Way,
  goal: SwivelOptions['goal'],
  run: Run,
): void {
  const { path } = run;
  const { modes, tip: fromTip } = path;
  const fromPivot = advance(fromTip, directionAt(turn.from, run), aboveMm);
  const end = goal?.();
  let toPivot = fromPivot;
  if (end) {
    path.reorient(stanceAt(turn.to, run));
    toPivot = advance(path.tipAt(end.to), directionAt(turn.to, run), aboveMm);
    path.reorient(modes);
  }
  const stepDeg = (180 / Math.PI) * Math.sqrt((8 * CHORD_ERROR_MM) / Math.abs(aboveMm));
  const steps = Math.ceil(degreesOf(turn) / stepDeg);
  run.budget.spendChords(steps);
  // The feed counts along the way of the pivot, or in degrees if that stands still.
  const linearMm = distance(fromPivot, toPivot);
  const pace = paceOf({ turn, fromTip: fromPivot, toTip: toPivot, linearMm }, feed, way, run);
  for (let count = 1; count <= steps; count++) {
    const [fromAngles, to] = [count - 1, count].map((each) => anglesAlong(turn, each / steps));
    const tip = advance(lerp(fromPivot, toPivot, count / steps), directionAt(to, run), -aboveMm);
    const before = path.modes;
    path.reorient(stanceAt(to, run), path.tip);
    path.addWith(line(path.position, path.pointFor(tip)), pace.feed, end?.given ?? NO_AXES, {
      offsetMm: end?.offsetMm,
      swivel: {
        before,
        fromAngles,
        path: 'tip',
        feedLength: pace.feedLength / steps,
        isInPlace: true,
      },
    });
  }
}
