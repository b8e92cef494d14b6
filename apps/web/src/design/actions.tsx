import type { ReactNode } from 'react';
import styles from './actions.module.css';

/** Buttons in a line that wraps. */
export function Actions({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.actions}>{children}</div>;
}
