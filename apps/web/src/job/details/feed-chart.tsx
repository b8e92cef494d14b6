import { type ReactNode, useMemo } from 'react';
import type { Units } from '../../format/units';
import { useUnits } from '../../format/use-units';
import type { Player } from '../../replay';
import { type FeedSlice, feedEnvelope } from './feed-envelope';
import { RunChart } from './run-chart';

const SLICES = 800;

/** Each is drawn over the one before, so what shows of it is the shortfall of the next. */
const LAYERS = [
  { feed: 'programmed', label: 'Programmed, not reached', colour: 'var(--series-2)' },
  {
    feed: 'most',
    label: 'Reached by some blocks',
    colour: 'color-mix(in srgb, var(--series-1) 40%, var(--surface))',
  },
  { feed: 'least', label: 'Reached', colour: 'var(--series-1)' },
] as const;

function describe(slice: FeedSlice | undefined, { feedText, formatFeed }: Units): string {
  if (!slice) return 'no feed move';
  const reached = [...new Set([slice.least, slice.most].map(feedText))].join(' to ');
  return `${reached} of ${formatFeed(slice.programmed)}`;
}

export function FeedChart({
  player,
  onSeek,
}: {
  player: Player;
  onSeek: (timeS: number) => void;
}): ReactNode {
  const units = useUnits();
  const { steps, totalS } = player.recording;
  const slices = useMemo(() => feedEnvelope(steps, totalS, SLICES), [steps, totalS]);
  return (
    <RunChart
      label="Reached and programmed feed along the run"
      layers={LAYERS.map(({ feed, ...look }) => ({
        ...look,
        values: slices.map((slice) => units.fromMm(slice?.[feed] ?? 0)),
      }))}
      describe={(slice) => describe(slices[slice], units)}
      hint="Click to go there. Gaps are rapids and waits."
      {...{ player, totalS, onSeek }}
    />
  );
}
