import type { RemovalSeries } from '@proveout/contracts';
import { round } from '../report/wording';
import type { Load, TimedStretch } from './stretch';

const SLICES = 800;

/** The run in a fixed number of slices. Amounts are shared out by time, and peaks are kept. */
export class Series {
  private readonly sliceS: number;
  private readonly removedMm3 = new Float64Array(SLICES);
  private readonly airS = new Float64Array(SLICES);
  private readonly rateMm3PerMin = new Float64Array(SLICES);
  private readonly powerKw = new Float64Array(SLICES);
  private readonly limitKw = new Float64Array(SLICES).fill(Infinity);

  constructor(totalS: number) {
    this.sliceS = totalS / SLICES;
  }

  /** A rapid move has no load. */
  add({ stretch, startS, endS }: TimedStretch, load?: Load): void {
    const { sliceS } = this;
    const [first, last] = [this.sliceAt(startS), this.sliceAt(endS)];
    for (let slice = first; slice <= last; slice++) {
      const fromS = slice === first ? startS : slice * sliceS;
      const withinS = (slice === last ? endS : (slice + 1) * sliceS) - fromS;
      const share = first === last ? 1 : withinS / (endS - startS);
      this.removedMm3[slice] += share * stretch.removedMm3;
      if (!load) continue;
      if (stretch.isAir) this.airS[slice] += withinS;
      this.rateMm3PerMin[slice] = Math.max(this.rateMm3PerMin[slice], load.rateMm3PerMin);
      this.powerKw[slice] = Math.max(this.powerKw[slice], load.powerKw ?? 0);
      this.limitKw[slice] = Math.min(this.limitKw[slice], load.limitKw ?? Infinity);
    }
  }

  report(hasPower: boolean, hasLimit: boolean): RemovalSeries {
    const list = (values: Float64Array, decimals: number): number[] =>
      Array.from(values, (value) => round(value, decimals));
    return {
      sliceS: this.sliceS,
      removedMm3: list(this.removedMm3, 3),
      airS: list(this.airS, 4),
      rateMm3PerMin: list(this.rateMm3PerMin, 1),
      powerKw: hasPower ? list(this.powerKw, 3) : undefined,
      limitKw: hasLimit
        ? list(this.limitKw, 3).map((kw) => (kw === Infinity ? null : kw))
        : undefined,
    };
  }

  private sliceAt(timeS: number): number {
    return this.sliceS > 0 ? Math.min(Math.floor(timeS / this.sliceS), SLICES - 1) : 0;
  }
}
