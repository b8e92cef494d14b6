import type { Machine, Mechanism } from '@proveout/machine';
import type { ControlEvent } from '@proveout/moves';
import { Planner, type MachiningTime, type TimeSoFar } from '@proveout/timing';
import type { DryRun } from './dry-run';
import { pickExcerpts, STRETCH_EVENTS, type Excerpt } from './excerpts';

/** A run of up to this many events is kept whole. */
const WHOLE_EVENTS = 5000;

const MOST_SEGMENTS_OF_A_MOVE = 4;

const inMotionS = ({ feedS, rapidS }: TimeSoFar): number => feedS + rapidS;

/** Setting up the whole look-ahead takes longer than planning a short job. */
function windowFor(events: readonly ControlEvent[], { axes }: Machine): number | undefined {
  // With rotary axes, one move may be cut into any number of segments.
  const isShort = events.length < 1000 && !(axes.A || axes.B || axes.C);
  return isShort
    ? 2 ** Math.ceil(Math.log2(MOST_SEGMENTS_OF_A_MOVE * (events.length + 2)))
    : undefined;
}

/**
 * A job's time on machines that differ in their rates and delays. A fit asks hundreds of times, so
 * of a long job only excerpts are kept and planned.
 */
export class TimeModel {
  /** On the machine as it is, from all moves. */
  readonly time: MachiningTime;
  /** Whether `totalS` is exact, and no estimate. */
  readonly isWhole: boolean;
  private readonly mechanism: Mechanism;
  private readonly excerpts: readonly Excerpt[];
  private readonly motionTimesS = new Map<string, number>();
  private readonly motionScale: number;
  private readonly windowSegments?: number;
  private toolChanges = 0;

  constructor(
    run: DryRun,
    private readonly machine: Machine,
  ) {
    this.mechanism = run.mechanism;
    const planner = new Planner(machine, { mechanism: run.mechanism });
    const events: ControlEvent[] = [];
    const reachedS: number[] = [];
    let count = 0;
    run.play((event) => {
      if (count % STRETCH_EVENTS === 0)
        planner.whenReached((_, soFar) => reachedS.push(inMotionS(soFar)));
      if (count++ < WHOLE_EVENTS) events.push(event);
      if (event.kind === 'tool-change') this.toolChanges++;
      planner.add(event);
    });
    this.time = planner.finish();
    const motionS = inMotionS(this.time);
    this.isWhole = count <= WHOLE_EVENTS;
    this.excerpts = this.isWhole
      ? [{ events, from: 0, to: count, weight: 1 }]
      : pickExcerpts(run, [...reachedS, motionS]);
    this.windowSegments = this.isWhole ? windowFor(events, machine) : undefined;
    this.motionScale = this.isWhole || motionS === 0 ? 1 : motionS / this.plan(machine);
  }

  /** The same for jobs that differ only in their names, comments or places on the table. */
  get signature(): string {
    const { feedS, rapidS, totalS } = this.time;
    return [feedS, rapidS, totalS].map((seconds) => seconds.toFixed(3)).join();
  }

  totalS(machine: Machine): number {
    const { dwellS, spindleS } = this.time;
    const runUp = this.machine.spindle.runUpRpmPerS / machine.spindle.runUpRpmPerS;
    return (
      this.motionS(machine) + dwellS + this.toolChanges * machine.toolChangeS + spindleS * runUp
    );
  }

  private motionS(machine: Machine): number {
    const { rapid, accel, jerk } = machine.axes.X;
    const key = [rapid, accel, jerk, machine.blockTimeMs].join();
    const seconds = this.motionTimesS.get(key) ?? this.plan(machine) * this.motionScale;
    this.motionTimesS.set(key, seconds);
    return seconds;
  }

  private plan(machine: Machine): number {
    const { mechanism, windowSegments } = this;
    const planner = new Planner(machine, { mechanism, windowSegments });
    let seconds = 0;
    for (const { events, from, to, weight } of this.excerpts) {
      for (let at = 0; at <= events.length; at++) {
        if (at === from) planner.whenReached((_, soFar) => (seconds -= weight * inMotionS(soFar)));
        if (at === to) planner.whenReached((_, soFar) => (seconds += weight * inMotionS(soFar)));
        if (at < events.length) planner.add(events[at]);
      }
    }
    planner.finish();
    return seconds;
  }
}

/** From all moves, with one run of the control. */
export function exactTotalsS(run: DryRun, machines: readonly Machine[]): number[] {
  const planners = machines.map((machine) => new Planner(machine, { mechanism: run.mechanism }));
  run.play((event) => {
    for (const planner of planners) planner.add(event);
  });
  return planners.map((planner) => planner.finish().totalS);
}
