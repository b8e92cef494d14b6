import { useState } from 'react';
import type { MeasuredPoint } from './stage/picking';

export interface Measurement {
  /** None, one or two. */
  readonly points: readonly MeasuredPoint[];
  /** What a click would take. */
  readonly pending?: MeasuredPoint;
}

interface Measuring {
  /** Absent while the user is not measuring. */
  measurement?: Measurement;
  toggle(): void;
  hover(pending?: MeasuredPoint): void;
  /** A third point starts the next measurement. */
  take(point?: MeasuredPoint): void;
}

export function useMeasurement(): Measuring {
  const [measurement, setMeasurement] = useState<Measurement>();
  return {
    measurement,
    toggle: () => setMeasurement((now) => (now ? undefined : { points: [] })),
    hover: (pending) => setMeasurement((now) => now && { ...now, pending }),
    take: (point) =>
      setMeasurement((now) =>
        now && point ? { points: now.points.length === 1 ? [now.points[0], point] : [point] } : now,
      ),
  };
}
