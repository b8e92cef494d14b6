import { type Job, describeStaleCause } from '@proveout/contracts';
import { PenLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import rows from '../design/rows.module.css';
import { formatMoment, formatPercent } from '../format/quantities';
import { Badge } from '../outcome/badge';
import { type Mark, OUTCOMES, outcomeOf } from '../outcome/outcomes';
import styles from './job-list.module.css';
import { STANDINGS } from './standings';

const SIGNED_OFF: Mark = { label: 'Signed off', icon: PenLine, tone: 'neutral' };

export function JobLink({ job }: { job: Job }): ReactNode {
  return (
    <Link to={`/jobs/${job.id}`} className={rows.link}>
      {job.main}
    </Link>
  );
}

export function JobBadges({ job }: { job: Job }): ReactNode {
  const progress = job.status === 'running' ? formatPercent(job.progress) : undefined;
  return (
    <span className={styles.badges}>
      <Badge mark={OUTCOMES[outcomeOf(job)]} detail={progress} />
      {job.signedOff && <Badge mark={SIGNED_OFF} />}
      {job.stale.length > 0 && <Badge mark={STANDINGS.stale} />}
    </span>
  );
}

/** Why a job is no plain pass. */
export function reasonOf(job: Job): string | null {
  const { reason, failureReason, main, status, notBefore, stale } = job;
  if (!reason && stale.length > 0) return stale.map(describeStaleCause).join(' ');
  if (status === 'queued' && notBefore) return `May start from ${formatMoment(notBefore)}.`;
  if (!reason) return failureReason;
  const inMain = main.split('/').at(-1) === reason.file;
  return `${inMain ? 'Block' : `${reason.file}, block`} ${reason.block}: ${reason.message}`;
}
