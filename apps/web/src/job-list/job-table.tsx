import type { Job, JobSortKey } from '@proveout/contracts';
import type { ReactNode } from 'react';
import rows from '../design/rows.module.css';
import { type Column, Table } from '../design/table';
import { formatDuration, formatMoment } from '../format/quantities';
import { JobBadges, JobLink, reasonOf } from './job-cells';
import styles from './job-list.module.css';
import { useJobSearch } from './job-search';
import { SORTS } from './sorts';

const COLUMNS: (Column<Job> & { key: JobSortKey })[] = [
  {
    key: 'main',
    heading: 'Program',
    cell: (job) => (
      <>
        <JobLink job={job} /> <span className={styles.reference}>{job.externalId}</span>
        <span className={rows.detail}>{reasonOf(job)}</span>
        <span className={styles.phoneFacts}>
          {[job.machine?.name, formatMoment(job.createdAt)].filter(Boolean).join(' · ')}
        </span>
      </>
    ),
  },
  { key: 'verdict', heading: 'Verdict', cell: (job) => <JobBadges job={job} /> },
  {
    key: 'machine',
    heading: 'Machine',
    secondary: true,
    cell: (job) => job.machine && <span className={styles.machine}>{job.machine.name}</span>,
  },
  {
    key: 'machiningTimeS',
    heading: 'Machining time',
    numeric: true,
    secondary: true,
    cell: (job) => (job.machiningTimeS === null ? null : formatDuration(job.machiningTimeS)),
  },
  {
    key: 'createdAt',
    heading: 'Submitted',
    numeric: true,
    secondary: true,
    cell: (job) => (
      <time className="muted" dateTime={job.createdAt}>
        {formatMoment(job.createdAt)}
      </time>
    ),
  },
];

interface Props {
  jobs: readonly Job[];
  /** Stands before the others. */
  lead?: Column<Job>;
}

/** Its headings sort the list through the address. */
export function JobTable({ jobs, lead }: Props): ReactNode {
  const { sort, change } = useJobSearch();
  const columns = COLUMNS.map(({ key, ...column }): Column<Job> => {
    const [first, second] = SORTS[key];
    const directions = { [key]: 'ascending', [`-${key}`]: 'descending' } as const;
    const onSort = (): void => change({ sort: (sort === first.value ? second : first).value });
    return { ...column, sorting: { direction: directions[sort], onSort } };
  });
  return (
    <Table
      label="Jobs"
      columns={lead ? [lead, ...columns] : columns}
      rows={jobs}
      keyOf={(job) => job.id}
    />
  );
}
