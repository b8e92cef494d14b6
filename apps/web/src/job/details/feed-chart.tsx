import { type MouseEvent, type ReactNode, useMemo, useState } from 'react';
import { Swatch } from '../../design/swatch';
import type { Units } from '../../format/units';
import { useUnits } from '../../format/use-units';
import { type Player, usePlayhead } from '../../replay';
import { formatClock } from '../wording';
import styles from './feed-chart.module.css';
import { type FeedSlice, feedEnvelope } from './feed-envelope';

const SLICES = 800;
const QUARTERS = [0, 0.25, 0.5, 0.75, 1];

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

/** The least round number above a value whose quarters are round too. */
function scaleTop(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value || 1));
  return decade * ([1, 1.2, 1.6, 2, 4, 6, 8].find((each) => each * decade >= value) ?? 10);
}

function describe(slice: FeedSlice | undefined, { feedText, formatFeed }: Units): string {
  if (!slice) return 'no feed move';
  const reached = [...new Set([slice.least, slice.most].map(feedText))].join(' to ');
  return `${reached} of ${formatFeed(slice.programmed)}`;
}

function shareAt({ clientX, currentTarget }: MouseEvent): number {
  const { left, width } = currentTarget.getBoundingClientRect();
  return Math.max(0, Math.min((clientX - left) / width, 1));
}

function Playhead({ player }: { player: Player }): ReactNode {
  const x = usePlayhead(player, ({ pose }) =>
    Math.round((SLICES * pose.timeS) / player.recording.totalS),
  );
  return <line x1={x} x2={x} y2={1} className={styles.playhead} />;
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
  const [pointed, point] = useState<number>();
  const top = scaleTop(units.fromMm(Math.max(...slices.map((slice) => slice?.programmed ?? 0))));
  const outline = (feed: keyof FeedSlice): string =>
    `M0 1${slices.map((slice) => `V${(1 - units.fromMm(slice?.[feed] ?? 0) / top).toFixed(4)}h1`).join('')}V1z`;
  return (
    <figure className={styles.chart}>
      <div className={styles.feeds} aria-hidden>
        {QUARTERS.map((share) => (
          <span key={share}>{Number((share * top).toPrecision(3))}</span>
        ))}
      </div>
      <svg
        viewBox={`0 0 ${SLICES} 1`}
        preserveAspectRatio="none"
        role="img"
        aria-label="Reached and programmed feed along the run"
        onPointerMove={(event) => point(shareAt(event))}
        onPointerLeave={() => point(undefined)}
        onClick={(event) => onSeek(shareAt(event) * totalS)}
      >
        {QUARTERS.map((y) => (
          <line key={y} x2={SLICES} y1={y} y2={y} />
        ))}
        {LAYERS.map(({ feed, colour }) => (
          <path key={feed} d={outline(feed)} style={{ fill: colour }} />
        ))}
        <Playhead player={player} />
      </svg>
      <div className={styles.times} aria-hidden>
        {QUARTERS.map((share) => (
          <span key={share}>{formatClock(share * totalS)}</span>
        ))}
      </div>
      <figcaption>
        {LAYERS.map(({ label, colour }) => (
          <span key={label}>
            <Swatch colour={colour} />
            {label}
          </span>
        ))}
        <span>
          {pointed === undefined
            ? 'Click to go there. Gaps are rapids and waits.'
            : `${formatClock(pointed * totalS)}: ${describe(slices[Math.floor(pointed * SLICES)], units)}`}
        </span>
      </figcaption>
    </figure>
  );
}
