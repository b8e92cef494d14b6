import { LIMITS, Refusal } from '@proveout/contracts';
import type { Vec3 } from '@proveout/geometry';
import { assembleTool, type ControlEvent, type Motion } from '@proveout/moves';
import type { Origin, Tool } from '@proveout/moves';
import { noseHeightMm, placeableBodies } from '../checks/collisions/layout';
import { barIn, barStateOf, type BarState } from '../cutting/oriented-bar';
import { ToolLedger } from '../report/tool-ledger';
import type { Rig } from '../rig';
import { Timekeeper } from '../timing/timekeeper';
import { mountedAt, type Carving } from './carving';
import { Course } from './course';
import type { Mount, Steps } from './recording';
import { StepWriter } from './step-writer';

const PARKING_HEIGHT_MM = 50;

/** Takes the control's events as `Simulation` does. It checks nothing, and cuts only for a probe. */
export class Recorder {
  readonly ledger = new ToolLedger();
  private readonly timekeeper: Timekeeper;
  private readonly writer: StepWriter;
  private readonly mounts: Mount[] = [];
  private readonly mountNumbers = new Map<string, number>();
  private tool?: Tool;
  private bar: BarState;
  private stockIsCertain = true;

  constructor(
    private readonly rig: Rig,
    firstBlock: Origin,
    private readonly carving?: Carving,
  ) {
    const [x, y, z] = rig.blankBounds?.max ?? [0, 0, 0];
    this.timekeeper = new Timekeeper(rig);
    this.writer = new StepWriter([x, y, z + PARKING_HEIGHT_MM]);
    this.mount(undefined);
    this.wait(firstBlock);
  }

  accept(event: ControlEvent): void {
    if (event.kind === 'line' || event.kind === 'arc' || event.kind === 'rotary') {
      return this.move(event);
    }
    this.timekeeper.add(event);
    switch (event.kind) {
      case 'jump':
        return this.jump(event.origin, event.to, event.angles);
      case 'tool-change':
        this.mount(event.tool);
        return this.wait(event.origin);
      case 'dwell':
      case 'spindle':
      case 'stop':
        return this.wait(event.origin);
      case 'finding':
        if (event.skipsMotion) this.stockIsCertain = false;
        return;
      default:
        return;
    }
  }

  probe(from: Vec3, to: Vec3): Vec3 | 'no-contact' | 'unknown' {
    const { carving } = this;
    const course = this.courseOf(this.writer.view());
    const step = this.writer.count - 1;
    const tool = mountedAt(course, step);
    if (!carving || !tool || !this.stockIsCertain) return 'unknown';
    carving.cutTo(course, { step, share: 1 });
    return carving.workpiece.touch(tool, from, to) ?? 'no-contact';
  }

  finish(): Course {
    this.timekeeper.finish();
    return this.courseOf(this.writer.finish());
  }

  private courseOf(steps: Steps): Course {
    return new Course({ steps, files: this.writer.files, mounts: this.mounts }, this.rig.mechanism);
  }

  private move(move: Motion): void {
    const bar = barStateOf(move);
    if (bar !== this.bar) this.mount(this.tool, bar);
    if (!this.writer.standsAt(move.from)) this.jump(move.origin, move.from);
    this.timekeeper.add(move);
    this.writer.move(move);
    this.endStep();
  }

  private jump(...where: Parameters<StepWriter['jump']>): void {
    this.writer.jump(...where);
    this.endStep();
  }

  private wait(origin: Origin): void {
    this.writer.wait(origin);
    this.endStep();
  }

  private endStep(): void {
    // A step takes about 80 bytes with its path, in the worker and again on the page.
    if (this.writer.count > LIMITS.replayMoves) {
      const most = LIMITS.replayMoves.toLocaleString('en');
      throw new Refusal(`The run has over ${most} moves, which is too many to replay.`);
    }
    this.timekeeper.whenReached(this.writer.endStepAt);
  }

  private mount(tool: Tool | undefined, bar?: BarState): void {
    this.tool = tool;
    this.bar = bar;
    const key = JSON.stringify([tool, bar]);
    const number = this.mountNumbers.get(key) ?? this.mounts.push(this.describe(tool, bar)) - 1;
    this.mountNumbers.set(key, number);
    this.writer.mount = number;
  }

  private describe(called: Tool | undefined, bar: BarState): Mount {
    const { ledger } = this;
    const tool = called ?? { axis: 'z', lengthMm: 0, sources: {} };
    const whole = tool.geometry && assembleTool(tool.geometry);
    const spindle = { tool, assembly: whole && barIn(bar, { assembly: whole }, tool).assembly };
    return {
      ...spindle,
      group: called ? ledger.markOf(ledger.accountOf(called)) : 0,
      noseMm: noseHeightMm(spindle),
      bodies: placeableBodies(this.rig, spindle).map(({ name }) => name),
    };
  }
}
