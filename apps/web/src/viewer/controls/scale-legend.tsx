import type { ReactNode } from 'react';
import { useUnits } from '../../format/use-units';
import { cssColour } from '../colours';
import { shareOfScale } from '../geometry/paint';
import type { ScalarField } from '../scene';
import styles from './controls.module.css';

/** Labels nearer than this share of the bar would overlap. */
const LEAST_GAP = 0.11;

export function ScaleLegend({ field }: { field: ScalarField }): ReactNode {
  const units = useUnits();
  const percent = (valueMm: number): string => `${100 * shareOfScale(field, valueMm)}%`;
  const stops = field.scale.map(
    ({ valueMm, colour }) => `${cssColour(colour)} ${percent(valueMm)}`,
  );
  const labelled: number[] = [];
  for (const { valueMm } of field.scale) {
    const gap = shareOfScale(field, valueMm) - shareOfScale(field, labelled.at(-1) ?? -Infinity);
    if (gap >= LEAST_GAP) labelled.push(valueMm);
  }
  return (
    <figure className={styles.legend}>
      <figcaption>
        {field.title}, {units.lengthUnit}
      </figcaption>
      <ol style={{ backgroundImage: `linear-gradient(to top, ${stops.join()})` }}>
        {labelled.map((valueMm) => (
          <li key={valueMm} style={{ bottom: percent(valueMm) }}>
            {units.lengthText(valueMm)}
          </li>
        ))}
      </ol>
    </figure>
  );
}
