import { ChartColumn, Table2 } from 'lucide-react';
import { type ReactNode, Suspense, lazy, useState } from 'react';
import { Button } from '../button';
import { type Column, Table } from '../table';
import styles from './charts.module.css';
import type { ColumnPlot, PlotProps } from './column-plot';
import { Legend } from './legend';

const Plot = lazy(async () => ({
  default: (await import('./column-plot')).ColumnPlot,
})) as typeof ColumnPlot;

interface Props<Row> extends PlotProps<Row> {
  label: string;
  /** What a row is, such as "Day". */
  rowHeading: string;
}

/** Stacked columns, and the same numbers as a table. */
export function ColumnChart<Row>({ label, rowHeading, ...plot }: Props<Row>): ReactNode {
  const [asTable, setAsTable] = useState(false);
  const { rows, series, nameOf, format } = plot;
  const columns: Column<Row>[] = [
    { heading: rowHeading, cell: nameOf },
    ...series.map(({ label: heading, valueOf }) => ({
      heading,
      numeric: true,
      cell: (row: Row) => (valueOf(row) > 0 ? format(valueOf(row)) : null),
    })),
  ];
  return (
    <figure className={styles.figure}>
      <figcaption>
        <Legend series={series} />
        <Button
          variant="quiet"
          icon={asTable ? ChartColumn : Table2}
          onClick={() => setAsTable(!asTable)}
        >
          {asTable ? 'Chart' : 'Table'}
        </Button>
      </figcaption>
      {asTable ? (
        <div className={styles.numbers} role="group" aria-label={label} tabIndex={0}>
          <Table label={label} columns={columns} rows={rows} keyOf={(_, index) => index} />
        </div>
      ) : (
        <div
          className={styles.plot}
          role="img"
          aria-label={`${label}. The Table button gives the numbers.`}
        >
          <Suspense>
            <Plot {...plot} />
          </Suspense>
        </div>
      )}
    </figure>
  );
}
