import { lastLineForBlank, mayReach, runProgram, type ControlJob } from '@proveout/control';
import type { Box } from '@proveout/geometry';
import { boundsOfBlank, type Blank } from '@proveout/moves';

export interface FoundBlank {
  readonly blank?: Blank;
  /** The job to run: it names the blank if the control would learn of it too late. */
  readonly control: ControlJob;
}

/**
 * The setup's blank, else the last that the program defines before it cuts. BLK FORM can use Q
 * parameters and stand anywhere, so the program is run that far: the blank is on the table from the start.
 */
export function findBlank(control: ControlJob): FoundBlank {
  if (control.setup.stock) return { blank: control.blank, control };
  const lastLine = lastLineForBlank(control.main);
  let hasMoved = false;
  let blank: Blank | undefined;
  let bounds: Box | undefined;
  for (const event of runProgram(control)) {
    if (event.origin.line > lastLine) break;
    hasMoved ||= !blank && 'to' in event;
    if (event.kind === 'blank') [blank, bounds] = [event.blank, boundsOfBlank(event.blank)];
    else if (bounds && mayReach(event, bounds)) break;
  }
  return { blank, control: blank && hasMoved ? { ...control, blank } : control };
}
