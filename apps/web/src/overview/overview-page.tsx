import type { Statistics } from '@proveout/contracts';
import { useQuery } from '@tanstack/react-query';
import { CalendarX } from 'lucide-react';
import type { ReactNode } from 'react';
import { download } from '../api/download';
import { liveQueries, useLiveQueue, withSearch } from '../api/live';
import { ButtonLink } from '../design/button';
import { Card } from '../design/card';
import { ExportMenu } from '../design/export-menu';
import { PageHeader } from '../design/page-header';
import { Empty, Loaded } from '../design/states';
import { formatDays } from '../format/quantities';
import { useCan } from '../session/use-can';
import { StaleCard } from '../stale/stale-card';
import { NightCard, QueueCard } from './activity';
import { CommonestFaults, HoursByDay, HoursByMachine } from './charts';
import styles from './overview.module.css';
import { PeriodPicker, jobsQuery, usePeriod } from './period';
import { ProgramsCard } from './programs-card';
import { StandingTiles } from './standing-tiles';

export function OverviewPage(): ReactNode {
  const queue = useLiveQueue();
  const query = useQuery(liveQueries.statistics(usePeriod()));
  const shown = query.data;
  return (
    <>
      <PageHeader
        title="Overview"
        detail={shown ? `${formatDays(shown.from, shown.to)} · ${shown.timeZone}` : '\u00a0'}
        actions={shown && <Exports statistics={shown} />}
      />
      <PeriodPicker shown={shown} />
      <Loaded query={query} subject="the overview">
        {(statistics) => {
          const hasPrograms = statistics.machines.length > 0;
          return (
            <>
              {hasPrograms ? <StandingTiles statistics={statistics} /> : <NoPrograms />}
              <div className={styles.columns}>
                {hasPrograms && (
                  <div className="stack">
                    <ProgramsCard
                      statistics={statistics}
                      standing="blocked"
                      most={4}
                      none="Nothing is blocked."
                    />
                    <StaleCard />
                    <ProgramsCard statistics={statistics} standing="review" most={2} />
                  </div>
                )}
                <div className="stack">
                  {!hasPrograms && <StaleCard />}
                  <NightCard since={statistics.lastNightFrom} />
                  <QueueCard queue={queue} />
                  {hasPrograms && (
                    <ProgramsCard
                      statistics={statistics}
                      standing="cleared"
                      most={5}
                      none="Nothing is cleared yet."
                    />
                  )}
                </div>
              </div>
              {hasPrograms && (
                <>
                  <HoursByDay statistics={statistics} />
                  <div className={styles.columns}>
                    <HoursByMachine statistics={statistics} />
                    <CommonestFaults statistics={statistics} />
                  </div>
                </>
              )}
            </>
          );
        }}
      </Loaded>
    </>
  );
}

function Exports({ statistics }: { statistics: Statistics }): ReactNode {
  const { from, to } = statistics;
  const programsPath = withSearch('/v1/jobs/export', jobsQuery(statistics));
  const hoursPath = withSearch('/v1/statistics', { from, to, format: 'csv' });
  const exports = [
    {
      label: 'Programs and reasons (CSV)',
      save: () => download(`programs ${from} to ${to}.csv`, programsPath),
    },
    {
      label: 'Time by day and machine (CSV)',
      save: () => download(`machine time ${from} to ${to}.csv`, hoursPath),
    },
  ];
  return <ExportMenu exports={exports} />;
}

function NoPrograms(): ReactNode {
  const upload = useCan('submit') && <ButtonLink to="/new">Upload a program</ButtonLink>;
  return (
    <Card flush>
      <Empty icon={CalendarX} title="No programs in this period" action={upload}>
        Choose a longer period. New programs show here as soon as they are uploaded.
      </Empty>
    </Card>
  );
}
