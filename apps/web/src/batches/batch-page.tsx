import type { Batch } from '@proveout/contracts';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { Ban } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useParams } from 'react-router';
import { LIVE, batchPath, liveQueries, useLiveQueue } from '../api/live';
import { request } from '../api/request';
import { Button } from '../design/button';
import { Card } from '../design/card';
import { ConfirmDialog } from '../design/dialog';
import { PageHeader } from '../design/page-header';
import { Pager } from '../design/pager';
import rows from '../design/rows.module.css';
import { Loaded } from '../design/states';
import { formatCount, formatDuration, formatMoment } from '../format/quantities';
import { useJobSearch } from '../job-list/job-search';
import { JobTable } from '../job-list/job-table';
import { useCan } from '../session/use-can';
import { BatchExports } from './batch-exports';
import { BatchProgress, BatchState } from './batch-rows';
import { SkippedFiles } from './skipped-files';

export function BatchPage(): ReactNode {
  useLiveQueue();
  const { id = '' } = useParams();
  return (
    <Loaded query={useQuery(liveQueries.batch(id))} subject="the batch">
      {(batch) => <BatchView batch={batch} />}
    </Loaded>
  );
}

function BatchView({ batch }: { batch: Batch }): ReactNode {
  const { id, name, externalId, submittedBy, createdAt, finishedAt, skipped } = batch;
  const jobs = useQuery(liveQueries.jobs(useJobSearch({ batchId: id }).pageQuery));
  const labels = Object.entries(batch.labels).map((label) => label.join(': '));
  const facts = [externalId, ...labels, submittedBy, formatMoment(createdAt)];
  return (
    <>
      <PageHeader
        title={name}
        detail={facts.filter(Boolean).join(' · ')}
        actions={<BatchExports batch={batch} />}
      />
      <Card
        title={finishedAt ? `Finished ${formatMoment(finishedAt)}` : 'In progress'}
        note={<BatchState batch={batch} />}
      >
        <BatchProgress batch={batch} />
        {batch.machiningTimeS > 0 && (
          <p className="muted">
            Machining time of the programs with a verdict: {formatDuration(batch.machiningTimeS)}
          </p>
        )}
        {batch.jobs.some(({ rerunOf }) => rerunOf) && (
          <p>
            <Link to={`/batches/${id}/changes`}>What changed since the earlier jobs</Link>
          </p>
        )}
        {!finishedAt && <CancelBatch batch={batch} />}
      </Card>
      <Card title="Jobs" note={<Link to={`/jobs?batchId=${id}`}>Search and filter</Link>} flush>
        <Loaded query={jobs} subject="the jobs">
          {({ data }) =>
            data.length > 0 ? (
              <JobTable jobs={data} />
            ) : (
              <p className={rows.none}>Its jobs have been deleted.</p>
            )
          }
        </Loaded>
      </Card>
      <Pager nextCursor={jobs.isPlaceholderData ? null : jobs.data?.nextCursor} />
      <SkippedFiles title="Skipped files" note="These were not checked" skipped={skipped} />
    </>
  );
}

function CancelBatch({ batch: { id, statuses } }: { batch: Batch }): ReactNode {
  const client = useQueryClient();
  const [asking, setAsking] = useState(false);
  if (!useCan('submit')) return null;
  async function cancel(): Promise<void> {
    await request(`${batchPath(id)}/cancel`, { method: 'POST' });
    await client.invalidateQueries({ queryKey: [LIVE] });
  }
  return (
    <div>
      <Button icon={Ban} onClick={() => setAsking(true)}>
        Cancel the rest
      </Button>
      {asking && (
        <ConfirmDialog
          title="Cancel the rest of this batch?"
          action="Stop the jobs"
          danger
          onConfirm={cancel}
          onClose={() => setAsking(false)}
        >
          <p>
            {formatCount(statuses.queued + statuses.running, 'program')} will not be checked. Jobs
            that have ended keep their results.
          </p>
        </ConfirmDialog>
      )}
    </div>
  );
}
