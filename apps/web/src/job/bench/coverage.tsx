import type { Report } from '@proveout/contracts';
import { Check, CircleSlash, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../format/quantities';
import { useUnits } from '../../format/use-units';
import { inWords } from '../wording';
import styles from './coverage.module.css';

const namesOf = (checks: Report['checks']): string =>
  checks.map(({ name }) => name.replaceAll('-', ' ')).join(', ');

/** What the verdict does not cover, and what it takes for granted. */
export function Coverage({
  report: { checks, assumptions, stock },
}: {
  report: Report;
}): ReactNode {
  const { formatLength } = useUnits();
  const ran = checks.filter((check) => check.ran);
  const skipped = checks.filter((check) => !check.ran);
  return (
    <>
      <h2 className={styles.heading}>
        {formatCount(skipped.length, 'check')} skipped,{' '}
        {formatCount(assumptions.length, 'assumption')}
      </h2>
      <ul className={styles.limits}>
        {[...new Set(skipped.map(({ reason }) => reason))].map((reason) => (
          <li key={reason ?? ''} data-tone="caution">
            <CircleSlash size={14} />
            <p>
              <strong>
                {inWords(namesOf(skipped.filter((check) => check.reason === reason)))}: skipped.
              </strong>{' '}
              {reason}
            </p>
          </li>
        ))}
        {assumptions.map((assumption) => (
          <li key={assumption} data-tone="neutral">
            <Info size={14} />
            <p>{assumption}</p>
          </li>
        ))}
        {ran.length > 0 && (
          <li data-tone="good">
            <Check size={14} />
            <p>
              <strong>Checked:</strong> {namesOf(ran)}.
              {stock && ` The stock's grid is ${formatLength(stock.resolutionMm)}.`}
            </p>
          </li>
        )}
      </ul>
    </>
  );
}
