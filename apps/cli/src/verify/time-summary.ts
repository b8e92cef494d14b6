import { SLOW_REASONS, type SlowBlocks, type TimedSection } from '@proveout/contracts';
import { duration } from '../duration';

const MOST_SECTIONS = 8;
const MOST_SLOW_BLOCKS = 3;
/** A smaller loss is in the report, but not worth a line here. */
const LEAST_LOSS_S = 0.5;

/** The longest few, in the order in which they run. */
export function describeSections(sections: readonly TimedSection[]): string[] {
  const longest = sections.toSorted((a, b) => b.timeS - a.timeS).slice(0, MOST_SECTIONS);
  const lines = sections
    .filter((section) => longest.includes(section))
    .map(({ title, file, line, timeS }) => `${title} (${file}:${line}): ${duration(timeS)}`);
  const more = sections.length - longest.length;
  return more > 0 ? [...lines, `and ${more} more in the report`] : lines;
}

export function describeSlowBlocks(slowBlocks: readonly SlowBlocks[]): string[] {
  return slowBlocks
    .filter(({ lostS }) => lostS >= LEAST_LOSS_S)
    .slice(0, MOST_SLOW_BLOCKS)
    .map(({ file, line, lastLine, programmedFeed, achievedFeed, lostS, reason }) => {
      const place = `${file}:${line}${lastLine === line ? '' : `-${lastLine}`}`;
      const feeds = `F${Math.round(achievedFeed)} of F${Math.round(programmedFeed)}`;
      return `${place}: ${feeds}, ${duration(lostS)} lost, ${SLOW_REASONS[reason]}`;
    });
}
