import { LIMITS } from '@proveout/contracts';
import { add2, distance2, scale2, type Sense, type Vec2 } from '@proveout/geometry';
import type { Feed } from '@proveout/moves';
import { ControlError, shown } from '../../fault';
import type { Steps } from '../../steps';
import type { CycleTool } from '../cycle-tool';
import type { Hole } from './hole';

/** Sizes that differ by less than the finest programmable step are equal. */
export const SAME_SIZE_MM = 5e-5;

/** The radius on which the tool's centre runs, for its edge to reach a diameter from inside. */
export function pathRadiusIn(diameterMm: number, { radiusMm }: CycleTool): number {
  const pathRadiusMm = diameterMm / 2 - radiusMm;
  if (pathRadiusMm > -SAME_SIZE_MM) return pathRadiusMm < SAME_SIZE_MM ? 0 : pathRadiusMm;
  const message = `The tool's diameter of ${shown(2 * radiusMm)} mm exceeds the nominal diameter Q335 of ${shown(diameterMm)} mm. Use a smaller tool.`;
  throw new ControlError('tool-radius-too-large', message, { cause: message });
}

/** The point on the main axis, at a distance from the centre of the hole. */
export const besideCentre = ({ centre }: Hole, radiusMm: number): Vec2 =>
  add2(centre, [radiusMm, 0]);

export function* halfCircleTo(
  tool: CycleTool,
  to: Vec2,
  sense: Sense,
  feed: Feed,
  heightMm = tool.heightMm,
): Steps {
  if (distance2(tool.point, to) < SAME_SIZE_MM) return yield* tool.feedTo(heightMm, feed);
  yield* tool.arcTo(to, scale2(add2(tool.point, to), 0.5), sense, feed, heightMm);
}

export function usableTurns(turns: number): number {
  if (turns <= LIMITS.turns) return turns;
  const message = `One hole takes a helix of more than ${LIMITS.turns} turns. Check its pitch or infeed.`;
  throw new ControlError('limit-exceeded', message);
}
