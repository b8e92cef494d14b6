import type { ReactNode } from 'react';
import { MarkIcon } from '../outcome/badge';
import { OUTCOMES, type Outcome } from '../outcome/outcomes';
import styles from './outcome-banner.module.css';

interface Props {
  outcome: Outcome;
  aside?: ReactNode;
  children: ReactNode;
}

export function OutcomeBanner({ outcome, aside, children }: Props): ReactNode {
  const mark = OUTCOMES[outcome];
  return (
    <section className={styles.banner} data-tone={mark.tone} aria-label="Verdict">
      <MarkIcon mark={mark} size={28} />
      <div className={styles.words} aria-live="polite">
        <h2>
          {mark.label}: {mark.meaning}
        </h2>
        {children}
      </div>
      {aside}
    </section>
  );
}
