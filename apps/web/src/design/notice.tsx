import { Info, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './states.module.css';

interface Props {
  tone?: 'neutral' | 'busy' | 'caution';
  icon?: LucideIcon;
  children: ReactNode;
}

/** Something to know that is no failure. */
export function Notice({ tone = 'neutral', icon: Icon = Info, children }: Props): ReactNode {
  return (
    <div className={styles.alert} data-tone={tone} role="note">
      <Icon size={18} />
      <p>{children}</p>
    </div>
  );
}
