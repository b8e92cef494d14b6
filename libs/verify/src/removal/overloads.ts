import type { Origin } from '@proveout/moves';
import type { FindingLog } from '../report/finding-log';
import type { ToolAccount } from '../report/tool-ledger';
import { describeTool, round } from '../report/wording';
import type { Load, TimedStretch } from './stretch';

/** Within this share of the peak, a later stretch is the same cut and not a worse one. */
const NOISE = 0.02;

const DOUBT = 'An earlier cut that could not be simulated may have left less to remove.';

/** One tool asks too much at one speed and feed. */
interface Overload {
  worst: TimedStretch;
  worstKw: number;
  /** The highest, which is within the noise of the worst stretch's. */
  load: Required<Load>;
  /** The share of the programmed feed at which every stretch would be within the limit. */
  feedShare: number;
  timeS: number;
  blocks: number;
  last?: Origin;
}

export class Overloads {
  private readonly byTool = new Map<ToolAccount, Map<string, Overload>>();

  add(timed: TimedStretch, { rateMm3PerMin, powerKw, limitKw }: Load): void {
    if (powerKw === undefined || limitKw === undefined || powerKw <= limitKw) return;
    const { stretch, startS, endS } = timed;
    const limitMm3PerMin = (rateMm3PerMin * limitKw) / powerKw;
    // The average lags, and must not blame a light cut for the heavy one before it.
    if (60 * stretch.removedMm3 <= limitMm3PerMin * (endS - startS)) return;

    const load = { rateMm3PerMin, powerKw, limitKw };
    const overload = this.causeOf(timed, load);
    if (powerKw > overload.load.powerKw) overload.load = load;
    if (powerKw > overload.worstKw * (1 + NOISE)) {
      overload.worst = timed;
      overload.worstKw = powerKw;
    }
    const isMeasurable = stretch.fullness >= 1 && stretch.nominalS > 0;
    const atFullFeed = isMeasurable ? (60 * stretch.removedMm3) / stretch.nominalS : 0;
    const feedShare = limitMm3PerMin / Math.max(rateMm3PerMin, atFullFeed);
    overload.feedShare = Math.min(overload.feedShare, feedShare);
    overload.timeS += endS - startS;
    if (overload.last !== stretch.last) overload.blocks++;
    overload.last = stretch.last;
  }

  report(log: FindingLog, ratedKw: number | undefined, isCertain: boolean): void {
    const all = [...this.byTool.values()].flatMap((causes) => [...causes.values()]);
    // The log lists only so many of a kind, so the worst go first.
    for (const [index, overload] of all.sort((a, b) => a.feedShare - b.feedShare).entries()) {
      const { stretch, endS } = overload.worst;
      const message = describe(overload, ratedKw) + (isCertain ? '' : ` ${DOUBT}`);
      const place = { origin: stretch.last, position: stretch.to };
      const finding = log.add(
        { code: 'spindle-power', cause: `${index}`, message, ...place },
        stretch.account.tool,
      );
      if (finding) Object.assign(finding, { timeS: round(endS, 3), count: overload.blocks });
    }
  }

  private causeOf(worst: TimedStretch, load: Required<Load>): Overload {
    const { account, rpm, feed = 0 } = worst.stretch;
    const causes = this.byTool.get(account) ?? new Map<string, Overload>();
    const key = `${rpm} ${Math.round(feed)}`;
    const overload = causes.get(key) ?? {
      worst,
      worstKw: load.powerKw,
      load,
      feedShare: 1,
      timeS: 0,
      blocks: 0,
    };
    this.byTool.set(account, causes.set(key, overload));
    return overload;
  }
}

function describe({ worst, load, feedShare, timeS }: Overload, ratedKw?: number): string {
  const { account, rpm = 0, feed = 0 } = worst.stretch;
  const figure = (value: number): number => Number(value.toPrecision(3));
  const speed = `S${round(rpm, 0)}`;
  const [limit, cure] =
    load.limitKw === ratedKw
      ? ['the spindle has', 'take a lighter cut']
      : [`the spindle's torque gives at ${speed}`, 'raise the speed'];
  return (
    `With ${describeTool(account.tool)} at F${round(feed, 0)} this cut removes ` +
    `${figure(load.rateMm3PerMin / 1000)} cm³/min, which takes about ${figure(load.powerKw)} kW. ` +
    `That is above the ${figure(load.limitKw)} kW that ${limit}, for ${round(timeS, 1)} s in all. ` +
    `Lower the feed to F${roundedDown(feed * feedShare * (1 - NOISE))}, or ${cure}.`
  );
}

/** To two digits. */
function roundedDown(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.floor(value / step) * step).toPrecision(2));
}
