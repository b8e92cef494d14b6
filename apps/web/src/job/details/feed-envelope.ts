import type { Steps } from '../../replay';

/** The feeds, in mm/min, of the feed moves in one slice of the run. */
export interface FeedSlice {
  programmed: number;
  least: number;
  most: number;
}

/**
 * The run in slices of equal time, with nothing for one that has no feed move. Each keeps its
 * extremes, because a mean would hide the one slow block among ten thousand.
 */
export function feedEnvelope(
  steps: Steps,
  totalS: number,
  count: number,
): (FeedSlice | undefined)[] {
  const slices = Array.from<FeedSlice | undefined>({ length: count });
  for (let step = 0; step < steps.count; step++) {
    const programmed = steps.programmedFeeds[step];
    const reached = steps.reachedFeeds[step];
    const from = (count * steps.startS[step]) / totalS;
    const to = Math.min(count, (count * steps.startS[step + 1]) / totalS);
    if (programmed === 0 || programmed === Infinity || to <= from) continue;
    for (let index = Math.floor(from); index < to; index++) {
      const slice = (slices[index] ??= { programmed, least: reached, most: reached });
      slice.programmed = Math.max(slice.programmed, programmed);
      slice.least = Math.min(slice.least, reached);
      slice.most = Math.max(slice.most, reached);
    }
  }
  return slices;
}
