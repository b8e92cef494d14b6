import type { RotaryAxisName } from '@proveout/moves';
import { machineParameter } from '../machine-parameters';
import { rotaryStateOf } from '../rotary/state';
import type { Run } from '../run';
import { MM_PER_UNIT } from '../units';

/** `lost`: an earlier finding left it unknown. `on-machine`: nothing in the job tells it. */
export type Reading = number | 'lost' | 'on-machine';

export const inUnit = (lengthMm: number, run: Run): number => lengthMm / MM_PER_UNIT[run.unit];

/** Before the first TOOL CALL, the spindle holds whatever the last program left in it. */
export function ofTool(run: Run, read: (mounted: Mounted) => Reading): Reading {
  if (run.doubts.has('tool')) return 'lost';
  return run.tools.mounted ? read(run.tools.mounted) : 'on-machine';
}

type Mounted = NonNullable<Run['tools']['mounted']>;

export const toolRadius = (run: Run): Reading =>
  ofTool(run, () => inUnit(run.path.modes.radiusMm, run));

export const toolLength = (run: Run): Reading =>
  ofTool(run, ({ tool }) => inUnit(tool.lengthMm + run.path.modes.lengthAllowanceMm, run));

export function toolAxis(run: Run): Reading {
  const axis = ofTool(run, () => run.path.modes.plane.w);
  return axis === 'on-machine' ? -1 : axis;
}

/** -1 at first; 0 and 1 for M3 and M4; 2 and 3 for M5 after them. */
export function spindleState({ spindle }: Run): Reading {
  if (!spindle.lastTurned) return -1;
  return (spindle.lastTurned === 'clockwise' ? 0 : 1) + (spindle.direction === 'stopped' ? 2 : 0);
}

export const coolantState = ({ spindle }: Run): Reading => Number(spindle.isCoolantOn);

export const pocketOverlap = ({ job }: Run): Reading => machineParameter(job, 7430);

const mainUnit = ({ job }: Run): Reading => Number(job.main.unit === 'inch');

/** Where the last tilt wants an axis to stand. */
const tiltSolution =
  (axis: RotaryAxisName) =>
  (run: Run): Reading => {
    const { solution } = rotaryStateOf(run);
    return solution === 'lost' ? solution : solution[axis];
  };

/** The Q parameters that follow the control's state. */
export const ASSIGNED: ReadonlyMap<number, (run: Run) => Reading> = new Map([
  [108, toolRadius],
  [109, toolAxis],
  [110, spindleState],
  [111, coolantState],
  [112, pocketOverlap],
  [113, mainUnit],
  [114, toolLength],
  [120, tiltSolution('A')],
  [121, tiltSolution('B')],
  [122, tiltSolution('C')],
]);

export const assignedValues = (run: Run): Reading[] =>
  [...ASSIGNED.values()].map((read) => read(run));
