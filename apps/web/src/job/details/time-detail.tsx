import type { ReactNode } from 'react';
import { Card } from '../../design/card';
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
  label: ReactNode;
  timeS: number;
  colour?: string;
}

function Shares({ shares, totalS }: { shares: readonly Share[]; totalS: number }): ReactNode {
  return (
    <ul className={styles.shares}>
      {shares.map(({ label, timeS, colour = 'var(--series-1)' }, index) => (
        <li key={index}>
          <span>{label}</span>
          <span>{formatDuration(timeS)}</span>
          <span className="muted">{formatPercent(timeS / totalS)}</span>
          <div
            className={styles.bar}
            style={{ color: colour, backgroundSize: `${(100 * timeS) / totalS}%` }}
          />
        </li>
      ))}
    </ul>
  );
}

export function TimeDetail({ review }: { review: Review }): ReactNode {
  const { time, tools } = review.report;
  const activities = ACTIVITIES.map(({ key, label }) => ({ label, timeS: time[key] }));
  const byTool = tools.map((tool) => ({ ...tool, label: toolLabel(tool) }));
  const sections = time.sections.map(({ title, file, line, timeS }) => ({
    timeS,
    label: (
      <Jump review={review} to={{ kind: 'line', file, line }}>
        {title || `Line ${line}`}
      </Jump>
    ),
  }));
  return (
    <div className={styles.columns}>
      <Card title="By activity" note={formatDuration(time.totalS)}>
        <Shares shares={activities.filter(({ timeS }) => timeS > 0)} totalS={time.totalS} />
        <p className={styles.footnote}>
          Without acceleration, as CAM systems quote them, the feed moves take{' '}
          {formatDuration(time.feedNominalS)}.
        </p>
      </Card>
      {byTool.length > 0 && (
        <Card title="By tool" note="In order of first use">
          <Shares shares={byTool} totalS={time.totalS} />
        </Card>
      )}
      {sections.length > 0 && (
        <Card title="By section" note="From the structure blocks">
          <Shares shares={sections} totalS={time.totalS} />
        </Card>
      )}
    </div>
  );
}
