import { LIMITS } from '@proveout/contracts';
import type { Vec2 } from '@proveout/geometry';
import { ControlError, unsupported } from '../../fault';
import type { Steps } from '../../steps';
import { cycleToCall, runCycle } from '../call';
import type { CycleParameters, ValuesOf } from '../cycle';
import type { CycleTool } from '../cycle-tool';
import { LEVELS, SWITCH } from '../drilling/parameters';
import { anchorOf } from '../groups';

const SLOT_CYCLES = [210, 211];
const PROGRAM_CALL = 12;

export const COUNT = { unit: 'number', range: [1, 99_999], whole: true } as const;

export const PATTERN_LEVELS = {
  ...LEVELS,
  travelsHigh: { q: 301, meaning: 'move to clearance height', ...SWITCH, default: 1 },
} as const satisfies CycleParameters;

export interface Pattern {
  readonly count: number;
  pointAt(index: number): Vec2;
  /** From one point to the next, where that is no straight line. */
  readonly travel?: (to: Vec2) => Steps;
}

/** Runs the last CALL-active cycle at each point. Q200, Q203 and Q204 are now the pattern's. */
export function* machinePattern(
  pattern: Pattern,
  levels: ValuesOf<typeof PATTERN_LEVELS>,
  tool: CycleTool,
): Steps {
  const { surface, clearance, secondClearance, travelsHigh } = levels;
  const definition = cycleToCall(tool.run);
  const { number } = definition.cycle;
  if (SLOT_CYCLES.includes(number)) {
    throw tool.refusal(
      `the control does not repeat cycle ${number} in a pattern. Use a point table.`,
    );
  }
  if (anchorOf(definition.cycle) === 'program' && number !== PROGRAM_CALL) {
    throw unsupported(`cycle ${number} in a pattern of cycle 220 or 221`);
  }
  if (pattern.count > LIMITS.patternPoints) {
    const message = `The pattern has more than ${LIMITS.patternPoints} points. Check its columns and lines.`;
    throw new ControlError('limit-exceeded', message);
  }

  const highMm = surface + Math.max(clearance, secondClearance);
  yield* tool.rapidTo(highMm);
  const { budget } = tool.run;
  const movesBefore = budget.movesSpent;
  for (let index = 0; index < pattern.count; index++) {
    // The first point shows what each costs, so a pattern that cannot fit is not cut first.
    if (index === 1) budget.expectMoves((budget.movesSpent - movesBefore) * (pattern.count - 1));
    const point = pattern.pointAt(index);
    const staysLow = !travelsHigh && index < pattern.count - 1;
    yield* index > 0 && pattern.travel ? pattern.travel(point) : tool.positionAt(point, 'rapid');
    yield* tool.rapidTo(surface + clearance);
    const replaced = { 200: clearance, 203: surface, 204: staysLow ? 0 : secondClearance };
    const centre = anchorOf(definition.cycle) === 'centre' ? { 216: point[0], 217: point[1] } : {};
    yield* runCycle(definition, tool.run, { ...replaced, ...centre });
    yield* tool.rapidTo(staysLow ? surface + clearance : highMm);
  }
}
