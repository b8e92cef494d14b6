import type { ReactNode } from 'react';
import styles from './job-page.module.css';
import type { Review } from './review';
import type { Selection } from './selection';

interface Props {
  review: Review;
  to: Selection;
  children: ReactNode;
}

/** Words that take the panes to a finding, a line or a moment. */
export function Jump({ review, to, children }: Props): ReactNode {
  return (
    <button type="button" className={styles.jump} onClick={() => review.reveal({ ...to })}>
      {children}
    </button>
  );
}
