import {
  FINDING_CODES,
  type CodeDefinition,
  type Statistics,
  type Tally,
} from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Card } from '../design/card';
import { BarList, ColumnChart, Legend, type Series, totalOf } from '../design/charts';
import rows from '../design/rows.module.css';
import { formatCount, formatDay, formatDuration } from '../format/quantities';
import { STANDINGS } from '../job-list/standings';
import { jobsQuery } from './period';

const MOST_FAULTS = 6;

const TIME_SERIES = (['cleared', 'review', 'stale', 'blocked'] as const).map(
  (standing): Series<Tally> => ({
    label: STANDINGS[standing].label,
    colour: `var(--fill-${STANDINGS[standing].tone})`,
    hatched: standing === 'blocked',
    valueOf: ({ machiningTimeS }) => machiningTimeS[standing],
  }),
);

const FAULT_SERIES: Series<Statistics['faults'][number]>[] = [
  { label: 'Found in', colour: 'var(--series-1)', valueOf: ({ programs }) => programs },
];

// A job outlives the list of codes that it was judged with.
const CODES: Partial<Record<string, CodeDefinition>> = FINDING_CODES;

interface Props {
  statistics: Statistics;
}

export function HoursByDay({ statistics: { days, total } }: Props): ReactNode {
  const peakS = Math.max(...days.map((day) => totalOf(TIME_SERIES, day)));
  return (
    <Card
      title="Machine hours by day"
      note={`${formatDuration(totalOf(TIME_SERIES, total))} in all`}
    >
      <ColumnChart
        label="Machining time by the day of submission"
        rowHeading="Day"
        rows={days}
        series={TIME_SERIES}
        nameOf={({ day }) => formatDay(day)}
        format={formatDuration}
        axisUnit={peakS < 7200 ? { size: 60, symbol: 'min' } : { size: 3600, symbol: 'h' }}
      />
    </Card>
  );
}

export function HoursByMachine({ statistics }: Props): ReactNode {
  return (
    <Card title="Hours by machine">
      <Legend series={TIME_SERIES} />
      <BarList
        label="Machines"
        rows={statistics.machines}
        series={TIME_SERIES}
        format={formatDuration}
        keyOf={({ id, name }) => id ?? name ?? ''}
        nameOf={({ id, name }) =>
          name === null ? (
            'No machine named'
          ) : (
            <Link to={`/jobs?${jobsQuery(statistics, { machine: id ?? name })}`}>{name}</Link>
          )
        }
      />
    </Card>
  );
}

export function CommonestFaults({ statistics }: Props): ReactNode {
  const faults = statistics.faults.slice(0, MOST_FAULTS);
  return (
    <Card title="Commonest faults">
      {faults.length === 0 ? (
        <p className={rows.none}>No program of this period has an error or a warning.</p>
      ) : (
        <BarList
          label="Faults"
          rows={faults}
          series={FAULT_SERIES}
          format={(programs) => formatCount(programs, 'program')}
          keyOf={({ code }) => code}
          nameOf={({ code }) => (
            <>
              <Link to={`/jobs?${jobsQuery(statistics, { fault: code })}`}>
                {code[0].toUpperCase() + code.slice(1).replaceAll('-', ' ')}
              </Link>
              <span className={rows.detail}>{CODES[code]?.cause}</span>
            </>
          )}
        />
      )}
    </Card>
  );
}
