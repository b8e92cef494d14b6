import type { Removal } from '@proveout/contracts';
import { round } from '../report/wording';
import type { Load, TimedStretch } from './stretch';

type Figures = Pick<Removal, 'removedMm3' | 'feedS' | 'airS' | 'peakMm3PerMin' | 'peakKw'>;

/** The sums and peaks of a run, or of one tool. */
export class Totals {
  peakAtS = 0;
  private removedMm3 = 0;
  private feedS = 0;
  private airS = 0;
  private peakMm3PerMin = 0;
  private peakKw?: number;

  /** A rapid move has no load. */
  add({ stretch, startS, endS }: TimedStretch, load?: Load): void {
    this.removedMm3 += stretch.removedMm3;
    if (!load) return;
    this.feedS += endS - startS;
    if (stretch.isAir) this.airS += endS - startS;
    if (load.powerKw !== undefined) this.peakKw = Math.max(this.peakKw ?? 0, load.powerKw);
    if (load.rateMm3PerMin <= this.peakMm3PerMin) return;
    this.peakMm3PerMin = load.rateMm3PerMin;
    this.peakAtS = endS;
  }

  report(): Figures {
    return {
      removedMm3: round(Math.max(0, this.removedMm3), 3),
      feedS: round(this.feedS, 3),
      airS: round(this.airS, 3),
      peakMm3PerMin: round(this.peakMm3PerMin, 1),
      peakKw: this.peakKw && round(this.peakKw, 3),
    };
  }
}
