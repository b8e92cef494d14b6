import type { ReactNode } from 'react';
import styles from './view.module.css';

/** Says why there is nothing to see. */
export function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.notice}>
      <p>{children}</p>
    </div>
  );
}
