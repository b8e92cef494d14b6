import { type MouseEvent, type ReactNode, useState } from 'react';
import { Swatch } from '../../design/swatch';
import { type Player, usePlayhead } from '../../replay';
import { formatClock } from '../wording';
import styles from './run-chart.module.css';

const QUARTERS = [0, 0.25, 0.5, 0.75, 1];
const PLAYHEAD_STEPS = 800;

/** One quantity, in equal slices of the run. */
export interface Layer {
  label: string;
  colour: string;
  /** In the unit of the scale. Null where it has no value. */
  values: readonly (number | null)[];
  /** Drawn as a dashed line, not as an area. */
  isLimit?: boolean;
}

interface Props {
  label: string;
  /** Each is drawn over the one before. All have as many slices. */
  layers: readonly Layer[];
  totalS: number;
  player?: Player;
  /** What the caption says of the slice under the pointer, and what it says otherwise. */
  describe: (slice: number) => string;
  hint: string;
  onSeek: (timeS: number) => void;
}

/** The least round number above a value whose quarters are round too. */
function scaleTop(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value || 1));
  return decade * ([1, 1.2, 1.6, 2, 4, 6, 8].find((each) => each * decade >= value) ?? 10);
}

function shareAt({ clientX, currentTarget }: MouseEvent): number {
  const { left, width } = currentTarget.getBoundingClientRect();
  return Math.max(0, Math.min((clientX - left) / width, 1));
}

function Playhead({ player, width }: { player: Player; width: number }): ReactNode {
  const step = usePlayhead(player, ({ pose }) =>
    Math.round((PLAYHEAD_STEPS * pose.timeS) / player.recording.totalS),
  );
  const x = (width * (step ?? 0)) / PLAYHEAD_STEPS;
  return <line x1={x} x2={x} y2={1} className={styles.playhead} />;
}

function Plot({ layer, top }: { layer: Layer; top: number }): ReactNode {
  const { values, colour, isLimit } = layer;
  const y = (value: number | null): string => (1 - (value ?? 0) / top).toFixed(4);
  if (!isLimit) {
    const outline = values.map((value) => `V${y(value)}h1`).join('');
    return <path d={`M0 1${outline}V1z`} style={{ fill: colour }} />;
  }
  const steps = values.map((value, at) => {
    if (value === null) return '';
    return value === values[at - 1] ? 'h1' : `M${at} ${y(value)}h1`;
  });
  return <path d={steps.join('')} className={styles.limit} style={{ stroke: colour }} />;
}

/** Quantities over the time of a run. A click goes to that moment. */
export function RunChart(props: Props): ReactNode {
  const { label, layers, totalS, player, describe, hint, onSeek } = props;
  const [pointed, point] = useState<number>();
  const slices = layers[0].values.length;
  const top = scaleTop(Math.max(...layers.flatMap(({ values }) => values.map((at) => at ?? 0))));
  return (
    <figure className={styles.chart}>
      <div className={styles.scale} aria-hidden>
        {QUARTERS.map((share) => (
          <span key={share}>{Number((share * top).toPrecision(3))}</span>
        ))}
      </div>
      <svg
        viewBox={`0 0 ${slices} 1`}
        preserveAspectRatio="none"
        role="img"
        aria-label={label}
        onPointerMove={(event) => point(shareAt(event))}
        onPointerLeave={() => point(undefined)}
        onClick={(event) => onSeek(shareAt(event) * totalS)}
      >
        {QUARTERS.map((y) => (
          <line key={y} x2={slices} y1={y} y2={y} />
        ))}
        {layers.map((layer) => (
          <Plot key={layer.label} {...{ layer, top }} />
        ))}
        {player && <Playhead player={player} width={slices} />}
      </svg>
      <div className={styles.times} aria-hidden>
        {QUARTERS.map((share) => (
          <span key={share}>{formatClock(share * totalS)}</span>
        ))}
      </div>
      <figcaption>
        {layers.map((layer) => (
          <span key={layer.label}>
            <Swatch colour={layer.colour} />
            {layer.label}
          </span>
        ))}
        <span>
          {pointed === undefined
            ? hint
            : `${formatClock(pointed * totalS)}: ${describe(Math.min(Math.floor(pointed * slices), slices - 1))}`}
        </span>
      </figcaption>
    </figure>
  );
}
