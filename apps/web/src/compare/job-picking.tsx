import type { Job } from '@proveout/contracts';
import { GitCompareArrows } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { Button } from '../design/button';
import { Checkbox } from '../design/checkbox';
import { Notice } from '../design/notice';
import type { Column } from '../design/table';
import { formatMoment } from '../format/quantities';
import styles from './compare.module.css';

interface Picking {
  button: ReactNode;
  notice: ReactNode;
  /** For the job table, while jobs are being picked. */
  column?: Column<Job>;
}

/** Two ticks in the job list lead to their comparison. The first outlasts a search or another page. */
export function useJobPicking(): Picking {
  const navigate = useNavigate();
  const [isPicking, setPicking] = useState(useSearchParams()[0].has('compare'));
  const [first, setFirst] = useState<Job>();

  function pick(job: Job): void {
    if (!first || first.id === job.id) return setFirst(first ? undefined : job);
    // Ids grow with time.
    const [before, after] = [first.id, job.id].sort();
    void navigate(`/jobs/${after}/compare?with=${before}`);
  }

  const cell = (job: Job): ReactNode => (
    <div className={styles.pick}>
      <Checkbox
        label={`Compare ${job.main} of ${formatMoment(job.createdAt)}`}
        hideLabel
        checked={job.id === first?.id}
        disabled={job.status !== 'done'}
        onChange={() => pick(job)}
      />
    </div>
  );
  return {
    button: (
      <Button icon={GitCompareArrows} onClick={() => setPicking(!isPicking)}>
        {isPicking ? 'Stop comparing' : 'Compare'}
      </Button>
    ),
    notice: isPicking && (
      <Notice tone="busy" icon={GitCompareArrows}>
        {first ? `Now tick the job to compare ${first.main} with.` : 'Tick two jobs that are done.'}
      </Notice>
    ),
    column: isPicking ? { heading: 'Compare', actions: true, cell } : undefined,
  };
}
