import { LIMITS } from '@proveout/contracts';
import type { Feed } from '@proveout/moves';
import { ControlError } from '../../fault';
import type { Steps } from '../../steps';
import type { CycleTool } from '../cycle-tool';
import { infeedDepths } from '../depth';
import type { Hole } from './hole';

/** A peck smaller than this is rounding. */
const NO_PECK_MM = 1e-6;

interface Infeeds {
  readonly plungingDepth: number;
  readonly decrement?: number;
  readonly minimumInfeed?: number;
}

/** How deep each peck reaches. Each is shorter than the last by the decrement, down to the minimum. */
export function peckDepths(
  fullMm: number,
  infeeds: Infeeds,
  tool: CycleTool,
  startMm = 0,
): number[] {
  const { plungingDepth, decrement = 0, minimumInfeed = 0 } = infeeds;
  if (plungingDepth === 0) throw tool.refusal('the plunging depth is 0. Give it a size.');
  if (startMm > 0 && startMm >= fullMm) {
    throw tool.refusal(
      'the starting point Q379 is not above the bottom of the hole. Make it less than the depth.',
    );
  }
  const leastMm = Math.min(minimumInfeed, plungingDepth);
  const depths: number[] = [];
  for (let reached = startMm + plungingDepth; reached < fullMm - NO_PECK_MM;) {
    if (depths.push(reached) > LIMITS.infeeds) {
      const message = `One hole takes more than ${LIMITS.infeeds} pecks. Check the plunging depth.`;
      throw new ControlError('limit-exceeded', message);
    }
    const infeedMm = Math.max(leastMm, plungingDepth - depths.length * decrement);
    if (infeedMm < NO_PECK_MM) {
      throw tool.refusal(
        'the decrement Q212 uses up the plunging depth above the bottom. Give a minimum in Q205.',
      );
    }
    reached += infeedMm;
  }
  return [...depths, fullMm];
}

interface DeepDrilling {
  readonly depths: readonly number[];
  readonly startMm?: number;
  readonly feed: Feed;
  /** Back into the hole, after the chips are out. */
  readonly returnFeed?: Feed;
  readonly upperStop: number;
  readonly lowerStop: number;
  readonly breakDepth: number;
  readonly breakRetraction: number;
}

/** The drilling of cycles 205 and 264: chips are broken within a peck, and cleared after it. */
export function* drillDeep(hole: Hole, drilling: DeepDrilling): Steps {
  const { depths, feed, returnFeed = 'rapid', upperStop, lowerStop } = drilling;
  const { tool } = hole;
  let drilledMm = drilling.startMm ?? 0;
  for (const [peck, reached] of depths.entries()) {
    if (peck > 0) {
      const share = (peck - 1) / Math.max(1, depths.length - 2);
      const stopMm = upperStop + share * (lowerStop - upperStop);
      yield* hole.rapidToClearance();
      yield* tool.feedTo(hole.heightAt(drilledMm - stopMm), returnFeed);
    }
    const peckMm = reached - drilledMm;
    for (const partMm of infeedDepths(peckMm, drilling.breakDepth || peckMm)) {
      yield* tool.feedTo(hole.heightAt(drilledMm + partMm), feed);
      if (partMm === peckMm) break;
      yield* tool.rapidTo(hole.heightAt(drilledMm + partMm - drilling.breakRetraction));
    }
    drilledMm = reached;
  }
}
