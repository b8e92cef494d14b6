import { LIMITS, MAX_COORDINATE_MM } from '@proveout/contracts';
import type { Block, Operand, Unit } from '@proveout/klartext';
import type { ControlEvent, Origin } from '@proveout/moves';
import { Anchors } from './anchors';
import { Budget } from './budget';
import { lackOfControl, type LaterControl } from './control-models';
import { Cursor } from './cursor';
import type { Doubt } from './doubts';
import { ControlError, shown, UnknownState, type Fault } from './fault';
import type { ControlJob } from './job';
import type { Stage } from './motion/element';
import { NO_BLOCK_MODES } from './motion/modes';
import { Path } from './motion/path';
import { motionPipeline } from './motion/pipeline';
import { Workspace } from './motion/workspace';
import { Outbox } from './outbox';
import { ASSIGNED } from './parameters/assigned';
import { evaluate, usable } from './parameters/evaluate';
import { ParameterStore } from './parameters/store';
import { evaluateText } from './parameters/strings';
import { Spindle } from './spindle';
import type { Steps } from './steps';
import { ToolChanger } from './tools/changer';
import { MM_PER_UNIT } from './units';

/** Runs blocks until the cursor has returned to less than a depth. */
type BlockLoop = (run: Run, depth: number) => Steps;

function withinRange(value: number): number {
  if (Math.abs(value) <= MAX_COORDINATE_MM) return value;
  const message = `${shown(value)} is outside the control's range of ±${MAX_COORDINATE_MM}.`;
  throw new ControlError('arithmetic', message);
}

/** The state of the control while it runs one job. */
export class Run {
  readonly cursor: Cursor;
  readonly workspace: Workspace;
  /** A copy stands in for it during `withScratchParameters`. */
  parameters: ParameterStore = new ParameterStore(this, (index) => ASSIGNED.get(index)?.(this));
  readonly spindle = new Spindle(this);
  readonly tools: ToolChanger;
  /** Only a machine with ends of travel needs them. */
  readonly anchors: Anchors | undefined;
  readonly doubts = new Set<Doubt>();
  readonly budget = new Budget(this);
  readonly outbox = new Outbox();
  /** Another stands in for it while a contour is read without moving. */
  path: Path;
  /** The subprogram of a contour is running, and its M functions are ignored. */
  isReadingContour = false;
  /** While a contour on a cylinder is read: puts each block in terms of the unrolled surface. */
  unroll: ((block: Block) => Block) | undefined;
  /** The block that is running. */
  origin: Origin;
  blockModes = NO_BLOCK_MODES;

  private readonly pipeline: Stage;
  private readonly assumptions = new Set<string>();
  private readonly states = new Map<unknown, unknown>();

  constructor(
    readonly job: ControlJob,
    private readonly loop: BlockLoop,
    /** It only follows the program's course, and its events go nowhere. */
    readonly isRehearsal = false,
  ) {
    const { main, setup, stopAtBlock } = job;
    this.cursor = new Cursor(main, { skipSlashed: setup.skipSlashedBlocks ?? false, stopAtBlock });
    this.origin = { file: main.fileName, line: 1, block: 0 };
    this.workspace = new Workspace(job);
    this.tools = new ToolChanger(job);
    this.pipeline = motionPipeline(this.workspace, (event) => {
      this.outbox.push(this.anchors?.mark(event) ?? event);
      this.workspace.watch(event);
      const warning = this.tools.wear(event);
      if (warning) this.outbox.push(warning);
    });
    this.path = new Path(this, this.pipeline);
    this.anchors = job.upperLimitsMm && new Anchors(this);
  }

  /** Of the program that is running. */
  get unit(): Unit {
    return this.cursor.frame.program.unit;
  }

  begin(block: Block): void {
    this.anchors?.begin(block);
    const { line, number } = block;
    const { program, caller } = this.cursor.frame;
    const file = program.fileName;
    this.origin = caller ? { file, line, block: number, caller } : { file, line, block: number };
    this.blockModes = NO_BLOCK_MODES;
  }

  /** Runs the frame that was just entered to its end, as part of the present block. */
  *runFrame(): Steps {
    const { origin, blockModes } = this;
    yield* this.loop(this, this.cursor.depth);
    Object.assign(this, { origin, blockModes });
  }

  /** A run that starts at the same block with the same parameters, and leaves this one alone. */
  rehearsal(loop: BlockLoop): Run {
    const copy = new Run(this.job, loop, true);
    copy.cursor.copyFrom(this.cursor);
    copy.parameters.copyFrom(this.parameters);
    return copy;
  }

  /** For reading ahead: whatever the action does to the parameters is undone. */
  withScratchParameters<Result>(action: () => Result): Result {
    const { parameters } = this;
    this.parameters = new ParameterStore(this, () => undefined);
    this.parameters.copyFrom(parameters);
    try {
      return action();
    } finally {
      this.parameters = parameters;
    }
  }

  /** State that only one family of blocks or cycles needs, made when it is first asked for. */
  stateOf<State>(Kind: new () => State): State {
    let state = this.states.get(Kind) as State | undefined;
    if (state === undefined) this.states.set(Kind, (state = new Kind()));
    return state;
  }

  number(operand: Operand): number {
    return typeof operand === 'number' ? operand : usable(evaluate(operand, this));
  }

  /** A name in quotes, a QS parameter, or a string formula. */
  text(operand: Operand): string {
    return evaluateText(operand, this);
  }

  lengthMm(operand: Operand): number {
    // The reader has checked the numbers that are written out.
    const value = typeof operand === 'number' ? operand : withinRange(evaluate(operand, this));
    return value * MM_PER_UNIT[this.unit];
  }

  angleDeg(operand: Operand): number {
    return withinRange(this.number(operand));
  }

  /** Sends an event down the pipeline, so that it keeps its place among the moves. */
  emit(event: ControlEvent): void {
    this.pipeline.pass(event);
  }

  /** Reports a fault, with the state that it leaves unknown, and lets the block go on. */
  report(fault: Fault, unknown: readonly Doubt[] = []): void {
    const skipsMotion = unknown.some((doubt) => doubt !== 'feed');
    this.emit({ kind: 'finding', origin: this.origin, skipsMotion, ...fault });
    this.doubt(unknown);
  }

  /** Reports a fault after which no block can run. */
  halt(fault: Fault): void {
    this.report(fault);
    this.cursor.end();
  }

  /** Takes note of what a block threw. Anything but a control's error is a defect, and goes on up. */
  abandon(error: unknown, unknown: readonly Doubt[]): void {
    if (error instanceof ControlError) this.report(error.fault, unknown);
    else if (error instanceof UnknownState) this.doubt(unknown);
    else throw error;
    this.budget.spendRepeat();
  }

  /** Reports a construct that the machine's control lacks. The run goes on as if it had it. */
  needs(since: LaterControl, construct: string): void {
    const fault = lackOfControl(this.job.control, since, construct);
    if (fault) this.report(fault);
  }

  assume(text: string): void {
    const { assumptions, origin } = this;
    if (assumptions.has(text) || assumptions.size > LIMITS.assumptions) return;
    const isPastLimit = assumptions.add(text).size > LIMITS.assumptions;
    const told = isPastLimit ? 'Further assumptions are not listed.' : text;
    this.emit({ kind: 'assumption', origin, text: told });
  }

  /** Hands on the events that are ready. */
  *drain(): Steps {
    for (let event = this.outbox.take(); event; event = this.outbox.take()) yield event;
  }

  private doubt(unknown: readonly Doubt[]): void {
    for (const doubt of unknown) {
      if (doubt === 'position') this.path.markAxes([0, 1, 2], 'lost');
      else if (doubt === 'parameters') this.parameters.forgetAll();
      else this.doubts.add(doubt);
    }
  }
}
