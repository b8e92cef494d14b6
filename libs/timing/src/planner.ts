import { Mechanism, type Machine } from '@proveout/machine';
import { HOME_ANGLES, type ControlEvent, type Motion, type SpindleEvent } from '@proveout/moves';
import { AxisPath } from './axes/axis-path';
import { Clock } from './clock';
import { Drives } from './path/drives';
import { PathReader } from './path/path-reader';
import type { Cornering } from './path/stroke';
import type { SlowRun } from './shortfall/ranking';
import { Shortfalls } from './shortfall/shortfalls';
import { LookAhead } from './speed/look-ahead';
import type { Phase } from './speed/s-curve';

const SPINDLE_SIGN = { clockwise: 1, 'counter-clockwise': -1, stopped: 0 } as const;

export interface MachiningTime {
  /** The sum of the next five. */
  readonly totalS: number;
  readonly feedS: number;
  readonly rapidS: number;
  readonly dwellS: number;
  readonly toolChangeS: number;
  /** Waiting for the spindle to reach its speed, or to stop. */
  readonly spindleS: number;
  /** Length over programmed feed, as CAM systems quote it. */
  readonly feedNominalS: number;
}

/** The time spent in moves, up to a place. */
export type TimeSoFar = Pick<MachiningTime, 'feedS' | 'rapidS'>;

export interface PlannerOptions {
  /** With the workpiece where it is set up. By default the table's axes pass through its datum. */
  readonly mechanism?: Mechanism;
  /** Sees the planned motion, in order. */
  readonly onPhase?: (phase: Phase) => void;
  /** The size of the look-ahead. */
  readonly windowSegments?: number;
}

/** Times a stream of events on a machine, in memory that does not grow with the program. */
export class Planner {
  private readonly clock = new Clock();
  private readonly shortfalls = new Shortfalls();
  private readonly axes: AxisPath;
  private readonly path: PathReader;
  private readonly spent = { feedS: 0, rapidS: 0, dwellS: 0, toolChangeS: 0, spindleS: 0 };
  private bookedS = 0;
  private feedNominalS = 0;
  private travelling: 'feedS' | 'rapidS' = 'rapidS';
  private cornering: Cornering;
  private spindle = { sign: 0, rpm: 0 };

  constructor(
    private readonly machine: Machine,
    { mechanism = new Mechanism(machine), onPhase, windowSegments }: PlannerOptions = {},
  ) {
    const drives = new Drives(machine);
    const run = (phase: Phase): void => {
      onPhase?.(phase);
      this.clock.run(phase);
      this.shortfalls.clock.run(phase);
    };
    const lookAhead = new LookAhead(drives.weakest, run, windowSegments);
    this.path = new PathReader(drives, machine.blockTimeMs / 1000, lookAhead, this.shortfalls);
    this.axes = new AxisPath(mechanism, (leg) => {
      this.openAccount(leg.move.feed === 'rapid' ? 'rapidS' : 'feedS');
      this.path.add(leg, this.cornering);
    });
    this.cornering = { toleranceMm: machine.pathToleranceMm, constantFeed: false };
  }

  add(event: ControlEvent): void {
    switch (event.kind) {
      case 'line':
      case 'arc':
      case 'rotary':
        return this.travel(event);
      case 'dwell':
        return this.wait('dwellS', event.seconds);
      case 'tool-change':
        this.axes.mount(event.tool);
        return this.wait('toolChangeS', this.machine.toolChangeS);
      case 'spindle':
        return this.runSpindle(event);
      case 'stop':
        // The next program of a pallet starts with the rotary axes at home.
        if (event.reason === 'end') this.axes.turnTo(HOME_ANGLES);
        return this.comeToRest();
      case 'jump':
        if (event.angles) this.axes.turnTo(event.angles);
        return this.comeToRest();
      case 'cornering':
        this.cornering = {
          toleranceMm: event.toleranceMm ?? this.machine.pathToleranceMm,
          constantFeed: event.constantFeed,
        };
        return;
      case 'coolant':
      case 'blank':
      case 'finding':
      case 'output':
      case 'section':
      case 'assumption':
        return;
    }
  }

  /**
   * Calls back, in order, with the time at which everything added so far is done. That may be known
   * at once, during a later `add`, or in `finish`. Asking does not change the motion.
   */
  whenReached(callback: (elapsedS: number, moving: TimeSoFar) => void): void {
    const { travelling, spent } = this;
    const reached = (elapsedS: number): void => {
      this.book(travelling, elapsedS);
      callback(elapsedS, { feedS: spent.feedS, rapidS: spent.rapidS });
    };
    if (this.path.placeMm === 0) reached(this.clock.elapsedS);
    else this.clock.callAt(this.path.placeMm, reached);
  }

  /** Adds a move, and calls back as `whenReached` does at the end of each of its equal pieces. */
  addInPieces(move: Motion, count: number, callback: (piece: number, endS: number) => void): void {
    const startMm = this.path.placeMm;
    this.travel(move);
    const pieceMm = (this.path.placeMm - startMm) / count;
    for (let piece = 0; piece < count; piece++) {
      this.clock.callAt(startMm + (piece + 1) * pieceMm, (endS) => callback(piece, endS));
    }
  }

  finish(): MachiningTime {
    this.comeToRest();
    return { totalS: this.clock.elapsedS, ...this.spent, feedNominalS: this.feedNominalS };
  }

  /** Where most time is lost against the programmed feed, worst first. Ask after `finish`. */
  slowRuns(): SlowRun[] {
    return this.shortfalls.worst();
  }

  private travel(move: Motion): void {
    const { feed } = move;
    // A feed of zero is the control's fault to report. It must not make the time infinite.
    const feedSpeed = feed !== 'rapid' && feed > 0 ? feed / 60 : Infinity;
    this.feedNominalS += this.axes.trace(move, feedSpeed);
  }

  private openAccount(account: 'feedS' | 'rapidS'): void {
    const ended = this.travelling;
    if (account === ended) return;
    if (this.path.placeMm > 0) {
      this.clock.callAt(this.path.placeMm, (elapsedS) => this.book(ended, elapsedS));
    }
    this.travelling = account;
  }

  private runSpindle({ direction, rpm = 0 }: SpindleEvent): void {
    const { maxRpm, runUpRpmPerS } = this.machine.spindle;
    const sign = SPINDLE_SIGN[direction];
    const next = { sign, rpm: sign * Math.min(rpm, maxRpm) };
    if (next.sign === this.spindle.sign && next.rpm === this.spindle.rpm) return;
    this.wait('spindleS', Math.abs(next.rpm - this.spindle.rpm) / runUpRpmPerS);
    this.spindle = next;
  }

  private wait(account: 'dwellS' | 'toolChangeS' | 'spindleS', seconds: number): void {
    this.comeToRest();
    this.spent[account] += seconds;
    this.clock.elapsedS += seconds;
    this.bookedS = this.clock.elapsedS;
  }

  private comeToRest(): void {
    this.path.stop();
    this.clock.arrive();
    this.book(this.travelling, this.clock.elapsedS);
  }

  private book(account: 'feedS' | 'rapidS', untilS: number): void {
    this.spent[account] += untilS - this.bookedS;
    this.bookedS = untilS;
  }
}
