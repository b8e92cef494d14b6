import { type Job, describeStaleCause } from '@proveout/contracts';
import { useMutation } from '@tanstack/react-query';
import { History, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { Button } from '../design/button';
import { toast } from '../design/toast';
import { rerunJob } from '../job/job-requests';
import { useCan } from '../session/use-can';
import styles from './stale.module.css';

export function StaleBanner({ job }: { job: Job }): ReactNode {
  const navigate = useNavigate();
  const canSubmit = useCan('submit');
  const rerun = useMutation({
    mutationFn: () => rerunJob(job.id, { latestVersions: true, options: { priority: 'now' } }),
    onSuccess: ({ id }) => navigate(`/jobs/${id}`),
    onError: ({ message }) => toast(message, 'danger'),
  });
  if (job.stale.length === 0) return null;
  return (
    <section className={styles.banner} data-tone="unknown" aria-label="Stale">
      <History size={28} />
      <div>
        <h2>
          Stale: the {job.signedOff ? 'verdict and sign-off' : 'verdict'} below may no longer hold
        </h2>
        {job.stale.map((cause) => (
          <p key={cause.id}>{describeStaleCause(cause)}</p>
        ))}
        {!canSubmit && <p>Ask a programmer to run it again.</p>}
      </div>
      {canSubmit && (
        <Button icon={RotateCw} disabled={rerun.isPending} onClick={() => rerun.mutate()}>
          Run with the newest versions
        </Button>
      )}
    </section>
  );
}
