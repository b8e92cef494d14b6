import {
  FITTED_QUANTITIES,
  type Fit,
  type FittedQuantity,
  type FittedValue,
} from '@proveout/contracts';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '../design/card';
import { type Column, Table } from '../design/table';
import styles from './calibration.module.css';
import { formatMiss } from './misses';

const percent = (value: number): string => `${value.toFixed(1)}%`;

const FIGURES = [
  { key: 'meanPercent', label: 'Mean error', format: percent },
  { key: 'worstPercent', label: 'Worst run', format: percent },
  { key: 'biasPercent', label: 'Bias', format: formatMiss },
] as const;

export function FitErrors({ errors }: { errors: NonNullable<Fit['errors']> }): ReactNode {
  return (
    <Card title="Before and after">
      <dl className={styles.figures}>
        {FIGURES.map(({ key, label, format }) => (
          <div key={key}>
            <dt>{label}</dt>
            <dd>
              <span className="muted">{format(errors.before[key])}</span>
              <ArrowRight size={16} role="img" aria-label="becomes" />
              <strong>{format(errors.after[key])}</strong>
            </dd>
          </div>
        ))}
      </dl>
      <p className={styles.footnote}>
        Each program is predicted by a fit that saw none of its runs. Outliers are not counted. A
        negative bias means quotes that are too short.
      </p>
    </Card>
  );
}

/** A factor on the axes reads best as a share of what the profile says. */
function amount(quantity: FittedQuantity, ...values: number[]): string {
  const { unit } = FITTED_QUANTITIES[quantity];
  if (unit === '×') return `${values.map((factor) => Math.round(factor * 100)).join(' to ')}%`;
  return `${values.join(' to ')} ${unit}`;
}

const COLUMNS: Column<FittedValue>[] = [
  { heading: 'Value', cell: ({ quantity }) => FITTED_QUANTITIES[quantity].label },
  {
    heading: 'Before',
    numeric: true,
    cell: ({ quantity, before }) => <span className="muted">{amount(quantity, before)}</span>,
  },
  {
    heading: 'Fitted',
    numeric: true,
    cell: ({ quantity, before, after }) =>
      after === before ? (
        <span className="muted">stays</span>
      ) : (
        <strong>{amount(quantity, after)}</strong>
      ),
  },
  {
    heading: 'Likely range',
    numeric: true,
    secondary: true,
    cell: ({ quantity, likely }) => (
      <span className="muted">
        {likely ? amount(quantity, likely.from, likely.to) : 'not shown by these runs'}
      </span>
    ),
  },
];

export function FitValues({ values }: { values: readonly FittedValue[] }): ReactNode {
  return (
    <Card title="What changes" note="Shares are of every axis" flush>
      <Table
        label="Fitted values"
        columns={COLUMNS}
        rows={values}
        keyOf={({ quantity }) => quantity}
      />
    </Card>
  );
}
