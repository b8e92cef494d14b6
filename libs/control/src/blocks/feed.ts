import { numberIn, type Feed as FeedWord, type Unit } from '@proveout/klartext';
import type { Feed } from '@proveout/moves';
import { unsupported } from '../fault';
import type { Run } from '../run';
import { MM_PER_FEED_UNIT, MM_PER_UNIT } from '../units';

/** A move with no usable feed still has a known path. It runs at this, so that it is checked. */
const STAND_IN_MM_PER_MIN = 1000;

/** Less than the last digit that can be programmed is 0 to the control, and would take for ever. */
const LEAST_MM_PER_MIN = 5e-5;

/** Feeds that follow the spindle: F under M136, FU and FZ. */
class TurningFeed {
  /** M136. */
  isDefault = false;
  /** The last such feed, and the rate that it gave. It holds while that is the modal feed. */
  last: { readonly mmPerTurn: number; readonly mmPerMin: number } | undefined;
}

/** M136 and M137. The modal feed keeps its rate until the next F. */
export function setFeedPerTurn(isOn: boolean, run: Run): void {
  run.stateOf(TurningFeed).isDefault = isOn;
  if (!isOn) run.stateOf(TurningFeed).last = undefined;
}

/** A cycle's feed, converted as a rate from `unit`, counts for each turn under M136. */
export function rateOfFeed(mmPerMin: number, unit: Unit, run: Run): Feed {
  if (!run.stateOf(TurningFeed).isDefault) return mmPerMin;
  const mmPerTurn = (mmPerMin / MM_PER_FEED_UNIT[unit]) * MM_PER_UNIT[unit];
  return usableFeed(mmPerTurn * (run.spindle.rpm ?? 0), run);
}

/** FU or FZ in a cycle's definition. */
export interface TurningFeedWord {
  readonly kind: 'per-revolution' | 'per-tooth';
  readonly value: number;
}

/** It follows the speed and the tool that the cycle is called with. */
export function rateOfTurningFeed({ kind, value }: TurningFeedWord, unit: Unit, run: Run): Feed {
  const mmPerTurn = value * MM_PER_UNIT[unit] * countPerTurn(kind, run);
  return usableFeed(mmPerTurn * (run.spindle.rpm ?? 0), run);
}

/** A feed word in mm/min; undefined, with the reason reported, where it cannot be worked out. */
export function feedOfWord(word: FeedWord, run: Run, isUnderM136 = false): Feed | undefined {
  if (word.kind === 'max') return 'rapid';
  if (word.kind === 'auto') return run.tools.feedMmPerMin;
  try {
    const value = run.number(word.value);
    const feedMmPerMin =
      word.kind === 'per-minute' && !isUnderM136
        ? value * MM_PER_FEED_UNIT[run.unit]
        : followSpindle(value * MM_PER_UNIT[run.unit] * countPerTurn(word.kind, run), run);
    if (run.doubts.size > 0) run.doubts.delete('feed');
    return feedMmPerMin;
  } catch (error) {
    run.abandon(error, ['feed']);
    return undefined;
  }
}

function followSpindle(mmPerTurn: number, run: Run): number {
  const mmPerMin = mmPerTurn * (run.spindle.rpm ?? 0);
  run.stateOf(TurningFeed).last = { mmPerTurn, mmPerMin };
  return mmPerMin;
}

function countPerTurn(kind: FeedWord['kind'], run: Run): number {
  if (kind !== 'per-minute') run.needs('itnc530', kind === 'per-tooth' ? 'FZ' : 'FU');
  if (kind !== 'per-tooth') return 1;
  const { job, tools } = run;
  const row = tools.mounted?.listed?.row;
  const column = job.toolTable?.columns.find((name) => /^CUT\.?$/.test(name));
  const teeth = job.toolTable && row && column && numberIn(job.toolTable, row, column);
  if (!teeth) throw unsupported('FZ for a tool whose teeth are not in column CUT of a tool table');
  return teeth;
}

/** Takes up a block's feed word, and returns the feed for that block. FMAX does not last. */
export function takeFeed(word: FeedWord | undefined, run: Run): Feed | undefined {
  const { path } = run;
  const turning = run.stateOf(TurningFeed);
  if (!word) {
    if (turning.last && turning.last.mmPerMin === path.feedMmPerMin) {
      path.feedMmPerMin = followSpindle(turning.last.mmPerTurn, run);
    }
    return path.feedMmPerMin;
  }
  if (word.kind === 'max') return 'rapid';
  turning.last = undefined;
  const feed = feedOfWord(word, run, turning.isDefault);
  if (feed !== 'rapid') path.feedMmPerMin = feed;
  return feed;
}

/** The feed for a block that does move. */
export function usableFeed(feed: Feed | undefined, run: Run): Feed {
  if (feed === 'rapid' || (feed !== undefined && feed >= LEAST_MM_PER_MIN)) return feed;
  if (!run.doubts.has('feed')) {
    const lack = feed === undefined ? 'No feed has been programmed' : 'The feed is not above 0';
    const message = `${lack} for this move. Give F here or in TOOL CALL, or FMAX in this block.`;
    run.report({ code: 'feed-missing', message, cause: lack });
  }
  run.assume(`Moves with no usable feed are timed at F${STAND_IN_MM_PER_MIN} mm/min.`);
  return STAND_IN_MM_PER_MIN;
}
