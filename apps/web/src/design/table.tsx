import type { Key, ReactNode } from 'react';
import styles from './table.module.css';

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => ReactNode;
  numeric?: boolean;
  /** Holds a row's buttons. Its heading is only read out. */
  actions?: boolean;
  nowrap?: boolean;
  /** Left out on a phone. */
  secondary?: boolean;
}

interface Props<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  keyOf: (row: Row, index: number) => Key;
}

export function Table<Row>({ label, columns, rows, keyOf }: Props<Row>): ReactNode {
  const classOf = ({ numeric, secondary, actions, nowrap }: Column<Row>): string =>
    [
      numeric && styles.numeric,
      secondary && styles.secondary,
      actions && styles.actions,
      nowrap && styles.nowrap,
    ]
      .filter(Boolean)
      .join(' ');
  return (
    <table className={styles.table} aria-label={label}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column.heading} scope="col" className={classOf(column)}>
              {column.actions ? (
                <span className="visually-hidden">{column.heading}</span>
              ) : (
                column.heading
              )}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={keyOf(row, index)}>
            {columns.map((column) => (
              <td key={column.heading} className={classOf(column)}>
                {column.cell(row) ?? <span className="muted">–</span>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
