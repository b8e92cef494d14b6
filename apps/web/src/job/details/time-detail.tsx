import type { ReactNode } from 'react';
import { Card } from '../../design/card';
import { BarList } from '../../design/charts';
import { Swatch } from '../../design/swatch';
import { formatDuration, formatPercent } from '../../format/quantities';
import { Jump } from '../jump';
import type { Review } from '../review';
import { toolLabel } from '../wording';
import styles from './details.module.css';

const ACTIVITIES = [
  { key: 'feedS', label: 'Feed moves' },
  { key: 'rapidS', label: 'Rapid moves' },
  { key: 'toolChangeS', label: 'Tool changes' },
  { key: 'spindleS', label: 'Spindle run-up' },
  { key: 'dwellS', label: 'Dwell' },
] as const;

interface Share {
  name: ReactNode;
  timeS: number;
}

const TIME = [{ label: 'Time', colour: 'var(--series-1)', valueOf: ({ timeS }: Share) => timeS }];

export function TimeDetail({ review }: { review: Review }): ReactNode {
  const { time, tools } = review.report;
  const activities = ACTIVITIES.map(({ key, label }) => ({ name: label, timeS: time[key] }));
  const byTool = tools.map((tool) => ({
    timeS: tool.timeS,
    name: (
      <>
        <Swatch colour={tool.colour} />
        {toolLabel(tool)}
      </>
    ),
  }));
  const sections = time.sections.map(({ title, file, line, timeS }) => ({
    timeS,
    name: (
      <Jump review={review} to={{ kind: 'line', file, line }}>
        {title || `Line ${line}`}
      </Jump>
    ),
  }));
  const bars = (label: string, shares: Share[]): ReactNode => (
    <BarList
      label={label}
      series={TIME}
      scale={time.totalS}
      rows={shares.map((share, key) => ({ ...share, key }))}
      keyOf={({ key }) => key}
      nameOf={({ name }) => name}
      format={(timeS) => `${formatDuration(timeS)} · ${formatPercent(timeS / time.totalS)}`}
    />
  );
  return (
    <div className={styles.columns}>
      <Card title="By activity" note={formatDuration(time.totalS)}>
        {bars(
          'Time by activity',
          activities.filter(({ timeS }) => timeS > 0),
        )}
        <p className={styles.footnote}>
          Without acceleration, as CAM systems quote them, the feed moves take{' '}
          {formatDuration(time.feedNominalS)}.
        </p>
      </Card>
      {byTool.length > 0 && (
        <Card title="By tool" note="In order of first use">
          {bars('Time by tool', byTool)}
        </Card>
      )}
      {sections.length > 0 && (
        <Card title="By section" note="From the structure blocks">
          {bars('Time by section', sections)}
        </Card>
      )}
    </div>
  );
}
