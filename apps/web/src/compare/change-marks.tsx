import { isOtherTime } from '@proveout/compare';
import type { ResultChange, Verdict } from '@proveout/contracts';
import { ArrowRight, Minus, PencilLine, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDuration } from '../format/quantities';
import { inWords, placeOf } from '../job/wording';
import { Badge } from '../outcome/badge';
import { OUTCOMES, SEVERITIES } from '../outcome/outcomes';
import styles from './compare.module.css';

const WAYS = {
  came: { label: 'New', icon: Plus },
  went: { label: 'Gone', icon: Minus },
  altered: { label: 'Altered', icon: PencilLine },
};

export function timeChange(beforeS: number, afterS: number): string {
  if (!isOtherTime(beforeS, afterS)) return 'no change';
  return `${afterS < beforeS ? '−' : '+'}${formatDuration(Math.abs(afterS - beforeS))}`;
}

export function VerdictChange({ before, after }: { before: Verdict; after: Verdict }): ReactNode {
  return (
    <span className={styles.verdicts}>
      {before !== after && (
        <>
          <Badge mark={OUTCOMES[before]} />
          <ArrowRight size={16} role="img" aria-label="became" />
        </>
      )}
      <Badge mark={OUTCOMES[after]} />
    </span>
  );
}

interface Props {
  way: keyof typeof WAYS;
  finding: ResultChange['came'][number];
  children?: ReactNode;
}

export function FindingChange({ way, finding, children }: Props): ReactNode {
  const { tone, label } = SEVERITIES[finding.severity];
  return (
    <div className={styles.finding}>
      <Badge mark={{ ...WAYS[way], tone: way === 'went' ? 'good' : tone }} />
      <div>
        <p>
          <strong>{inWords(finding.code)}</strong>{' '}
          <span className="muted">
            {label} · {placeOf(finding)}
          </span>
        </p>
        <p>{finding.message}</p>
        {children}
      </div>
    </div>
  );
}
