import { RotaryPath } from '@proveout/machine';
import {
  assembleTool,
  HOME_ANGLES,
  type ControlEvent,
  type Motion,
  type Tool,
} from '@proveout/moves';
import { Planner } from '@proveout/timing';
import type { Workpiece } from '../cutting/workpiece';
import { ToolLedger } from '../report/tool-ledger';
import type { Rig } from '../rig';
import type { Stretch, TimedStretch } from './stretch';
import { StretchCutter } from './stretch-cutter';

/** The axes are at rest for these, so no stretch reaches across one. */
const HALTS: ReadonlySet<ControlEvent['kind']> = new Set([
  'jump',
  'dwell',
  'tool-change',
  'spindle',
  'stop',
]);

/** Turns the control's events into measured stretches, each told once its time is known. */
export class RemovalRun {
  isCertain = true;
  private readonly ledger = new ToolLedger();
  private readonly planner: Planner;
  private cutter?: StretchCutter;
  private tool?: Tool;
  private rpm?: number;
  private angles = HOME_ANGLES;
  private reachedS = 0;

  constructor(
    private readonly rig: Rig,
    private readonly workpiece: Workpiece,
    private readonly onStretch: (timed: TimedStretch) => void,
  ) {
    this.planner = new Planner(rig.machine, { mechanism: rig.mechanism });
  }

  accept(event: ControlEvent): void {
    if (event.kind === 'line' || event.kind === 'arc' || event.kind === 'rotary') {
      return this.move(event);
    }
    if (event.kind === 'finding' && event.skipsMotion) this.isCertain = false;
    if (!HALTS.has(event.kind)) return this.planner.add(event);

    this.endStretch();
    this.planner.add(event);
    this.planner.whenReached((elapsedS) => (this.reachedS = elapsedS));
    if (event.kind === 'tool-change') this.tool = event.tool;
    if (event.kind === 'jump') this.angles = event.angles ?? this.angles;
    if (event.kind === 'spindle') this.rpm = event.direction === 'stopped' ? undefined : event.rpm;
    this.cutter = this.mount();
  }

  finish(): void {
    this.endStretch();
    this.planner.finish();
  }

  private move(move: Motion): void {
    const { cutter, planner } = this;
    if (move.kind === 'rotary') this.angles = move.toAngles;
    if (!cutter) {
      if (this.tool) this.isCertain = false;
      return planner.add(move);
    }
    const lengthMm = cutter.lengthOf(move);
    if (cutter.isLong(lengthMm)) {
      this.endStretch();
      const pieces = cutter.cutInPieces(move, lengthMm);
      planner.addInPieces(move, pieces.length, (at, endS) => this.tell(pieces[at], endS));
      return;
    }
    if (cutter.endsBefore(move)) this.endStretch();
    cutter.gather(move, lengthMm);
    planner.add(move);
  }

  private endStretch(): void {
    const stretch = this.cutter?.cutGathered();
    if (stretch) this.planner.whenReached((endS) => this.tell(stretch, endS));
  }

  private tell(stretch: Stretch, endS: number): void {
    this.onStretch({ stretch, startS: this.reachedS, endS });
    this.reachedS = endS;
  }

  private mount(): StretchCutter | undefined {
    const { tool, ledger } = this;
    if (!tool) return undefined;
    // Even a tool of unknown size takes its turn at the colours.
    const account = ledger.accountOf(tool);
    if (!tool.geometry) return undefined;
    const { mechanism } = this.rig;
    return new StretchCutter(this.workpiece, {
      account,
      radiusMm: tool.geometry.radius,
      rpm: this.rpm,
      mounted: {
        assembly: assembleTool(tool.geometry),
        axis: mechanism.toolDirection(this.angles, tool.axis),
        mark: ledger.markOf(account),
        directionAt: (angles) => mechanism.toolDirection(angles, tool.axis),
        pathOf: (move) => new RotaryPath(move, mechanism, tool),
      },
    });
  }
}
