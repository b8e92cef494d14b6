import { DESIGN_BANDS } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Swatch } from '../../design/swatch';
import { useUnits } from '../../format/use-units';
import { cssColour } from '../../viewer/colours';
import { inWords } from '../wording';
import styles from './design.module.css';

export function BandLegend({ toleranceMm }: { toleranceMm: number }): ReactNode {
  const { lengthText, formatLength } = useUnits();
  function rangeOf(from: number, to: number): string {
    const [nearMm, farMm] = [from, to]
      .map((end) => Math.abs(end) * toleranceMm)
      .sort((a, b) => a - b);
    if (from < 0 && to > 0) return `±${formatLength(farMm)}`;
    if (farMm === Infinity) return `over ${formatLength(nearMm)}`;
    return `${lengthText(nearMm)} to ${formatLength(farMm)}`;
  }
  return (
    <ul className={styles.legend} aria-label="Colours">
      {DESIGN_BANDS.map(({ name, upTo, colour }, band) => (
        <li key={name}>
          <Swatch colour={cssColour(colour)} />
          {inWords(name)}{' '}
          <span className="muted">{rangeOf(DESIGN_BANDS[band - 1]?.upTo ?? -Infinity, upTo)}</span>
        </li>
      ))}
    </ul>
  );
}
