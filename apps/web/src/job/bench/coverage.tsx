import type { Report } from '@proveout/contracts';
import { Check, CircleSlash, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../format/quantities';
import { useUnits } from '../../format/use-units';
import { inWords } from '../wording';
import styles from './coverage.module.css';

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
        {skipped.map(({ name, reason }) => (
          <li key={name} data-tone="caution">
            <CircleSlash size={14} />
            <p>
              <strong>{inWords(name)}: skipped.</strong> {reason}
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
              <strong>Checked:</strong>{' '}
              {ran.map(({ name }) => name.replaceAll('-', ' ')).join(', ')}.
              {stock && ` The stock's grid is ${formatLength(stock.resolutionMm)}.`}
            </p>
          </li>
        )}
      </ul>
    </>
  );
}
