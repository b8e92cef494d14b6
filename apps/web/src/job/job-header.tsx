import type { Job } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatMoment } from '../format/quantities';
import { JobActions } from './job-actions';
import styles from './job-page.module.css';

function machineOf({ machine }: Job): ReactNode {
  if (!machine?.id) return machine?.name;
  return (
    <Link to={`/libraries/machines/${machine.id}?version=${machine.version}`}>
      {machine.name}, version {machine.version}
    </Link>
  );
}

function stockOf({ stockLeftBy }: Job): ReactNode {
  if (!stockLeftBy) return null;
  const words = `Stock from ${stockLeftBy.program}`;
  return stockLeftBy.job ? <Link to={`/jobs/${stockLeftBy.job}`}>{words}</Link> : words;
}

export function JobHeader({ job }: { job: Job }): ReactNode {
  const facts = [
    job.externalId,
    machineOf(job),
    [formatMoment(job.createdAt), job.submittedBy].filter(Boolean).join(' by '),
    job.batchId && <Link to={`/batches/${job.batchId}`}>Its batch</Link>,
    job.rerunOf && <Link to={`/jobs/${job.rerunOf}`}>Earlier run</Link>,
    job.rerunOf && job.verdict && <Link to={`/jobs/${job.id}/compare`}>What changed</Link>,
    stockOf(job),
    ...Object.entries(job.labels).map(([name, value]) => `${name}: ${value}`),
  ].filter(Boolean);
  return (
    <header className={styles.header}>
      <title>{`${job.main} · Proveout`}</title>
      <div className={styles.naming}>
        <h1>{job.main}</h1>
        <p>
          {facts.flatMap((fact, index) => [index > 0 && ' · ', <span key={index}>{fact}</span>])}
        </p>
      </div>
      <JobActions job={job} />
    </header>
  );
}
