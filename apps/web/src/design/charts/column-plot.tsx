import { type ReactNode, useId } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import styles from './charts.module.css';
import { Legend } from './legend';
import type { Series } from './series';

export interface PlotProps<Row> {
  rows: readonly Row[];
  series: readonly Series<Row>[];
  nameOf: (row: Row) => string;
  format: (value: number) => string;
  /** The axis counts in this unit, so that its ticks are round in it. */
  axisUnit: { size: number; symbol: string };
}

const AXIS = {
  axisLine: false,
  tickLine: false,
  tick: { fill: 'var(--text-muted)', fontSize: 12 },
};

export function ColumnPlot<Row>({
  rows,
  series,
  nameOf,
  format,
  axisUnit,
}: PlotProps<Row>): ReactNode {
  const id = useId();
  const tip = (row?: Row): ReactNode =>
    row && (
      <div className={styles.tip}>
        <strong>{nameOf(row)}</strong>
        <Legend series={series} detail={({ valueOf }) => format(valueOf(row))} />
      </div>
    );
  return (
    <BarChart
      responsive
      width="100%"
      height="100%"
      data={rows}
      accessibilityLayer={false}
      margin={{ top: 8 }}
    >
      <defs>
        {series.map(({ label, colour }, index) => (
          <pattern
            key={label}
            id={`${id}${index}`}
            width={5}
            height={5}
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(45)"
          >
            <rect width={5} height={5} fill={colour} />
            <rect width={1.5} height={5} fill="var(--surface)" opacity={0.45} />
          </pattern>
        ))}
      </defs>
      <CartesianGrid vertical={false} stroke="var(--line)" />
      <XAxis dataKey={nameOf} minTickGap={12} {...AXIS} />
      <YAxis width={52} unit={`\u00a0${axisUnit.symbol}`} {...AXIS} />
      <Tooltip
        isAnimationActive={false}
        cursor={{ fill: 'var(--surface-sunken)' }}
        content={({ payload }) => tip(payload.at(0)?.payload as Row | undefined)}
      />
      {series.map(({ label, colour, hatched, valueOf }, index) => (
        <Bar
          key={label}
          stackId="all"
          dataKey={(row: Row) => valueOf(row) / axisUnit.size}
          fill={hatched ? `url(#${id}${index})` : colour}
          maxBarSize={44}
          isAnimationActive={false}
        />
      ))}
    </BarChart>
  );
}
