import { useQuery } from '@tanstack/react-query';
import { Inbox, ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import { download } from '../api/download';
import { liveQueries, useLiveQueue, withSearch } from '../api/live';
import { useJobPicking } from '../compare/job-picking';
import { Actions } from '../design/actions';
import { ButtonLink } from '../design/button';
import { Card } from '../design/card';
import { ExportMenu } from '../design/export-menu';
import { PageHeader } from '../design/page-header';
import { Pager } from '../design/pager';
import { Empty, Loaded } from '../design/states';
import { useCan } from '../session/use-can';
import { FilterBar } from './filter-bar';
import { useJobSearch } from './job-search';
import { JobTable } from './job-table';

export function JobListPage(): ReactNode {
  useLiveQueue();
  const { filters, wholeQuery, pageQuery } = useJobSearch();
  const page = useQuery(liveQueries.jobs(pageQuery));
  const picking = useJobPicking();
  const save = (): Promise<void> => download('jobs.csv', withSearch('/v1/jobs/export', wholeQuery));
  const none = filters.length > 0 || pageQuery.has('cursor') ? <NoMatch /> : <NoJobs />;
  return (
    <>
      <PageHeader
        title="Jobs"
        actions={
          <Actions>
            {picking.button}
            <ExportMenu exports={[{ label: 'Every job of this list (CSV)', save }]} />
          </Actions>
        }
      />
      <FilterBar />
      {picking.notice}
      <Card flush>
        <Loaded query={page} subject="the jobs">
          {({ data }) => (data.length > 0 ? <JobTable jobs={data} lead={picking.column} /> : none)}
        </Loaded>
      </Card>
      <Pager nextCursor={page.isPlaceholderData ? null : page.data?.nextCursor} />
    </>
  );
}

function NoMatch(): ReactNode {
  return (
    <Empty
      icon={ListFilter}
      title="No job matches"
      action={<ButtonLink to="/jobs">Show all jobs</ButtonLink>}
    >
      A job shows here as soon as it fits these filters.
    </Empty>
  );
}

function NoJobs(): ReactNode {
  const upload = useCan('submit') && <ButtonLink to="/new">Upload the first program</ButtonLink>;
  return (
    <Empty icon={Inbox} title="No jobs yet" action={upload}>
      Each uploaded Klartext program gets a verdict, a machining time and pictures of the part.
    </Empty>
  );
}
