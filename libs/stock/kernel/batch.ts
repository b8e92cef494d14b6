import { addToBin, offerBins } from './bins';
import { FAR_MM, all } from './lanes';
import { Family, familyAlong, spacingMm } from './lattice';
import { above, either, some } from './masks';
import { support, widthMm } from './piece';
import { Stroke, strokeAt } from './strokes';
import {
  BATCH_SWEEPS,
  component,
  endOf,
  endOfRun,
  hasDirections,
  originAlong,
  startDirectionOf,
  startOf,
} from './sweeps';
import { BACKWARDS, FORWARDS, TILE_BITS } from './tile';
import { touchesTile } from './touch';

/** From this many short strokes in a row, a path counts as dense. */
const DENSE_STROKES = 16;

/** A search for contact tries to rule out this many sweeps at once. */
const GROUP_SWEEPS = 32;

function tileAt(axis: i32, positionMm: f64): i32 {
  const lastNode = f64(familyAlong(axis).nodes - 1);
  return i32(min(max(positionMm / spacingMm, 0), lastNode)) >> TILE_BITS;
}

/** Bins a stroke for each tile that its box meets, or else says whether it touches one. */
function spread(family: Family, stroke: Stroke, cutting: bool): bool {
  const forwards = all(f32(stroke.high(family.w)));
  const backwards = all(-f32(stroke.low(family.w)));
  const firstU = tileAt(family.u, stroke.low(family.u));
  const lastU = tileAt(family.u, stroke.high(family.u));
  const lastV = tileAt(family.v, stroke.high(family.v));
  for (let tileV = tileAt(family.v, stroke.low(family.v)); tileV <= lastV; tileV++) {
    for (let tileU = firstU; tileU <= lastU; tileU++) {
      const tile = family.tileAt(tileU, tileV);
      const ahead = above(forwards, tile.patch.gapEnds(0, FORWARDS));
      if (!some(either(ahead, above(backwards, tile.patch.gapEnds(0, BACKWARDS))))) continue;
      if (cutting) addToBin(tile, stroke);
      else if (touchesTile(family, tile, stroke)) return true;
    }
  }
  return false;
}

/**
 * A dense path shaves the same rays again and again. Taken coarse to fine, a few of its strokes
 * remove the bulk, and most of the others find air. What is left is the same in any order, but a
 * face that two strokes cut alike may get the later one's mark, so other paths keep their order.
 */
function binRun(family: Family, first: i32, end: i32): void {
  if (end - first < DENSE_STROKES) {
    for (let index = first; index < end; index++) spread(family, strokeAt(index), true);
    return;
  }
  for (let stride = BATCH_SWEEPS; stride > 0; stride >>= 1) {
    for (let index = end - stride; index >= first; index -= 2 * stride) {
      spread(family, strokeAt(index), true);
    }
  }
}

function binStrokes(family: Family, count: i32): void {
  let first = 0;
  for (let index = 0; index < count; index++) {
    if (strokeAt(index).isShorterThan(widthMm())) continue;
    binRun(family, first, index);
    spread(family, strokeAt(index), true);
    first = index + 1;
  }
  binRun(family, first, count);
}

/** Takes the current piece along the batch's first `count` sweeps. Helpers may go on with it. */
export function cutBatch(count: i32): void {
  let strokeCount = 0;
  for (let first = 0; first < count;) {
    const last = endOfRun(first, count);
    if (strokeAt(strokeCount).span(first, last)) strokeCount++;
    first = last + 1;
  }
  for (let axis = 0; axis < 3; axis++) binStrokes(familyAlong(axis), strokeCount);
  offerBins();
}

/** Whether one box shows that some sweeps miss the blank, as a holder mostly does. */
function staysOutside(first: i32, end: i32): bool {
  if (hasDirections()) return false;
  for (let axis = 2; axis >= 0; axis--) {
    let lowMm: f64 = Infinity;
    let highMm: f64 = -Infinity;
    for (let sweep = first; sweep < end; sweep++) {
      const fromMm = startOf(sweep, axis);
      const toMm = endOf(sweep, axis);
      if (fromMm < lowMm) lowMm = fromMm;
      if (toMm < lowMm) lowMm = toMm;
      if (fromMm > highMm) highMm = fromMm;
      if (toMm > highMm) highMm = toMm;
    }
    const cosine = component(startDirectionOf(first), axis);
    lowMm -= originAlong(axis) + support(-cosine, FAR_MM);
    highMm -= originAlong(axis) - support(cosine, FAR_MM);
    if (lowMm >= familyAlong(axis).highestMm || highMm <= familyAlong(axis).lowestMm) return true;
  }
  return false;
}

/** The first sweep of the batch on which the current piece meets material, or else `count`. */
export function firstTouch(count: i32): i32 {
  const stroke = strokeAt(0);
  for (let sweep = 0; sweep < count; sweep++) {
    if (sweep % GROUP_SWEEPS === 0 && staysOutside(sweep, min(sweep + GROUP_SWEEPS, count))) {
      sweep += GROUP_SWEEPS - 1;
      continue;
    }
    if (!stroke.span(sweep, sweep)) continue;
    for (let axis = 2; axis >= 0; axis--) {
      if (spread(familyAlong(axis), stroke, false)) return sweep;
    }
  }
  return count;
}
