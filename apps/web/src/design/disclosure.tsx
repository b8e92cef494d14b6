import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import styles from './disclosure.module.css';

interface Props {
  summary: ReactNode;
  /** At the end of the summary's line. */
  aside?: ReactNode;
  startsOpen?: boolean;
  children: ReactNode;
}

/** A row of a list that unfolds. What it holds is drawn only once it has been opened. */
export function Disclosure({ summary, aside, startsOpen = false, children }: Props): ReactNode {
  const [opened, setOpened] = useState(startsOpen);
  const [open] = useState(startsOpen);
  return (
    <details
      className={styles.disclosure}
      open={open}
      onToggle={() => setOpened(true)}
      // The browser cannot point at a field that is folded away.
      onInvalid={({ currentTarget }) => (currentTarget.open = true)}
    >
      <summary>
        <ChevronRight size={16} />
        <span className={styles.words}>{summary}</span>
        <span className={styles.aside}>{aside}</span>
      </summary>
      {opened && <div className={styles.body}>{children}</div>}
    </details>
  );
}
