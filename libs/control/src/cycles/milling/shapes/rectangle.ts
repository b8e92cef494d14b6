import {
  arcAbout,
  polarPoint,
  segment,
  type Curve,
  type Sense,
  type Vec2,
} from '@proveout/geometry';
import { checkStepovers } from '../../pass-limits';
import { inSense, SAME_LENGTH_MM, withoutPoints, type Lap } from './lap';

export interface Rectangle {
  readonly centre: Vec2;
  /** The direction of its length, from the main axis. */
  readonly angleRad: number;
  readonly lengthMm: number;
  readonly widthMm: number;
  readonly cornerRadiusMm: number;
}

/** The parallel outside it, or inside for a negative length. */
export const grownBy = (rectangle: Rectangle, byMm: number): Rectangle => ({
  ...rectangle,
  lengthMm: rectangle.lengthMm + 2 * byMm,
  widthMm: rectangle.widthMm + 2 * byMm,
  cornerRadiusMm: Math.max(0, rectangle.cornerRadiusMm + byMm),
});

export const shorterSideMm = ({ lengthMm, widthMm }: Rectangle): number =>
  Math.min(lengthMm, widthMm);

/** It starts in the middle of the side that the length points at. */
export function rectangleLap(rectangle: Rectangle): Lap {
  const { centre, angleRad, lengthMm, widthMm, cornerRadiusMm: r } = rectangle;
  const at = (along: number, across: number): Vec2 =>
    polarPoint(polarPoint(centre, along, angleRad), across, angleRad + Math.PI / 2);
  const [a, b] = [lengthMm / 2 - r, widthMm / 2 - r];
  const corners = [at(a, b), at(-a, b), at(-a, -b), at(a, -b)];
  const start = at(lengthMm / 2, 0);

  const curves: Curve[] = [];
  let reached = start;
  for (const [quarter, pivot] of corners.entries()) {
    const from = polarPoint(pivot, r, angleRad + (quarter * Math.PI) / 2);
    const to = polarPoint(pivot, r, angleRad + ((quarter + 1) * Math.PI) / 2);
    curves.push(segment(reached, from));
    if (r > SAME_LENGTH_MM) curves.push(arcAbout(pivot, from, to, 1));
    reached = to;
  }
  return withoutPoints([...curves, segment(reached, start)]);
}

/**
 * Clears a pocket from its centre out to `outermost`, the last lap of the tool's centre. It sets off
 * along the longer side, and in a square along the width.
 */
export function* rectangleClearing(
  outermost: Rectangle,
  { stepoverMm, toolRadiusMm, sense }: { stepoverMm: number; toolRadiusMm: number; sense: Sense },
): Generator<Curve> {
  const { angleRad, lengthMm, widthMm } = outermost;
  const last =
    lengthMm > widthMm
      ? outermost
      : { ...outermost, angleRad: angleRad + Math.PI / 2, lengthMm: widthMm, widthMm: lengthMm };
  checkStepovers(last.widthMm / 2, stepoverMm);
  let reached = last.centre;
  // A first lap wider than the tool would leave a ridge along the middle.
  for (
    let insetMm = last.widthMm / 2 - Math.min(stepoverMm, toolRadiusMm);
    ;
    insetMm -= stepoverMm
  ) {
    const isLast = insetMm < SAME_LENGTH_MM;
    const lap = inSense(rectangleLap(isLast ? last : grownBy(last, -insetMm)), sense);
    if (lap.length > 0) {
      yield segment(reached, lap[0].from);
      yield* lap;
      reached = lap[0].from;
    }
    if (isLast) return;
  }
}
