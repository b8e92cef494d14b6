import type { Job, Rerun } from '@proveout/contracts';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import {
  FlipVertical2,
  GitCompareArrows,
  Library,
  RotateCw,
  SlidersHorizontal,
  Trash2,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { isUnfinished } from '../api/jobs';
import { ConfirmDialog } from '../design/dialog';
import { Menu, type MenuItem } from '../design/menu';
import { toast } from '../design/toast';
import { useCan, WHY_NOT } from '../session/use-can';
import { leavesStock } from '../setup/earlier-stock';
import { DownloadMenu } from './downloads';
import styles from './job-page.module.css';
import { deleteJob, rerunJob } from './job-requests';

export function JobActions({ job }: { job: Job }): ReactNode {
  const navigate = useNavigate();
  const queryClient = useQueryClient();
  const [deleting, setDeleting] = useState(false);
  const disabledBecause = useCan('submit') ? undefined : WHY_NOT.submit;
  const rerun = useMutation({
    mutationFn: (how: Rerun) => rerunJob(job.id, how),
    onSuccess: ({ id }) => navigate(`/jobs/${id}`),
    onError: ({ message }) => toast(message, 'danger'),
  });

  async function remove(): Promise<void> {
    await deleteJob(job.id);
    await navigate('/jobs', { replace: true });
    queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey.includes(job.id) });
    toast(`${job.main} was deleted.`);
  }

  const reruns: MenuItem[] = [
    { label: 'As it was', icon: RotateCw, onSelect: () => rerun.mutate({}) },
    {
      label: 'With the libraries as they are now',
      icon: Library,
      onSelect: () => rerun.mutate({ latestVersions: true }),
    },
    {
      label: 'With another setup or machine…',
      icon: SlidersHorizontal,
      onSelect: () => void navigate(`/new?from=${job.id}`),
    },
  ].map((item) => ({ ...item, disabledBecause }));
  const others: MenuItem[] = [
    {
      label: 'Compare with an earlier job',
      icon: GitCompareArrows,
      disabledBecause: job.status === 'done' ? undefined : 'This job has no report.',
      onSelect: () => void navigate(`/jobs/${job.id}/compare`),
    },
    {
      label: 'Start the next operation',
      icon: FlipVertical2,
      disabledBecause: leavesStock(job) ? disabledBecause : 'This job has left no single stock.',
      onSelect: () => void navigate(`/new?after=${job.id}`),
    },
    {
      label: 'Delete…',
      icon: Trash2,
      danger: true,
      disabledBecause,
      onSelect: () => setDeleting(true),
    },
  ];
  return (
    <div className={styles.actions}>
      {!isUnfinished(job) && <Menu label="Run again" icon={RotateCw} showLabel items={reruns} />}
      {job.status === 'done' && <DownloadMenu job={job} />}
      <Menu label="More actions" items={others} />
      {deleting && (
        <ConfirmDialog
          title="Delete this job?"
          action="Delete the job"
          danger
          onConfirm={remove}
          onClose={() => setDeleting(false)}
        >
          <p>The uploaded files, the report and any sign-off of {job.main} go for good.</p>
        </ConfirmDialog>
      )}
    </div>
  );
}
