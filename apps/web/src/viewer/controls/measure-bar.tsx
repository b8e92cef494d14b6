import { length, subtract } from '@proveout/geometry';
import type { ReactNode } from 'react';
import { useUnits } from '../../format/use-units';
import type { Measurement } from '../use-measurement';
import styles from './controls.module.css';

export function MeasureBar({ points, pending }: Measurement): ReactNode {
  const units = useUnits();
  const offset = points.length === 2 ? subtract(points[1].point, points[0].point) : undefined;
  const latest = pending ?? points.at(0);
  return (
    <div className={styles.measure}>
      <p role="status" aria-label="Measurement">
        {offset ? (
          <>
            <strong>{units.formatLength(length(offset))}</strong>
            {offset.map((mm, axis) => (
              <span key={axis}>{` Δ${'XYZ'[axis]} ${units.lengthText(mm)}`}</span>
            ))}
          </>
        ) : (
          `Pick the ${points.length === 0 ? 'first' : 'second'} point. Corners snap.`
        )}
      </p>
      {!offset && latest && <span>{units.formatPosition(latest.point)}</span>}
    </div>
  );
}
