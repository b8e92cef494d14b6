import { cuttingEnergyJPerMm3, type Removal } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { Card } from '../../design/card';
import { decimal } from '../../format/decimal';
import { useUnits } from '../../format/use-units';
import styles from '../details/details.module.css';
import { type Layer, RunChart } from '../details/run-chart';
import { Jump } from '../jump';
import type { Review } from '../review';

export const AIR_COLOUR = 'var(--series-2)';

/** Time in the air is drawn as a band of this share of the highest rate. */
const AIR_BAND = 0.06;

const RATE_UNITS = {
  mm: { name: 'cm³/min', mm3PerMin: 1000 },
  inch: { name: 'in³/min', mm3PerMin: 25.4 ** 3 },
};

const figure = (value: number): string => decimal(Number(value.toPrecision(3)), 4);

interface Props {
  review: Review;
  removal: Removal;
}

const runOf = ({ report, player, reveal }: Review) =>
  ({
    player,
    totalS: report.time.totalS,
    onSeek: (timeS: number) => reveal({ kind: 'run', timeS }),
  }) as const;

export function RateCard({ review, removal }: Props): ReactNode {
  const unit = RATE_UNITS[useUnits().system];
  const { rateMm3PerMin, airS, sliceS } = removal.series;
  const rates = rateMm3PerMin.map((rate) => rate / unit.mm3PerMin);
  const peak = removal.peakMm3PerMin / unit.mm3PerMin;
  const band = airS.map((timeS) => ((peak || 1) * AIR_BAND * timeS) / sliceS);
  const describe = (slice: number): string => {
    if (rates[slice] > 0) return `${figure(rates[slice])} ${unit.name}`;
    return airS[slice] > 0 ? 'feeding through air' : 'no feed move';
  };
  const note = (
    <Jump review={review} to={{ kind: 'run', timeS: removal.peakAtS }}>
      Up to {figure(peak)} {unit.name}
    </Jump>
  );
  return (
    <Card title="Removal rate" note={note}>
      <RunChart
        label="Removal rate along the run"
        layers={[
          { label: `Cutting, in ${unit.name}`, colour: 'var(--series-1)', values: rates },
          { label: 'Feeding through air', colour: AIR_COLOUR, values: band },
        ]}
        hint="Click to go there. Gaps are rapids and waits."
        describe={describe}
        {...runOf(review)}
      />
    </Card>
  );
}

export function PowerCard({ review, removal }: Props): ReactNode {
  const { setup, checks } = review.report;
  const { powerKw, limitKw } = removal.series;
  const skipped = checks.find(({ name }) => name === 'spindle-power')?.reason;
  if (!powerKw || setup.material === undefined) {
    return (
      <Card title="Spindle power" note="Not estimated">
        <p className="muted">
          {skipped} Choose the material under Stock in a new job, and give the spindle’s power in
          the machine’s profile.
        </p>
      </Card>
    );
  }
  const layers: Layer[] = [{ label: 'Needed, in kW', colour: 'var(--series-3)', values: powerKw }];
  if (limitKw) {
    const over = powerKw.map((kw, slice) => (kw > (limitKw[slice] ?? Infinity) ? kw : 0));
    layers.push(
      { label: 'Over the limit', colour: 'var(--fill-danger)', values: over },
      { label: 'The spindle’s limit', colour: 'var(--text)', values: limitKw, isLimit: true },
    );
  }
  const describe = (slice: number): string => {
    const limit = limitKw?.[slice];
    return `${figure(powerKw[slice])}${limit ? ` of ${figure(limit)}` : ''} kW`;
  };
  return (
    <Card title="Spindle power" note={`Up to about ${figure(removal.peakKw ?? 0)} kW`}>
      <RunChart
        label="Estimated spindle power along the run"
        hint="Click to go there."
        {...{ layers, describe }}
        {...runOf(review)}
      />
      <p className={styles.footnote}>
        An estimate from {cuttingEnergyJPerMm3(setup.material)} J/mm³. Thin chips and worn edges
        take more. {skipped}
      </p>
    </Card>
  );
}
