import { decidingFinding, type Report } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { formatCount, formatDuration, formatMoment } from '../format/quantities';
import { useUnits } from '../format/use-units';
import styles from './job-page.module.css';
import { Jump } from './jump';
import { OutcomeBanner } from './outcome-banner';
import type { Review } from './review';
import { placeOf } from './wording';

export function Verdict({ review }: { review: Review }): ReactNode {
  const { report, job } = review;
  return (
    <OutcomeBanner outcome={report.verdict} aside={<KeyFigures report={report} />}>
      <Reason review={review} />
      {job.signedOff && (
        <p>
          <strong>Signed off</strong> by {job.signedOff.by}, {formatMoment(job.signedOff.at)}: every
          error and warning is accepted.
        </p>
      )}
    </OutcomeBanner>
  );
}

function Reason({ review }: { review: Review }): ReactNode {
  const { report } = review;
  const finding = decidingFinding(report);
  const skipped = report.checks.filter(({ ran }) => !ran).length;
  if (finding) {
    return (
      <p>
        <strong>
          <Jump review={review} to={{ kind: 'finding', index: report.findings.indexOf(finding) }}>
            {placeOf(finding)}
          </Jump>
          :
        </strong>{' '}
        {finding.message}
      </p>
    );
  }
  if (report.verdict !== 'pass') return null;
  return (
    <p>
      Every move was simulated.{' '}
      {skipped > 0 && <a href="#coverage">{formatCount(skipped, 'check')} could not run.</a>}
    </p>
  );
}

function KeyFigures({ report: { time, stock, tools } }: { report: Report }): ReactNode {
  const { formatVolume } = useUnits();
  const figures = {
    'Machining time': formatDuration(time.totalS),
    Removed: stock ? formatVolume(stock.removedMm3) : 'Unknown',
    Tools: tools.length,
  };
  return (
    <dl className={styles.figures}>
      {Object.entries(figures).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
