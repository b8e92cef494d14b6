import type { Job } from '@proveout/contracts';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { Ban } from 'lucide-react';
import type { ReactNode } from 'react';
import { cancelJob, isUnfinished, jobQueries } from '../api/jobs';
import { Button } from '../design/button';
import { Alert } from '../design/states';
import { formatMoment, formatPercent } from '../format/quantities';
import { outcomeOf } from '../outcome/outcomes';
import { useCan, WHY_NOT } from '../session/use-can';
import { Downloads } from './downloads';
import { JobHeader } from './job-header';
import styles from './job-page.module.css';
import { OutcomeBanner } from './outcome-banner';

function nextStepOf({ status, notBefore, progress }: Job): string {
  const leave = 'The verdict will show here. You can leave the page meanwhile.';
  if (status === 'running') return `${formatPercent(progress)} done. ${leave}`;
  if (status === 'cancelled') return 'Run it again to get a verdict.';
  if (status === 'failed') return 'Nothing is proved. Remove the cause, then run it again.';
  const waits = notBefore && new Date(notBefore) > new Date();
  return waits ? `It starts after ${formatMoment(notBefore)}. ${leave}` : leave;
}

/** A job that is waiting, running, cancelled or could not be judged. */
export function UnjudgedJob({ job }: { job: Job }): ReactNode {
  const queryClient = useQueryClient();
  const maySubmit = useCan('submit');
  const cancellation = useMutation({
    mutationFn: () => cancelJob(job.id),
    onSettled: () => queryClient.invalidateQueries(jobQueries.one(job.id)),
  });
  const cancel = isUnfinished(job) && (
    <Button
      icon={Ban}
      disabled={!maySubmit || cancellation.isPending}
      title={maySubmit ? undefined : WHY_NOT.submit}
      onClick={() => cancellation.mutate()}
    >
      Cancel job
    </Button>
  );
  return (
    <div className={styles.narrow}>
      <JobHeader job={job} />
      <OutcomeBanner outcome={outcomeOf(job)} aside={cancel}>
        {job.failureReason && <p>{job.failureReason}</p>}
        <p>{nextStepOf(job)}</p>
        {job.status === 'running' && <progress aria-label="Simulation" value={job.progress} />}
      </OutcomeBanner>
      {cancellation.error && <Alert>{cancellation.error.message}</Alert>}
      <Downloads job={job} />
    </div>
  );
}
