import type { FittedRun } from '@proveout/contracts';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Card } from '../design/card';
import { type Column, Table } from '../design/table';
import { formatDuration } from '../format/quantities';
import styles from './calibration.module.css';
import { formatMiss, missPercent } from './misses';

/** The sound runs of a job, averaged, or one outlier. */
interface Row {
  run: FittedRun;
  count: number;
  actualS: number;
  before: number;
  after: number;
}

function rowsOf(runs: readonly FittedRun[]): Row[] {
  const groups = new Map<string, FittedRun[]>();
  for (const run of runs) {
    const key = run.outlier ? run.id : run.jobId;
    groups.set(key, [...(groups.get(key) ?? []), run]);
  }
  return [...groups.values()].map((group) => {
    const [run] = group;
    const actualS = group.reduce((sum, each) => sum + each.actualS, 0) / group.length;
    const [before, after] = [run.beforeS, run.leftOutS ?? run.beforeS].map((predictedS) =>
      missPercent(predictedS, actualS),
    );
    return { run, count: group.length, actualS, before, after };
  });
}

const COLUMNS: Column<Row>[] = [
  {
    heading: 'Program',
    cell: ({ run }) => <Link to={`/jobs/${run.jobId}?tab=actual`}>{run.program}</Link>,
  },
  { heading: 'Runs', numeric: true, secondary: true, cell: ({ count }) => count },
  {
    heading: 'Actual',
    numeric: true,
    secondary: true,
    cell: ({ actualS }) => formatDuration(actualS),
  },
  {
    heading: 'Predicted',
    numeric: true,
    secondary: true,
    cell: ({ run }) => formatDuration(run.leftOutS ?? run.beforeS),
  },
  {
    heading: 'Before',
    numeric: true,
    cell: ({ before }) => <span className="muted">{formatMiss(before)}</span>,
  },
  {
    heading: 'After',
    numeric: true,
    cell: ({ run, after }) =>
      run.outlier ? (
        <span className={styles.outlier} data-tone="caution">
          <TriangleAlert size={15} /> Outlier
        </span>
      ) : (
        <strong>{formatMiss(after)}</strong>
      ),
  },
];

export function FitRuns({ runs }: { runs: readonly FittedRun[] }): ReactNode {
  const rows = rowsOf(runs);
  const misses = rows.flatMap(({ run, before, after }) => (run.outlier ? [] : [before, after]));
  const reach = 10 * Math.ceil(Math.max(1, ...misses.map(Math.abs)) / 10);
  const plot: Column<Row> = {
    heading: `From −${reach}% to +${reach}%`,
    secondary: true,
    cell: (row) =>
      row.run.outlier ? (
        <span className="muted">A break, or a wrong entry?</span>
      ) : (
        <Shift {...row} reach={reach} />
      ),
  };
  const legend = (
    <span className={styles.legend}>
      <i className={styles.before} /> Before <i className={styles.after} /> After
    </span>
  );
  return (
    <Card title="Predicted against actual" note={legend} flush>
      <Table
        label="Predicted against actual"
        columns={[...COLUMNS, plot]}
        rows={rows}
        keyOf={({ run }) => run.id}
      />
    </Card>
  );
}

/** Both errors on one scale, about a line at zero. */
function Shift({ before, after, reach }: Row & { reach: number }): ReactNode {
  const [from, to] = [before, after].map((percent) => `${50 + (50 * percent) / reach}%`);
  return (
    <svg className={styles.shift} aria-hidden>
      <line x1="50%" x2="50%" y1="-50%" y2="150%" />
      <line x1={from} x2={to} y1="50%" y2="50%" />
      <circle className={styles.before} cx={from} cy="50%" r={4} />
      <circle className={styles.after} cx={to} cy="50%" r={4} />
    </svg>
  );
}
