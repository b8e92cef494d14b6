import type { Removal } from '@proveout/contracts';
import { duration } from '../duration';

const MOST_AIR_BLOCKS = 5;

export function describeRemoval({ peakMm3PerMin, peakAtS, peakKw }: Removal): string[] {
  if (peakMm3PerMin === 0) return ['nothing is cut at a feed'];
  const rate = `up to ${Number((peakMm3PerMin / 1000).toPrecision(3))} cm³/min`;
  const power = peakKw === undefined ? '' : `, about ${Number(peakKw.toPrecision(3))} kW`;
  return [`${rate}${power}, at ${duration(peakAtS)}`];
}

export function describeAir({ airS, feedS, airBlocks, isCertain }: Removal): string[] {
  if (feedS === 0) return [];
  const share = `${Math.round((100 * airS) / feedS)} % of the feed time`;
  return [
    `${duration(airS)}, ${share}${isCertain ? '' : ' that could be simulated'}`,
    ...airBlocks.slice(0, MOST_AIR_BLOCKS).map(({ file, line, lastLine, feed, airS }) => {
      const place = `${file}:${line}${lastLine === line ? '' : `-${lastLine}`}`;
      return `${place}: ${duration(airS)} at F${Math.round(feed)}`;
    }),
  ];
}
