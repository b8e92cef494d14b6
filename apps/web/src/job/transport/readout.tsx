import type { ReactNode } from 'react';
import { Swatch } from '../../design/swatch';
import type { Units } from '../../format/units';
import { useUnits } from '../../format/use-units';
import { type Player, type ReplayPose, usePlayhead } from '../../replay';
import { formatClock, toolLabel } from '../wording';
import styles from './transport.module.css';

/** A fixed number of places, as on the control, so that the digits stand still. */
const signed = (value: number, places: number): string =>
  value.toLocaleString('en', {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
    useGrouping: false,
    signDisplay: 'exceptZero',
  });

function feedOf({ programmedFeed, reachedFeed }: ReplayPose, { feedText }: Units): string {
  if (programmedFeed === Infinity) return 'FMAX';
  if (programmedFeed === 0) return '–';
  const [reached, programmed] = [reachedFeed, programmedFeed].map(feedText);
  return reached === programmed ? programmed : `${reached} of ${programmed}`;
}

export function Readout({ player }: { player: Player }): ReactNode {
  const units = useUnits();
  const pose = usePlayhead(player, (playhead) => playhead.pose);
  if (!pose) return null;
  const { totalS, colours, machine } = player.recording;
  const places = units.system === 'inch' ? 4 : 3;
  const rotaries = (['A', 'B', 'C'] as const).filter((axis) => machine.axes[axis]);
  const field = (name: string, value: ReactNode, className = styles.axis): ReactNode => (
    <div key={name} className={className}>
      <dt>{name}</dt>
      <dd>{value}</dd>
    </div>
  );
  return (
    <dl className={styles.readout}>
      {pose.tip.map((mm, axis) => field('XYZ'[axis], signed(units.fromMm(mm), places)))}
      {rotaries.map((axis) => field(axis, signed(pose.angles[axis], 3)))}
      {field(`Feed, ${units.feedUnit}`, feedOf(pose, units), styles.wide)}
      {field(
        'Tool',
        <>
          {pose.mount.group > 0 && <Swatch colour={colours[pose.mount.group]} />}
          {pose.mount.group > 0 ? toolLabel(pose.mount.tool) : '–'}
        </>,
        styles.wide,
      )}
      {field('Time', `${formatClock(pose.timeS)} / ${formatClock(totalS)}`, styles.wide)}
    </dl>
  );
}
