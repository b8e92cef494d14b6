import { hasBit } from '../machine-parameters';
import type { CycleTool } from './cycle-tool';
import { anchorOf } from './groups';
import { checkInfeeds } from './pass-limits';

/** A last infeed smaller than this is rounding, not a pass of its own. */
const NO_INFEED_MM = 1e-6;

/**
 * The way out of the work along the tool axis: 1 for the usual negative depth. The control takes a
 * positive depth at its word and works from below, which is seldom what was meant.
 */
export function outwardSign(depthMm: number, tool: CycleTool): 1 | -1 {
  if (depthMm < 0) return 1;
  if (hasBit(tool.run.job, 7441, 'refusesPositiveDepth')) {
    throw tool.refusal('the depth is positive, which MP7441 forbids. Give it a minus sign.');
  }
  const start =
    anchorOf({ number: tool.cycleNumber }) === 'tool'
      ? 'starts where it stands'
      : 'goes at rapid to the set-up clearance below the surface';
  tool.warn(
    `the depth is positive, so the tool ${start} and works upwards. Give the depth a minus sign.`,
  );
  return -1;
}

/** How deep each infeed reaches, as positive lengths. The last is the full depth. */
export function* infeedDepths(depthMm: number, infeedMm: number): Generator<number> {
  const fullMm = Math.abs(depthMm);
  checkInfeeds(fullMm, infeedMm);
  for (let pass = 1; pass * infeedMm < fullMm - NO_INFEED_MM; pass++) yield pass * infeedMm;
  yield fullMm;
}
