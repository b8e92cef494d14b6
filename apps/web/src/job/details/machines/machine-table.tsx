import type { ComparedMachine, Finding, MachineFit, ObstacleKind } from '@proveout/contracts';
import { useMutation } from '@tanstack/react-query';
import { Check, CircleHelp, Play, X, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { Button } from '../../../design/button';
import { type Column, Table } from '../../../design/table';
import { toast } from '../../../design/toast';
import { formatDuration } from '../../../format/quantities';
import { useUnits } from '../../../format/use-units';
import { Badge } from '../../../outcome/badge';
import { type Mark, OUTCOMES } from '../../../outcome/outcomes';
import { useCan, WHY_NOT } from '../../../session/use-can';
import { rerunJob } from '../../job-requests';
import { Jump } from '../../jump';
import type { Review } from '../../review';
import { placeOf } from '../../wording';
import styles from './machines.module.css';

const FITS: Record<MachineFit, Mark> = {
  fits: { label: 'Fits', icon: Check, tone: 'good' },
  unproven: { label: 'Unproven', icon: CircleHelp, tone: 'unknown' },
  unfit: { label: 'Does not fit', icon: X, tone: 'danger' },
};

const QUICKEST: Mark = { label: 'Quickest', icon: Zap, tone: 'busy' };

const OBSTACLES: Record<ObstacleKind, string> = {
  travel: 'Travel',
  axes: 'Axes',
  control: 'Control',
  spindle: 'Spindle',
  collision: 'Collision',
  program: 'Program',
  unproven: 'Not simulated',
};

interface Props {
  review: Review;
  rows: readonly ComparedMachine[];
}

export function MachineTable({ review, rows }: Props): ReactNode {
  const navigate = useNavigate();
  const maySubmit = useCan('submit');
  const run = useMutation({
    mutationFn: ({ rerun }: ComparedMachine) => rerunJob(review.job.id, rerun),
    onSuccess: ({ id }) => navigate(`/jobs/${id}`),
    onError: ({ message }) => toast(message, 'danger'),
  });
  const leastS = rows.find(({ quickest }) => quickest)?.timeS;
  const columns: Column<ComparedMachine>[] = [
    { heading: 'Machine', cell: (row) => <Name row={row} /> },
    { heading: 'Fit', cell: (row) => <Reasons review={review} row={row} /> },
    { heading: 'Verdict', nowrap: true, cell: ({ verdict }) => <Badge mark={OUTCOMES[verdict]} /> },
    { heading: 'Time', numeric: true, cell: (row) => <Time row={row} leastS={leastS} /> },
    {
      heading: 'Actions',
      actions: true,
      nowrap: true,
      cell: (row) => (
        <Button
          variant="quiet"
          icon={Play}
          aria-label={`Verify on ${row.name}`}
          title={maySubmit ? 'Makes a job for this machine' : WHY_NOT.submit}
          disabled={!maySubmit || run.isPending}
          onClick={() => run.mutate(row)}
        >
          Verify
        </Button>
      ),
    },
  ];
  return (
    <div className={styles.table}>
      <Table label="Machines" columns={columns} rows={rows} keyOf={(_, index) => index} />
    </div>
  );
}

function Name({ row: { name, version, outdated, datum } }: { row: ComparedMachine }): ReactNode {
  const { formatPosition } = useUnits();
  return (
    <>
      <strong>{name}</strong>
      <p className={styles.note}>
        {version === null ? 'Built in' : `Version ${version}`}
        {datum && `, datum ${formatPosition(datum)}`}
      </p>
      {outdated && (
        <p className={styles.outdated} data-tone="caution">
          The profile or Proveout has changed since. Compare again.
        </p>
      )}
    </>
  );
}

/** The first of each kind of obstacle; where there is none, the first warning. */
function Reasons({ review, row }: { review: Review; row: ComparedMachine }): ReactNode {
  const { fit, quickest, obstacles, findings, caveats } = row;
  const byKind = new Map<string, Finding[]>();
  for (const { kind, finding } of obstacles) {
    byKind.set(OBSTACLES[kind], [...(byKind.get(OBSTACLES[kind]) ?? []), findings[finding]]);
  }
  const warnings = findings.filter(({ severity }) => severity === 'warning');
  if (fit === 'fits' && warnings.length > 0) byKind.set('Warning', warnings);
  return (
    <div className={styles.reasons}>
      <div className={styles.badges}>
        <Badge mark={FITS[fit]} />
        {quickest && <Badge mark={QUICKEST} />}
      </div>
      {[...byKind].map(([title, [first, ...more]]) => (
        <p key={title}>
          <strong>{title}</strong> at <Place review={review} finding={first} />: {first.message}
          {more.length > 0 && <span className="muted"> And {more.length} more.</span>}
        </p>
      ))}
      {fit !== 'unfit' && caveats.length > 0 && <p className={styles.note}>{caveats.join(' ')}</p>}
    </div>
  );
}

/** On another machine a program may branch into a file that this job's run never opened. */
function Place({ review, finding }: { review: Review; finding: Finding }): ReactNode {
  const { file, line } = finding;
  if (!review.report.inputs.some(({ name }) => name === file)) return placeOf(finding);
  return (
    <Jump review={review} to={{ kind: 'line', file, line }}>
      {placeOf(finding)}
    </Jump>
  );
}

function Time({ row, leastS }: { row: ComparedMachine; leastS?: number }): ReactNode {
  const { fit, timeS, quickest } = row;
  if (fit !== 'fits') return <span className="muted">{formatDuration(timeS)}</span>;
  return (
    <>
      <strong>{formatDuration(timeS)}</strong>
      {!quickest && leastS !== undefined && (
        <p className={styles.note}>+{formatDuration(timeS - leastS)}</p>
      )}
    </>
  );
}
