import { FINDING_CODES, Refusal } from '@proveout/contracts';
import {
  groupsOf,
  runProgram,
  takeTurns,
  type ControlJob,
  type PalletContext,
} from '@proveout/control';
import type { Mechanism } from '@proveout/machine';
import type { ControlEvent, FindingEvent } from '@proveout/moves';
import { LineClock, PalletClock } from '../pallets/clock';
import { bareRig, preparePallet } from '../pallets/prepare-pallet';
import type { Touch, VerifyRequest } from '../request';
import type { Rig } from '../rig';
import { isPallet, openJob } from '../run-job';
import { Timekeeper } from '../timing/timekeeper';
import { verify } from '../verify';

type Listener = (event: ControlEvent) => void;
type Start = (control: ControlJob) => Generator<ControlEvent>;

/** A job's events as its clock gets them, with no stock cut. */
export interface DryRun {
  readonly mechanism: Mechanism;
  /** Runs the control again. Refuses a job of which some motion is not simulated. */
  play(listener: Listener): void;
}

/** Thrown through the control, when a job first asks where the stock is. */
class StockNeeded extends Error {}

/** Lends a job's dry run. One that probes is first proved in full, to learn what it touches. */
export async function withDryRun<Result>(
  request: VerifyRequest,
  use: (run: DryRun) => Result,
): Promise<Result> {
  try {
    return use(dryRun(request));
  } catch (error) {
    if (!(error instanceof StockNeeded)) throw error;
  }
  const touches: Touch[] = [];
  await verify({ ...request, frames: false, onTouch: (touch) => touches.push(touch) });
  return use(dryRun(request, touches));
}

function dryRun(request: VerifyRequest, touches?: readonly Touch[]): DryRun {
  const { mechanism, perform } = (isPallet(request) ? pallet : program)(request);
  return {
    mechanism,
    play(listener) {
      let touched = 0;
      const probe = (): Touch => {
        if (!touches) throw new StockNeeded();
        return touches[touched++] ?? 'unknown';
      };
      perform(
        (control) => runProgram({ ...control, host: { ...control.host, probe } }),
        (event) => {
          if (event.kind === 'finding' && spoilsTime(event)) {
            const { file, block } = event.origin;
            throw new Refusal(
              `Its time is not known from block ${block} of ${file} on. ${event.message}`,
            );
          }
          listener(event);
        },
      );
    },
  };
}

/** Motion is left out, or the control would have stopped. A tool's shape alone takes no time. */
function spoilsTime({ code, severity, skipsMotion }: FindingEvent): boolean {
  if (skipsMotion) return true;
  const { outcome } = FINDING_CODES[code];
  return !severity && code !== 'tool-unknown' && (outcome === 'fail' || outcome === 'incomplete');
}

interface Performance {
  readonly mechanism: Mechanism;
  perform(start: Start, listener: Listener): void;
}

function program(request: VerifyRequest): Performance {
  const { control, mechanism } = openJob(request);
  return {
    mechanism,
    perform(start, listener) {
      for (const event of start(control)) listener(event);
    },
  };
}

/** Stands in for a pallet's timekeeper, and hands on what that would time. */
class Relay extends Timekeeper {
  constructor(
    rig: Rig,
    private readonly listener: Listener,
  ) {
    super(rig);
  }

  override add(event: ControlEvent): void {
    this.listener(event);
  }
}

function pallet(request: VerifyRequest): Performance {
  const prepared = preparePallet(request);
  const rig = bareRig(request, prepared);
  return {
    mechanism: rig.mechanism,
    perform(start, listener) {
      const clock = new PalletClock(new Relay(rig, listener));
      const toolWear: PalletContext['toolWear'] = new Map();
      for (const group of groupsOf(prepared.lines)) {
        const lines = group.map((line) => {
          const job = prepared.jobs.get(line);
          if (!job) throw new Refusal(`${line.program} is not among the job's files.`);
          const { control, firstBlock } = job;
          const events = start({
            ...control,
            pallet: control.pallet && { ...control.pallet, toolWear },
          });
          return { events, firstBlock, share: new LineClock(clock, firstBlock) };
        });
        for (const { index, events } of takeTurns(lines.map((line) => line.events))) {
          const { share, firstBlock } = lines[index];
          share.beginTurn();
          for (const event of events) share.add(event);
          share.endTurn(firstBlock);
        }
      }
    },
  };
}
