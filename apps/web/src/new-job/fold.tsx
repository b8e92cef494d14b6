import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Disclosure } from '../design/disclosure';
import styles from './new-job.module.css';

interface Props {
  title: string;
  icon: LucideIcon;
  /** What holds now, so that nobody has to open it to see. */
  summary: string;
  /** Marks a summary that asks for something. */
  tone?: 'danger' | 'caution';
  startsOpen?: boolean;
  children: ReactNode;
}

export function Fold({ title, icon: Icon, summary, tone, startsOpen, children }: Props): ReactNode {
  const line = (
    <span className={styles.fold}>
      <strong>
        <Icon size={16} /> {title}
      </strong>
      <span data-tone={tone ?? 'neutral'}>{summary}</span>
    </span>
  );
  return (
    <Disclosure summary={line} startsOpen={startsOpen}>
      {children}
    </Disclosure>
  );
}
