import type { Job } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { jobQueries } from '../api/jobs';
import { ApiError } from '../api/request';
import { Loaded } from '../design/states';
import { MissingPage } from '../shell/dead-ends';
import { JobHeader } from './job-header';
import { ReportView } from './report-view';
import { UnjudgedJob } from './unjudged-job';

export function JobPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useQuery(jobQueries.one(id));
  if (query.error instanceof ApiError && query.error.status === 404) return <MissingPage />;
  return (
    <Loaded query={query} subject="the job">
      {(job) =>
        job.status === 'done' ? (
          <JudgedJob key={id} job={job} />
        ) : (
          <UnjudgedJob key={id} job={job} />
        )
      }
    </Loaded>
  );
}

function JudgedJob({ job }: { job: Job }): ReactNode {
  const query = useQuery(jobQueries.report(job.id));
  return (
    <>
      <JobHeader job={job} />
      <Loaded query={query} subject="the report">
        {(report) => <ReportView job={job} report={report} />}
      </Loaded>
    </>
  );
}
