import type { Motion } from '@proveout/moves';
import type { Conditions, CutterCheck } from './check';
import { holderCollision } from './holder-collision';
import { MISUSE_CHECKS, probeInStock } from './misuse';
import { rapidIntoStock } from './rapid-into-stock';
import { shankCollision } from './shank-collision';
import { spindleOff } from './spindle-off';

/** Reasons why the flutes cannot cut at all. One touch is one fault, so the first that applies counts. */
const BARS_TO_CUTTING = [rapidIntoStock, probeInStock, spindleOff];

export const STANDING_CHECKS = [shankCollision, holderCollision];

/** What nearly every move gets. */
const NO_CHECKS: readonly CutterCheck[] = [];

export function cutterChecksFor(move: Motion, conditions: Conditions): readonly CutterCheck[] {
  for (const bar of BARS_TO_CUTTING) if (bar.appliesTo(move, conditions)) return [bar];
  let checks = NO_CHECKS;
  for (const check of MISUSE_CHECKS) {
    if (check.appliesTo(move, conditions)) checks = [...checks, check];
  }
  return checks;
}
