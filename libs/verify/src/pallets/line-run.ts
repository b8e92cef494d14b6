import type { Finding } from '@proveout/contracts';
import { runProgram, type PalletContext, type PalletLine } from '@proveout/control';
import type { ControlEvent } from '@proveout/moves';
import { doubtAboutEarlierStock } from '../checks/earlier-stock';
import { Album } from '../frames/album';
import { rigOf } from '../inputs/prepare-job';
import { FindingLog } from '../report/finding-log';
import type { Printouts } from '../report/printouts';
import type { ToolLedger } from '../report/tool-ledger';
import type { VerifyRequest } from '../request';
import { Simulation } from '../simulation';
import { LineClock, type PalletClock } from './clock';
import type { LineJob } from './prepare-pallet';
import type { Part } from './stocks';

/** What the lines of one pallet table share. */
export interface Shop {
  readonly request: VerifyRequest;
  readonly clock: PalletClock;
  readonly ledger: ToolLedger;
  readonly printouts: Printouts;
  readonly assumptions: Set<string>;
  readonly toolWear: NonNullable<PalletContext['toolWear']>;
}

export interface LineOutcome extends Partial<Pick<Album, 'frames' | 'artifacts'>> {
  readonly line: PalletLine;
  readonly findings: readonly Finding[];
  readonly timeS: number;
}

/** One line's program on its workpiece. It runs in turns, between which others have the machine. */
export class LineRun {
  readonly program: Generator<ControlEvent>;
  private readonly log: FindingLog;
  private readonly clock: LineClock;
  private readonly album?: Album;
  private readonly simulation: Simulation;
  private hasBegun = false;

  constructor(
    private readonly line: PalletLine,
    private readonly job: LineJob,
    private readonly part: Part,
    private readonly shop: Shop,
    drawsFrames: boolean,
  ) {
    const { inputs, control, firstBlock } = job;
    const { workpiece } = part;
    const { ledger, toolWear } = shop;
    const rig = rigOf(shop.request, job, workpiece?.bounds);
    this.log = new FindingLog((origin) => inputs.textAt(origin));
    this.clock = new LineClock(shop.clock, firstBlock);
    this.album = workpiece && drawsFrames ? new Album(rig, workpiece, ledger) : undefined;
    const { log, album, clock: timekeeper } = this;
    const { onTouch } = shop.request;
    this.simulation = new Simulation({ onTouch, rig, log, ledger, workpiece, album, timekeeper });
    this.program = runProgram({
      ...control,
      blank: control.blank ?? (job.blank ? undefined : part.blank),
      pallet: control.pallet && { ...control.pallet, toolWear },
      host: { ...control.host, probe: this.simulation.probe.bind(this.simulation) },
    });
  }

  takeTurn(events: Iterable<ControlEvent>): void {
    const { simulation, part, job } = this;
    this.clock.beginTurn();
    simulation.resume();
    if (!this.hasBegun) {
      simulation.report(part.fault ? { ...part.fault, origin: job.firstBlock } : part.skippedCut);
      simulation.report(doubtAboutEarlierStock(job.control.setup, job.firstBlock));
    }
    this.hasBegun = true;
    for (const event of events) {
      if (event.kind === 'finding' && event.skipsMotion) part.skippedCut ??= event;
      if (event.kind !== 'output') simulation.accept(event);
      else if (!this.shop.printouts.add(event)) {
        this.shop.assumptions.add('The printed output is cut short.');
      }
    }
    simulation.pause();
    this.clock.endTurn(job.firstBlock);
  }

  finish(): LineOutcome {
    const { line, simulation, album } = this;
    simulation.resume();
    simulation.finish();
    for (const text of [...this.job.assumptions, ...simulation.assumptions]) {
      this.shop.assumptions.add(text);
    }
    const { frames, artifacts } = album ?? {};
    return { line, findings: this.log.findings, timeS: this.clock.timeS, frames, artifacts };
  }
}
