import { IDENTITY } from '@proveout/geometry';
import type { BlockOf, PlaneForm } from '@proveout/klartext';
import { HOME_ANGLES, ROTARY_AXES, type Feed } from '@proveout/moves';
import { feedOfWord, usableFeed } from '../blocks/feed';
import type { BlockHandler, Construct } from '../blocks/handler';
import { coordinateSystemOf } from '../frame/coordinate-system';
import { PLANE_FORMS } from '../frame/plane-forms';
import { spatialAnglesOf } from '../frame/spatial-angles';
import { retractBy, retractFully } from '../motion/retract';
import type { Run } from '../run';
import { rotaryStateOf } from './state';
import { axialOrder, resetOrder, spatialOrder, tiltPlane, type TiltOrder } from './tilting';

type PlaneBlock = BlockOf<'plane'>;

function runPlane(block: PlaneBlock, run: Run): void {
  const { positioning, retract, solution } = block;
  run.needs('itnc530', 'PLANE');
  if (solution?.startsWith('SYM')) run.needs('tnc640', 'SYM in PLANE');
  const order = orderOf(block, run);
  if (positioning === 'STAY') return tiltPlane(order, undefined, run);
  const pivotAheadMm = positioning === 'MOVE' ? run.lengthMm(block.pivotDistance ?? 0) : undefined;
  const feed = feedOf(block, run);
  if (retract === 'MAX') retractFully(run, feed);
  else if (retract !== undefined) retractBy(run, run.lengthMm(retract), feed);
  tiltPlane(order, { feed, pivotAheadMm }, run);
}

function orderOf(block: PlaneBlock, run: Run): TiltOrder {
  const { form, values } = block;
  const { tilt } = coordinateSystemOf(run);
  if (form === 'RESET') return resetOrder(run);
  if (form === 'AXIAL') {
    const { solution } = rotaryStateOf(run);
    const angles = { ...(tilt && solution !== 'lost' ? solution : HOME_ANGLES) };
    for (const axis of ROTARY_AXES) {
      if (values[axis] !== undefined) angles[axis] = run.angleDeg(values[axis]);
    }
    return axialOrder(angles, run);
  }
  const { plane } = run.path.modes;
  const active = tilt?.turn ?? IDENTITY;
  const turn = PLANE_FORMS[form]((word) => run.number(values[word] ?? 0), plane, active);
  const order = spatialOrder(turn, spatialAnglesOf(turn), block, run);
  return { ...order, isRelative: form === 'RELATIV' };
}

/** The block's F is its own, and leaves the modal feed alone. */
function feedOf({ feed }: PlaneBlock, run: Run): Feed {
  return feed ? usableFeed(feedOfWord(feed, run), run) : (run.path.feedMmPerMin ?? 'rapid');
}

const SUMMARIES: Record<PlaneForm, string> = {
  SPATIAL: 'Tilts the working plane about the datum: about the fixed X, then Y, then Z.',
  PROJECTED: 'By the slopes seen in the two planes that hold the tool axis, then ROT about it.',
  EULER: 'About Z, the new X and the new Z.',
  VECTOR: 'By the new main axis and the normal. A main axis that is not square is made so.',
  POINTS: 'P1 to P2 is the main axis, and P3 lies on its positive side. The datum stays.',
  RELATIV: 'Turns the active plane about one of its own axes.',
  AXIAL:
    'By the positions of the rotary axes. One that is left out keeps its value of the last tilt.',
  RESET: 'Ends the tilt, also one of cycle 19. MOVE and TURN take the axes to 0.',
};

const row = (name: string, summary: string): Construct => ({
  name,
  summary,
  path: 'exact',
  since: 'itnc530',
});

export const PLANE: BlockHandler<PlaneBlock> = {
  sets: ['frame', 'position'],
  run: runPlane,
  constructs: [
    ...Object.entries(SUMMARIES).map(([form, summary]) => row(`PLANE ${form}`, summary)),
    row(
      'PLANE MOVE, TURN, STAY',
      'MOVE swivels about the tip, or a point DIST ahead of it. TURN moves the rotary axes alone, after a retract by MB. STAY leaves the angles in Q120 to Q122.',
    ),
    row(
      'PLANE SEQ, SYM, ROT',
      'SEQ and SYM choose the side of the master axis; else the nearer solution counts. An axis along the tool goes to 0, or with TABLE ROT turns the work.',
    ),
  ],
};
