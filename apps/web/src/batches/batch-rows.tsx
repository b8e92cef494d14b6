import type { BatchSummary } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Legend, type Series, StackedBar } from '../design/charts';
import rows from '../design/rows.module.css';
import { formatCount, formatMoment } from '../format/quantities';
import { Badge } from '../outcome/badge';
import { OUTCOMES } from '../outcome/outcomes';

const SERIES: Series<BatchSummary>[] = [
  { label: 'Pass', colour: 'var(--fill-good)', valueOf: ({ verdicts }) => verdicts.pass },
  { label: 'Warning', colour: 'var(--fill-caution)', valueOf: ({ verdicts }) => verdicts.warn },
  {
    label: 'Incomplete',
    colour: 'var(--fill-unknown)',
    valueOf: ({ verdicts }) => verdicts.incomplete,
  },
  {
    label: 'Fail',
    colour: 'var(--fill-danger)',
    hatched: true,
    valueOf: ({ verdicts }) => verdicts.fail,
  },
  {
    label: 'Not judged',
    colour: 'var(--fill-unknown)',
    hatched: true,
    valueOf: ({ statuses }) => statuses.failed,
  },
  {
    label: 'Cancelled',
    colour: 'var(--line-strong)',
    hatched: true,
    valueOf: ({ statuses }) => statuses.cancelled,
  },
  {
    label: 'To do',
    colour: 'var(--fill-neutral)',
    valueOf: ({ statuses }) => statuses.queued + statuses.running,
  },
];

export function BatchProgress({ batch }: { batch: BatchSummary }): ReactNode {
  const series = SERIES.filter(({ valueOf }) => valueOf(batch) > 0);
  return (
    <>
      <StackedBar series={series} row={batch} format={String} />
      <Legend series={series} detail={({ valueOf }) => valueOf(batch)} />
    </>
  );
}

export function BatchState({ batch }: { batch: BatchSummary }): ReactNode {
  const { jobCount, statuses } = batch;
  const ended = jobCount - statuses.queued - statuses.running;
  return batch.status === 'finished' ? (
    <span className={rows.detail}>{formatCount(jobCount, 'program')}</span>
  ) : (
    <Badge
      mark={statuses.running > 0 ? OUTCOMES.running : OUTCOMES.queued}
      detail={`· ${ended} of ${jobCount} done`}
    />
  );
}

export function BatchRows({ batches }: { batches: readonly BatchSummary[] }): ReactNode {
  return (
    <ul className={rows.rows}>
      {batches.map((batch) => (
        <li key={batch.id}>
          <div>
            <Link to={`/batches/${batch.id}`} className={rows.link}>
              {batch.name}
            </Link>
            <span className={rows.detail}>
              {[batch.externalId, formatMoment(batch.createdAt)].filter(Boolean).join(' · ')}
            </span>
          </div>
          <BatchState batch={batch} />
          <BatchProgress batch={batch} />
        </li>
      ))}
    </ul>
  );
}
