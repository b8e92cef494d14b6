import type { ReactNode } from 'react';
import { Findings } from '../findings/findings';
import { BENCH_ID, type Review } from '../review';
import { Transport } from '../transport/transport';
import styles from './bench.module.css';
import { Coverage } from './coverage';
import { ProgramPane } from './program-pane';
import { ViewPane } from './view-pane';

/** The findings, the program and the part, which all show the same selection. */
export function Bench({ review }: { review: Review }): ReactNode {
  return (
    <div id={BENCH_ID} className={styles.bench}>
      <div className={styles.side}>
        <section className={styles.findings} aria-label="Findings">
          <Findings review={review} />
        </section>
        <section
          id="coverage"
          className={styles.coverage}
          aria-label="Skipped checks and assumptions"
          tabIndex={0}
        >
          <Coverage report={review.report} />
        </section>
      </div>
      <section className={styles.program} aria-label="Program">
        <ProgramPane review={review} />
      </section>
      <section className={styles.view} aria-label="Part">
        <ViewPane review={review} />
      </section>
      <section className={styles.transport} aria-label="Replay">
        <Transport review={review} />
      </section>
    </div>
  );
}
