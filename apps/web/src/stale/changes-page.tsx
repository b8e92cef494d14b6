import type { BatchChanges } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { liveQueries, useLiveQueue } from '../api/live';
import { BatchProgress, BatchState } from '../batches/batch-rows';
import { SkippedFiles } from '../batches/skipped-files';
import { FindingChange, VerdictChange, timeChange } from '../compare/change-marks';
import { ButtonLink } from '../design/button';
import { Card } from '../design/card';
import { PageHeader } from '../design/page-header';
import rows from '../design/rows.module.css';
import { Loaded } from '../design/states';
import { formatCount, formatDuration, formatMoment } from '../format/quantities';
import { Badge } from '../outcome/badge';
import { OUTCOMES } from '../outcome/outcomes';
import styles from './stale.module.css';

type Rerun = BatchChanges['jobs'][number];

const lacksSignOff = ({ change, verdict, signedOff }: Rerun): boolean =>
  Boolean(change?.signedOffBeforeBy) && verdict !== 'pass' && !signedOff;

/** In the order shown. A job belongs to the first that fits. */
const GROUPS: Record<string, (job: Rerun) => boolean> = {
  'Another verdict': ({ change }) => change?.changed.includes('verdict') ?? false,
  'To sign off again': lacksSignOff,
  'Other findings or time': ({ change }) => Boolean(change?.changed.length),
  'Still to run': ({ status }) => status === 'queued' || status === 'running',
  'Not compared': ({ change }) => change === null,
  Unchanged: () => true,
};

const groupOf = (job: Rerun): string | undefined =>
  Object.keys(GROUPS).find((title) => GROUPS[title](job));

export function ChangesPage(): ReactNode {
  useLiveQueue();
  const { id = '' } = useParams();
  return (
    <Loaded query={useQuery(liveQueries.batchChanges(id))} subject="the re-check">
      {(changes) => <Changes {...changes} />}
    </Loaded>
  );
}

function Changes({ batch, jobs, skipped }: BatchChanges): ReactNode {
  const changed = jobs.filter(({ change }) => change?.changed.length).length;
  const result = changed === 0 ? 'No result changed' : `${formatCount(changed, 'result')} changed`;
  return (
    <>
      <PageHeader
        title={batch.name}
        detail={[batch.submittedBy, formatMoment(batch.createdAt)].filter(Boolean).join(' · ')}
        actions={<ButtonLink to={`/batches/${batch.id}`}>Open as a batch</ButtonLink>}
      />
      <Card
        title={batch.finishedAt ? result : `${result} so far`}
        note={<BatchState batch={batch} />}
      >
        <BatchProgress batch={batch} />
      </Card>
      {Object.keys(GROUPS).map((title) => {
        const own = jobs.filter((job) => groupOf(job) === title);
        return (
          own.length > 0 && (
            <Card key={title} title={title} note={formatCount(own.length, 'program')} flush>
              <ul className={rows.rows}>
                {own.map((job) => (
                  <RerunRow key={job.id} job={job} />
                ))}
              </ul>
            </Card>
          )
        );
      })}
      <SkippedFiles title="Not run again" skipped={skipped} />
    </>
  );
}

function RerunRow({ job }: { job: Rerun }): ReactNode {
  const { change, verdict, status, machiningTimeS } = job;
  const time =
    machiningTimeS !== null &&
    (change?.changed.includes('time')
      ? `${formatDuration(machiningTimeS)} (${timeChange(change.machiningTimeBeforeS, machiningTimeS)})`
      : formatDuration(machiningTimeS));
  const isCompared = change?.changed.length && !lacksSignOff(job);
  return (
    <li>
      <div>
        <Link to={`/jobs/${job.id}${isCompared ? '/compare' : ''}`} className={rows.link}>
          {job.main}
        </Link>
        <span className={rows.detail}>
          {[job.machineName, time, job.failureReason].filter(Boolean).join(' · ')}
        </span>
      </div>
      {change && verdict ? (
        <VerdictChange before={change.verdictBefore} after={verdict} />
      ) : (
        <Badge mark={OUTCOMES[status === 'done' ? (verdict ?? 'failed') : status]} />
      )}
      <div className={styles.notes}>
        {lacksSignOff(job) && (
          <p>The sign-off by {change?.signedOffBeforeBy} stays with the earlier job.</p>
        )}
        {(['came', 'went', 'altered'] as const).flatMap((way) =>
          change?.[way].map((finding, index) => (
            <FindingChange key={`${way} ${index}`} way={way} finding={finding} />
          )),
        )}
      </div>
    </li>
  );
}
