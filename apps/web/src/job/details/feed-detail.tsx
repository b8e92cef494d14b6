import { SLOW_REASONS, type SlowBlocks } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Card } from '../../design/card';
import { type Column, Table } from '../../design/table';
import { formatDuration } from '../../format/quantities';
import { useUnits } from '../../format/use-units';
import { Jump } from '../jump';
import type { Review } from '../review';
import { stretchOf } from '../wording';
import { FeedChart } from './feed-chart';

export function FeedDetail({ review }: { review: Review }): ReactNode {
  const { replay, report } = review;
  const { formatFeed, feedUnit } = useUnits();
  const columns: Column<SlowBlocks>[] = [
    {
      heading: 'Where',
      cell: (slow) => (
        <Jump review={review} to={{ kind: 'line', file: slow.file, line: slow.line }}>
          {stretchOf(slow)}
        </Jump>
      ),
    },
    { heading: 'Why', cell: ({ reason }) => SLOW_REASONS[reason] },
    {
      heading: 'Programmed',
      numeric: true,
      secondary: true,
      cell: (slow) => formatFeed(slow.programmedFeed),
    },
    {
      heading: 'Reached',
      numeric: true,
      secondary: true,
      cell: (slow) => formatFeed(slow.achievedFeed),
    },
    { heading: 'Lost', numeric: true, cell: ({ lostS }) => formatDuration(lostS) },
  ];
  return (
    <>
      <Card title="Feed along the run" note={feedUnit}>
        {replay.status === 'ready' ? (
          <FeedChart
            player={replay.player}
            onSeek={(timeS) => review.reveal({ kind: 'run', timeS })}
          />
        ) : (
          <p className="muted">
            The chart comes from the replay.{' '}
            {replay.status === 'loading' ? 'It is being prepared…' : replay.reason}
          </p>
        )}
      </Card>
      {report.time.slowBlocks.length > 0 && (
        <Card title="Slow blocks" note="Furthest short of the programmed feed" flush>
          <Table
            label="Slow blocks"
            columns={columns}
            rows={report.time.slowBlocks}
            keyOf={(_row, at) => at}
          />
        </Card>
      )}
    </>
  );
}
