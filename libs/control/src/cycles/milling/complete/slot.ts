import { reverseCurve, segment, type Curve, type Sense } from '@proveout/geometry';
import type { Steps } from '../../../steps';
import type { ValuesOf } from '../../cycle';
import type { CycleTool } from '../../cycle-tool';
import { checkStepovers } from '../../pass-limits';
import { finishingPass, inSense, SAME_LENGTH_MM, type Lap } from '../shapes/lap';
import { slotLap } from '../shapes/slot';
import { slotAllowanceMm } from '../tool-fit';
import { descentIn, DESCENT_NOTE } from './descent';
import { LEVELS_NOTE, millLevels, senseOf, type Feature } from './levels';
import type { CAVITY } from './parameters';

export const SLOT_NOTE = `${LEVELS_NOTE} Q366=1 swings like Q366=2. ${DESCENT_NOTE}`;

/** The control's manual warns that it may leave the tool elsewhere. */
export function assumeReturn({ run, cycleNumber }: CycleTool): void {
  run.assume(
    `Cycle ${cycleNumber} ends where it was called. Unless Q367 is 0 the control may not, so an absolute position should follow.`,
  );
}

/** How far the tool's centre can leave the middle of a slot. */
export const roomInSlotMm = (widthMm: number, tool: CycleTool): number =>
  slotAllowanceMm(widthMm, Infinity, tool);

/** Mills a slot about its spine, and ends over the spine's start. */
export function millSlot(
  spine: Curve,
  values: ValuesOf<typeof CAVITY> & { readonly width: number },
  tool: CycleTool,
): Steps {
  const roomMm = roomInSlotMm(values.width, tool);
  const slot = slotAbout(spine, roomMm, tool.radiusMm, senseOf(values.mode, 'pocket', tool));
  return millLevels(slot, values, tool, descentIn({ stroke: [spine] }, values, tool));
}

function slotAbout(spine: Curve, roomMm: number, stepoverMm: number, sense: Sense): Feature {
  const start = spine.from;
  const lapAt = (distanceMm: number): Lap => inSense(slotLap(spine, distanceMm, 'tip'), sense);
  return {
    start,
    *clearing(allowanceMm) {
      const outermostMm = roomMm - allowanceMm;
      if (outermostMm < SAME_LENGTH_MM) return yield* [spine, reverseCurve(spine)];
      checkStepovers(outermostMm, stepoverMm);
      const laps = Math.ceil((outermostMm - SAME_LENGTH_MM / 2) / stepoverMm);
      let reached = start;
      for (let count = 1; count <= laps; count++) {
        const lap = lapAt((outermostMm * count) / laps);
        yield* [segment(reached, lap[0].from), ...lap];
        reached = lap[0].from;
      }
      yield segment(reached, start);
    },
    wallPass: () => (roomMm === 0 ? [] : finishingPass(lapAt(roomMm), start)),
  };
}
