import type { BatchSummary, Queue } from '@proveout/contracts';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { liveQueries } from '../api/live';
import { BatchRows } from '../batches/batch-rows';
import { Card } from '../design/card';
import rows from '../design/rows.module.css';
import { Loaded } from '../design/states';
import { formatMoment } from '../format/quantities';
import styles from './overview.module.css';

const MOST_BATCHES = 4;

export function NightCard({ since }: { since: string }): ReactNode {
  const page = useQuery(liveQueries.batches({ limit: '30' }));
  const isRecent = ({ finishedAt }: BatchSummary): boolean => !finishedAt || finishedAt >= since;
  const recent = page.data?.data.filter(isRecent) ?? [];
  const more = recent.length > MOST_BATCHES ? 'More batches' : 'All batches';
  return (
    <Card title="Batches since last night" note={<Link to="/batches">{more}</Link>} flush>
      <Loaded query={page} subject="the batches">
        {() =>
          recent.length > 0 ? (
            <BatchRows batches={recent.slice(0, MOST_BATCHES)} />
          ) : (
            <p className={rows.none}>No batch has run since {formatMoment(since)}.</p>
          )
        }
      </Loaded>
    </Card>
  );
}

export function QueueCard({ queue }: { queue: UseQueryResult<Queue> }): ReactNode {
  const nextStartAt = queue.data?.nextStartAt;
  return (
    <Card title="Queue" note={nextStartAt && `The night starts ${formatMoment(nextStartAt)}`} flush>
      <Loaded query={queue} subject="the queue">
        {({ running, queued, overnight }) => (
          <dl className={styles.queue}>
            {Object.entries({ Running: running, Waiting: queued, Overnight: overnight }).map(
              ([name, count]) => (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{count.toLocaleString('en')}</dd>
                </div>
              ),
            )}
          </dl>
        )}
      </Loaded>
    </Card>
  );
}
