import type { ControlEvent, Motion } from '@proveout/moves';
import type { Conditions, CutterCheck, Sighting } from '../checks/check';
import { cutterChecksFor, STANDING_CHECKS } from '../checks/contact-checks';
import type { Clock } from '../timing/timekeeper';
import { barIn, barStateOf, type BarState } from './oriented-bar';
import type { MountedTool, Cuttable } from './workpiece';

const MOVES_IN_A_BATCH = 16_384;

/** Moves that are cut together. They share the tool, the spindle and the cutter checks. */
interface Batch {
  readonly moves: Motion[];
  /** What the clock must hear of between the moves, each with the count of moves before it. */
  readonly asides: { readonly after: number; readonly event: ControlEvent }[];
  /** As the first move starts. */
  readonly conditions: Conditions;
  readonly mounted: MountedTool;
  readonly checks: readonly CutterCheck[];
  readonly bar: BarState;
}

/** Gathers moves to cut them in bulk, and times each once it is cut. */
export class MoveQueue {
  private batch?: Batch;

  constructor(
    private readonly workpiece: Cuttable | undefined,
    private readonly timekeeper: Clock,
    /** Called while the stock and the clock stand at the move that touches. */
    private readonly onContact: (sighting: Sighting) => void,
  ) {}

  add(move: Motion, conditions: Conditions, mount: () => MountedTool | undefined): void {
    const bar = barStateOf(move);
    const checks = bar === 'oriented' ? [] : cutterChecksFor(move, conditions);
    const { batch } = this;
    const isAlike = batch !== undefined && batch.bar === bar && areSame(batch.checks, checks);
    if (isAlike && batch.moves.length < MOVES_IN_A_BATCH) {
      batch.moves.push(move);
      return;
    }
    this.flush();
    const mounted = this.workpiece && mount();
    if (mounted) this.batch = { moves: [move], asides: [], conditions, mounted, checks, bar };
    else this.timekeeper.add(move);
  }

  /** For an event that changes nothing about the cut, and so need not end the batch. */
  addAside(event: ControlEvent): void {
    if (this.batch?.asides.length === MOVES_IN_A_BATCH) this.flush();
    if (this.batch) this.batch.asides.push({ after: this.batch.moves.length, event });
    else this.timekeeper.add(event);
  }

  /** Must come before anything that changes the tool or the spindle, or looks at the stock. */
  flush(): void {
    const { batch, workpiece, timekeeper } = this;
    if (!batch || !workpiece) return;
    this.batch = undefined;
    const { moves, asides, conditions } = batch;
    const mounted = barIn(batch.bar, batch.mounted, conditions.tool);
    const cutterChecks = batch.checks.map((check) => ({
      ...check,
      solid: check.portion?.(mounted.assembly.cutter, conditions.tool),
    }));
    const checks = [...cutterChecks, ...STANDING_CHECKS];
    let last: Sighting | undefined;
    let [timed, told] = [0, 0];
    const timeUpTo = (stop?: Motion): void => {
      for (; timed < moves.length && moves[timed] !== stop; timed++) {
        for (const { record } of mounted.gauges ?? []) {
          if (record?.move === moves[timed]) timekeeper.whenReached((s) => (record.timeS = s));
        }
        timekeeper.add(moves[timed]);
        while (asides.at(told)?.after === timed + 1) timekeeper.add(asides[told++].event);
      }
    };
    for (const hit of workpiece.cut(moves, mounted, checks)) {
      timeUpTo(hit.move);
      const { move, tip, direction, point, depthMm } = hit;
      const fault = hit.check.describe(hit, conditions);
      // Two checks may find one fault, the graver first.
      if (last?.move === move && last.code === fault.code && last.cause === fault.cause) continue;
      last = {
        ...fault,
        origin: move.origin,
        position: tip,
        depthMm,
        move,
        pose: { tip, direction },
        contact: { point, part: hit.check.part },
        restsOnStock: true,
      };
      this.onContact(last);
    }
    timeUpTo();
  }
}

function areSame(some: readonly CutterCheck[], others: readonly CutterCheck[]): boolean {
  return some.length === others.length && some.every((check, index) => check === others[index]);
}
