import type { Report, SlowBlocks } from '@proveout/contracts';
import type { ControlEvent } from '@proveout/moves';
import { Planner, type SlowRun, type TimeSoFar } from '@proveout/timing';
import { round, roundEach } from '../report/wording';
import type { Rig } from '../rig';
import { Sections } from './sections';

export type TimeReport = Pick<Report, 'time'>;

/** What a simulation needs of a timekeeper. */
export type Clock = Pick<Timekeeper, 'add' | 'whenReached' | 'finish'>;

const TAKES_TIME: ReadonlySet<ControlEvent['kind']> = new Set([
  'line',
  'arc',
  'rotary',
  'dwell',
  'tool-change',
  'spindle',
]);

/** Times the run, and gives the report its part on time. */
export class Timekeeper {
  private readonly planner: Planner;
  private readonly sections = new Sections((callback) => this.whenReached(callback));

  constructor({ machine, mechanism }: Rig) {
    this.planner = new Planner(machine, { mechanism });
  }

  add(event: ControlEvent): void {
    if (event.kind === 'section') this.sections.head(event);
    else if (this.sections.areKept && TAKES_TIME.has(event.kind))
      this.sections.spendAt(event.origin);
    this.planner.add(event);
  }

  whenReached(callback: (elapsedS: number, moving: TimeSoFar) => void): void {
    this.planner.whenReached(callback);
  }

  finish(): TimeReport {
    this.sections.end();
    const totals = roundEach(this.planner.finish(), 3);
    const slowBlocks = this.planner.slowRuns().map(slowBlocksOf);
    return { time: { ...totals, sections: this.sections.report(), slowBlocks } };
  }
}

function slowBlocksOf({ first, last, feed, nominalS, lostS, reason }: SlowRun): SlowBlocks {
  return {
    file: first.file,
    line: first.line,
    block: first.block,
    lastLine: last.line,
    lastBlock: last.block,
    programmedFeed: round(feed, 1),
    achievedFeed: round((feed * nominalS) / (nominalS + lostS), 1),
    lostS: round(lostS, 3),
    reason,
  };
}
