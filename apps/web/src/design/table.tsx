import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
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
  /** Makes the heading a button. It has a direction while the rows are sorted by it. */
  sorting?: { direction?: 'ascending' | 'descending'; onSort: () => void };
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
            <th
              key={column.heading}
              scope="col"
              className={classOf(column)}
              aria-sort={column.sorting?.direction}
            >
              <Heading column={column} />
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

const SORT_ICONS = { ascending: ArrowUp, descending: ArrowDown, none: ChevronsUpDown };

function Heading({ column: { heading, actions, sorting } }: { column: Column<never> }): ReactNode {
  if (actions) return <span className="visually-hidden">{heading}</span>;
  if (!sorting) return heading;
  const Icon = SORT_ICONS[sorting.direction ?? 'none'];
  return (
    <button type="button" className={styles.sort} onClick={sorting.onSort}>
      {heading} <Icon size={13} />
    </button>
  );
}
