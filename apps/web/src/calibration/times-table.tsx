import type { ActualTime } from '@proveout/contracts';
import { useInfiniteQuery } from '@tanstack/react-query';
import { Timer, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { Button, IconButton } from '../design/button';
import { ConfirmDialog } from '../design/dialog';
import { Empty, Loaded } from '../design/states';
import { type Column, Table } from '../design/table';
import { formatDuration, formatMoment } from '../format/quantities';
import { useCan } from '../session/use-can';
import { actualTimesQuery, withdrawTime } from './calibration-api';
import styles from './calibration.module.css';
import { formatMiss, missPercent } from './misses';

interface Props {
  owner: 'jobs' | 'machines';
  id: string;
  /** What to do while there are none. */
  children: ReactNode;
}

const PROGRAM: Column<ActualTime> = {
  heading: 'Program',
  cell: ({ jobId, main }) => <Link to={`/jobs/${jobId}?tab=actual`}>{main}</Link>,
};

const COLUMNS: Column<ActualTime>[] = [
  { heading: 'Actual', numeric: true, cell: ({ actualS }) => formatDuration(actualS) },
  {
    heading: 'Predicted',
    numeric: true,
    secondary: true,
    cell: ({ predictedS }) => formatDuration(predictedS),
  },
  {
    heading: 'Off by',
    numeric: true,
    cell: ({ predictedS, actualS }) => formatMiss(missPercent(predictedS, actualS)),
  },
  {
    heading: 'Note',
    secondary: true,
    cell: ({ externalId, note }) => [externalId, note].filter(Boolean).join(' · ') || null,
  },
  {
    heading: 'Recorded',
    secondary: true,
    cell: ({ createdAt, recordedBy }) => (
      <span className="muted">
        {formatMoment(createdAt)} · {recordedBy}
      </span>
    ),
  },
];

/** The actual times of one job, or of all jobs on a machine, newest first. */
export function TimesTable({ owner, id, children }: Props): ReactNode {
  const times = useInfiniteQuery(actualTimesQuery(owner, id));
  const mayWithdraw = useCan('submit');
  const [leaving, setLeaving] = useState<ActualTime>();
  const withdraw: Column<ActualTime> = {
    heading: 'Actions',
    actions: true,
    cell: (time) => (
      <IconButton
        icon={Trash2}
        label={`Withdraw ${formatDuration(time.actualS)}`}
        onClick={() => setLeaving(time)}
      />
    ),
  };
  const columns = [
    ...(owner === 'machines' ? [PROGRAM] : []),
    ...COLUMNS,
    ...(mayWithdraw ? [withdraw] : []),
  ];
  return (
    <>
      <Loaded query={times} subject="the actual times">
        {({ pages }) => {
          const rows = pages.flatMap(({ data }) => data);
          if (rows.length > 0)
            return (
              <Table label="Actual times" columns={columns} rows={rows} keyOf={(row) => row.id} />
            );
          return (
            <Empty icon={Timer} title="No run is timed yet" action={null}>
              {children}
            </Empty>
          );
        }}
      </Loaded>
      {times.hasNextPage && (
        <div className={styles.more}>
          <Button disabled={times.isFetchingNextPage} onClick={() => void times.fetchNextPage()}>
            Show earlier times
          </Button>
        </div>
      )}
      {leaving && (
        <ConfirmDialog
          title={`Withdraw ${formatDuration(leaving.actualS)}?`}
          action="Withdraw"
          danger
          onConfirm={() => withdrawTime(leaving)}
          onClose={() => setLeaving(undefined)}
        >
          <p>Later fits will not use it. A profile that is already accepted stays as it is.</p>
        </ConfirmDialog>
      )}
    </>
  );
}
