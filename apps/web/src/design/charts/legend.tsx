import type { CSSProperties, ReactNode } from 'react';
import styles from './charts.module.css';
import type { Series } from './series';

/** A patch in a series' colour and pattern. */
export function Fill({
  series,
  style,
}: {
  series: Series<never>;
  style?: CSSProperties;
}): ReactNode {
  const className = series.hatched ? styles.hatched : styles.fill;
  return <span className={className} style={{ backgroundColor: series.colour, ...style }} />;
}

interface Props<Row> {
  series: readonly Series<Row>[];
  /** Shown after each name. */
  detail?: (series: Series<Row>) => ReactNode;
}

export function Legend<Row>({ series, detail }: Props<Row>): ReactNode {
  return (
    <ul className={styles.legend}>
      {series.map((each) => (
        <li key={each.label}>
          <Fill series={each} />
          {each.label} {detail && <strong>{detail(each)}</strong>}
        </li>
      ))}
    </ul>
  );
}
