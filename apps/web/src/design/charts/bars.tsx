import type { Key, ReactNode } from 'react';
import styles from './charts.module.css';
import { Fill } from './legend';
import { type Series, totalOf } from './series';

interface BarProps<Row> {
  series: readonly Series<Row>[];
  row: Row;
  format: (value: number) => string;
  /** The value that fills the width. By default the row's total, or in a list the greatest. */
  scale?: number;
}

/** The parts of a whole, side by side. */
export function StackedBar<Row>({ series, row, format, scale }: BarProps<Row>): ReactNode {
  const parts = series.filter(({ valueOf }) => valueOf(row) > 0);
  const whole = scale ?? totalOf(series, row);
  const words = parts.map(({ label, valueOf }) => `${label}: ${format(valueOf(row))}`).join(', ');
  return (
    <span className={styles.bar} role="img" aria-label={words || 'Nothing'} title={words}>
      {parts.map((part) => (
        <Fill
          key={part.label}
          series={part}
          style={{ width: `${(100 * part.valueOf(row)) / whole}%` }}
        />
      ))}
    </span>
  );
}

interface ListProps<Row> extends Omit<BarProps<Row>, 'row'> {
  label: string;
  rows: readonly Row[];
  keyOf: (row: Row) => Key;
  nameOf: (row: Row) => ReactNode;
}

/** A ranking. Names and totals are text, so they wrap, link and are read aloud. */
export function BarList<Row>({
  label,
  rows,
  keyOf,
  nameOf,
  series,
  format,
  scale = Math.max(...rows.map((row) => totalOf(series, row))),
}: ListProps<Row>): ReactNode {
  return (
    <ol className={styles.ranking} aria-label={label}>
      {rows.map((row) => (
        <li key={keyOf(row)}>
          <span>{nameOf(row)}</span>
          <span className={styles.total}>{format(totalOf(series, row))}</span>
          <StackedBar {...{ series, row, format, scale }} />
        </li>
      ))}
    </ol>
  );
}
