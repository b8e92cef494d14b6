import type { Standing, Statistics } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { liveQueries } from '../api/live';
import { Card } from '../design/card';
import rows from '../design/rows.module.css';
import { Loaded } from '../design/states';
import { formatDuration } from '../format/quantities';
import { JobBadges, JobLink, reasonOf } from '../job-list/job-cells';
import { STANDINGS } from '../job-list/standings';
import { jobsQuery } from './period';

interface Props {
  statistics: Statistics;
  standing: Standing;
  most: number;
  none?: string;
}

/** The newest programs of one standing, each with its reason. */
export function ProgramsCard({ statistics, standing, most, none }: Props): ReactNode {
  const page = useQuery(liveQueries.jobs(jobsQuery(statistics, { standing, limit: String(most) })));
  const count = statistics.total.programs[standing];
  if (count === 0 && !none) return null;
  const all = count > most && (
    <Link to={`/jobs?${jobsQuery(statistics, { standing })}`}>
      All {count.toLocaleString('en')}
    </Link>
  );
  return (
    <Card title={STANDINGS[standing].label} note={all} flush>
      <Loaded query={page} subject="the programs">
        {({ data }) =>
          data.length === 0 ? (
            <p className={rows.none}>{none}</p>
          ) : (
            <ul className={rows.rows}>
              {data.map((job) => {
                const time = standing === 'cleared' && formatDuration(job.machiningTimeS ?? 0);
                return (
                  <li key={job.id}>
                    <div>
                      <JobLink job={job} />
                      <span className={rows.detail}>
                        {[job.externalId, job.machine?.name, time].filter(Boolean).join(' · ')}
                      </span>
                    </div>
                    <JobBadges job={job} />
                    {standing !== 'cleared' && <p>{reasonOf(job)}</p>}
                  </li>
                );
              })}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}
