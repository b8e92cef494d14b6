import type { Comparison, JobComparison, ValueChange } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Card } from '../design/card';
import { type Column, Table } from '../design/table';
import { formatCount, formatDuration } from '../format/quantities';
import { useUnits } from '../format/use-units';
import { STANDINGS } from '../job-list/standings';
import { Badge } from '../outcome/badge';
import { FindingChange, VerdictChange, timeChange } from './change-marks';
import styles from './compare.module.css';

const MOST_VALUES = 200;

export function Headline({ comparison }: { comparison: JobComparison }): ReactNode {
  const { formatVolume } = useUnits();
  const { verdict, timeS, removedMm3, findings, jobs } = comparison;
  const volume = (mm3: number | null): string => (mm3 === null ? 'unknown' : formatVolume(mm3));
  const figures: [name: string, value: ReactNode, note: ReactNode][] = [
    [
      'Verdict',
      <VerdictChange {...verdict} />,
      jobs.after.stale.length > 0 && <Badge mark={STANDINGS.stale} />,
    ],
    [
      'Findings',
      `${findings.came.length} new, ${findings.went.length} gone`,
      `${findings.altered.length} altered, ${findings.unchanged} the same`,
    ],
    ['Machining time', formatDuration(timeS.after), timeChange(timeS.before, timeS.after)],
    ['Removed', volume(removedMm3.after), `was ${volume(removedMm3.before)}`],
  ];
  return (
    <dl className={styles.headline}>
      {figures.map(([name, value, note]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
          <dd>{note}</dd>
        </div>
      ))}
    </dl>
  );
}

export function FindingsCard({ findings }: Pick<Comparison, 'findings'>): ReactNode {
  const { came, went, altered } = findings;
  if (came.length + went.length + altered.length === 0) return null;
  return (
    <Card title="Findings">
      {came.map((finding, index) => (
        <FindingChange key={index} way="came" finding={finding} />
      ))}
      {altered.map(({ before, after }, index) => (
        <FindingChange key={index} way="altered" finding={after}>
          <p className="muted">
            {before.count !== after.count &&
              `Now ${formatCount(after.count, 'time')}, was ${before.count}. `}
            Before ({before.severity}): {before.message}
          </p>
        </FindingChange>
      ))}
      {went.map((finding, index) => (
        <FindingChange key={index} way="went" finding={finding} />
      ))}
    </Card>
  );
}

const shownTime = (timeS: number | null): string | null =>
  timeS === null ? null : formatDuration(timeS);

const TIME_COLUMNS: Column<Comparison['tools'][number]>[] = [
  { heading: 'Tool', cell: ({ tool }) => tool },
  { heading: 'Before', numeric: true, cell: ({ timeS }) => shownTime(timeS.before) },
  { heading: 'After', numeric: true, cell: ({ timeS }) => shownTime(timeS.after) },
  {
    heading: 'Change',
    numeric: true,
    cell: ({ timeS }) => timeChange(timeS.before ?? 0, timeS.after ?? 0),
  },
];

export function TimeCard({ comparison: { tools, timeS } }: { comparison: Comparison }): ReactNode {
  return (
    <Card title="Time by tool" flush>
      <Table
        label="Time by tool"
        columns={TIME_COLUMNS}
        rows={[...tools, { tool: 'In all', timeS }]}
        keyOf={(_, index) => index}
      />
    </Card>
  );
}

const VALUE_COLUMNS: Column<ValueChange>[] = [
  { heading: 'Field', cell: ({ path }) => <code>{path}</code> },
  { heading: 'Before', cell: ({ before }) => before },
  { heading: 'After', cell: ({ after }) => after },
];

export function ValuesCard({ comparison }: { comparison: Comparison }): ReactNode {
  const { engine } = comparison;
  const changes = [
    ...(engine.before === engine.after ? [] : [{ path: 'engine', ...engine }]),
    ...(['machine', 'setup'] as const).flatMap((part) =>
      comparison[part].map((change) => ({ ...change, path: `${part}.${change.path}` })),
    ),
  ];
  if (changes.length === 0) return <p className="muted">The machine and the setup are the same.</p>;
  const cut = changes.length > MOST_VALUES ? `The first ${MOST_VALUES} of ${changes.length}. ` : '';
  return (
    <Card title="Machine and setup" note={`${cut}As in their files: lengths in mm`} flush>
      <div className={styles.values}>
        <Table
          label="Machine and setup"
          columns={VALUE_COLUMNS}
          rows={changes.slice(0, MOST_VALUES)}
          keyOf={({ path }) => path}
        />
      </div>
    </Card>
  );
}
