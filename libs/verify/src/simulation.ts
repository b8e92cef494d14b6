import { PRINTOUT_CUT_SHORT } from '@proveout/control';
import type { Vec3 } from '@proveout/geometry';
import { RotaryPath } from '@proveout/machine';
import {
  assembleTool,
  HOME_ANGLES,
  type ControlEvent,
  type FindingEvent,
  type JumpEvent,
  type Motion,
  type SpindleEvent,
  type Tool,
  type ToolChangeEvent,
} from '@proveout/moves';
import { BlankFit } from './checks/blank-fit';
import type { Conditions, MoveCheck, Sighting } from './checks/check';
import { collisionChecks } from './checks/collisions';
import { assumedNeck } from './checks/shank-collision';
import { checkSpindleLimit } from './checks/spindle-limit';
import { ToolChangeCheck } from './checks/tool-change';
import { travelChecks } from './checks/travel';
import { HolderGauges } from './cutting/gauges/holder-gauges';
import { MoveQueue } from './cutting/move-queue';
import { ORIENTED_BAR_ASSUMPTION } from './cutting/oriented-bar';
import type { MountedTool, Cuttable } from './cutting/workpiece';
import type { Album, Moment } from './frames/album';
import type { FindingLog } from './report/finding-log';
import { FindingRecorder } from './report/finding-recorder';
import { Printouts } from './report/printouts';
import type { ToolLedger } from './report/tool-ledger';
import type { Touch } from './request';
import type { Rig } from './rig';
import { Timekeeper, type Clock, type TimeReport } from './timing/timekeeper';
import { ToolStay } from './tool-stay';

const EMPTY_SPINDLE: Tool = { axis: 'z', lengthMm: 0, sources: {} };

export interface SimulationParts {
  readonly rig: Rig;
  readonly log: FindingLog;
  readonly ledger: ToolLedger;
  /** Absent when the blank is unknown: the run is then only timed. */
  readonly workpiece?: Cuttable;
  readonly album?: Album;
  /** By default one of its own. The programs of a pallet share one. */
  readonly timekeeper?: Clock;
  readonly onTouch?: (touch: Touch) => void;
}

/** Takes the control's events in order, and sends them through the checks, stock and clock. */
export class Simulation {
  readonly assumptions = new Set<string>();
  readonly printouts = new Printouts();
  private readonly timekeeper: Clock;
  private readonly queue: MoveQueue;
  private readonly recorder: FindingRecorder;
  private readonly moveChecks: readonly MoveCheck[];
  private readonly changer: ToolChangeCheck;
  private readonly gauges?: HolderGauges;
  private conditions: Conditions;
  private stay?: ToolStay;
  private tip?: Vec3;

  constructor(private readonly parts: SimulationParts) {
    const { rig, log, workpiece, album } = parts;
    this.timekeeper = parts.timekeeper ?? new Timekeeper(rig);
    this.queue = new MoveQueue(workpiece, this.timekeeper, (sighting) => this.report(sighting));
    const present = {
      catchUp: () => this.queue.flush(),
      tool: () => this.stay?.account.tool,
      moment: () => this.moment(),
    };
    this.recorder = new FindingRecorder(log, this.timekeeper, present, album);
    const collisions = collisionChecks(rig);
    this.moveChecks = [...travelChecks(rig), ...collisions, new BlankFit(rig.blankBounds)];
    this.changer = new ToolChangeCheck(rig, collisions, workpiece);
    const nearMissMm = rig.setup.nearMissMm ?? rig.machine.nearMissMm;
    this.gauges = workpiece && new HolderGauges(workpiece.resolutionMm, nearMissMm);
    this.conditions = {
      machine: rig.machine,
      mechanism: rig.mechanism,
      tool: EMPTY_SPINDLE,
      angles: HOME_ANGLES,
    };
  }

  accept(event: ControlEvent): void {
    switch (event.kind) {
      case 'line':
      case 'arc':
      case 'rotary':
        return this.move(event);
      case 'assumption':
        return void this.assumptions.add(event.text);
      case 'output':
        if (!this.printouts.add(event)) this.assumptions.add(PRINTOUT_CUT_SHORT);
        return;
      case 'blank':
      case 'coolant':
      case 'cornering':
      case 'dwell':
      case 'section':
      case 'stop':
        return this.queue.addAside(event);
      default:
        this.queue.flush();
        this.interrupt(event);
        this.timekeeper.add(event);
    }
  }

  /** Records a fault at the present moment of the run. */
  report(sighting: Sighting | undefined): void {
    if (sighting) this.recorder.record(sighting);
  }

  /** Where the tool in the spindle first touches the stock, as the moves so far have left it. */
  probe(from: Vec3, to: Vec3): Touch {
    const [workpiece, mounted] = [this.stockNow(), this.mount()];
    const isKnown = workpiece && mounted && this.recorder.stockIsCertain;
    const touch = isKnown ? (workpiece.touch(mounted, from, to) ?? 'no-contact') : 'unknown';
    this.parts.onTouch?.(touch);
    return touch;
  }

  /** The machine turns to another workpiece. Until `resume`, no time counts for this one's tool. */
  pause(): void {
    this.queue.flush();
    this.stay?.clockOut();
  }

  resume(): void {
    this.stay?.clockIn();
  }

  finish(): TimeReport {
    this.queue.flush();
    for (const check of this.moveChecks) {
      for (const fault of check.finish?.(this.parts.log.findings) ?? []) this.report(fault);
    }
    for (const late of this.gauges?.settle() ?? []) this.recorder.recordLate(late);
    this.endStay(true);
    this.parts.album?.close(this.moment(), this.parts.log.findings);
    this.recorder.retract((finding) => this.moveChecks.some((check) => check.retracts?.(finding)));
    return this.timekeeper.finish();
  }

  private interrupt(event: JumpEvent | ToolChangeEvent | SpindleEvent | FindingEvent): void {
    switch (event.kind) {
      case 'jump':
        return this.jump(event);
      case 'tool-change':
        this.reportAll(this.changer.leave(event, this.tip, this.conditions));
        this.endStay(false);
        return this.beginStay(event.tool);
      case 'spindle':
        this.conditions = { ...this.conditions, spindle: event };
        return this.report(checkSpindleLimit(event, this.parts.rig.machine));
      case 'finding':
        return this.report(event);
    }
  }

  private jump(jump: JumpEvent): void {
    for (const check of this.moveChecks) this.reportAll(check.inspectJump?.(jump, this.conditions));
    this.tip = jump.to;
    if (jump.angles) this.conditions = { ...this.conditions, angles: jump.angles };
    this.reportAll(this.changer.arrive(jump, this.conditions));
  }

  private reportAll(sightings: readonly Sighting[] = []): void {
    for (const sighting of sightings) this.report(sighting);
  }

  private move(move: Motion): void {
    for (const check of this.moveChecks) {
      const sightings = check.inspect(move, this.conditions, this.stockNow);
      if (sightings) for (const sighting of sightings) this.report({ move, ...sighting });
    }
    this.queue.add(move, this.conditions, this.mount);
    this.changer.settle();
    this.tip = move.to;
    if (move.kind === 'rotary') this.conditions = { ...this.conditions, angles: move.toAngles };
    else if (move.spindleOriented) this.assumptions.add(ORIENTED_BAR_ASSUMPTION);
  }

  private readonly stockNow = (): Cuttable | undefined => {
    this.queue.flush();
    return this.parts.workpiece;
  };

  private readonly mount = (): MountedTool | undefined => {
    const { tool, assembly, angles } = this.conditions;
    const { mechanism } = this.parts.rig;
    if (!assembly || !this.stay) return undefined;
    return {
      assembly,
      axis: mechanism.toolDirection(angles, tool.axis),
      mark: this.stay.mark,
      gauges: this.gauges?.of(this.stay.account, assembly, this.conditions),
      directionAt: (at) => mechanism.toolDirection(at, tool.axis),
      pathOf: (move) => new RotaryPath(move, mechanism, tool),
    };
  };

  private beginStay(tool: Tool | undefined): void {
    const { ledger, workpiece } = this.parts;
    const assembly = tool?.geometry && assembleTool(tool.geometry);
    this.conditions = { ...this.conditions, tool: tool ?? EMPTY_SPINDLE, assembly };
    if (!tool) return;
    const neck = assumedNeck(tool);
    if (neck) this.assumptions.add(neck);
    this.stay = new ToolStay(tool, ledger, this.timekeeper, workpiece);
  }

  private endStay(isLast: boolean): void {
    if (!this.stay) return;
    this.stay.end();
    this.parts.album?.afterTool(this.moment(), isLast);
    this.stay = undefined;
  }

  private moment(): Moment {
    return { conditions: this.conditions, tip: this.tip };
  }
}
