import { arcAbout, type Curve, type Sense, type Vec2 } from '@proveout/geometry';
import { checkStepovers } from '../../pass-limits';
import { SAME_LENGTH_MM, type Lap } from './lap';

const onMainAxis = ([u, v]: Vec2, byMm: number): Vec2 => [u + byMm, v];

/** It starts on the positive side of the main axis. */
export function circleLap(centre: Vec2, radiusMm: number): Lap {
  const start = onMainAxis(centre, radiusMm);
  return [arcAbout(centre, start, start, 1)];
}

/** Clears a pocket from its centre: a spiral of half circles, then a full one at `radiusMm`. */
export function* circleClearing(
  centre: Vec2,
  radiusMm: number,
  { stepoverMm, sense }: { stepoverMm: number; sense: Sense },
): Generator<Curve> {
  checkStepovers(radiusMm, stepoverMm);
  let fromMm = 0;
  for (let halfTurns = 1; Math.abs(fromMm) < radiusMm; halfTurns++) {
    const spiralMm = (halfTurns * stepoverMm) / 2;
    const side = halfTurns % 2 === 1 ? 1 : -1;
    const toMm = side * (spiralMm > radiusMm - SAME_LENGTH_MM ? radiusMm : spiralMm);
    const pivot = onMainAxis(centre, (fromMm + toMm) / 2);
    yield arcAbout(pivot, onMainAxis(centre, fromMm), onMainAxis(centre, toMm), sense);
    fromMm = toMm;
  }
  yield arcAbout(centre, onMainAxis(centre, fromMm), onMainAxis(centre, fromMm), sense);
}
