import { cuttingEnergyJPerMm3, DEFAULT_SPINDLE_EFFICIENCY } from '@proveout/contracts';
import type { Rig } from '../rig';
import type { Load, TimedStretch } from './stretch';

/** The spindle's inertia and short-time rating carry it through anything briefer. */
const SUSTAINED_S = 0.5;

const NM_RPM_PER_KW = 60_000 / (2 * Math.PI);

/** Averages the removal rate over the last moments of a cut, and says what power that takes. */
export class LoadMeter {
  private readonly kwPerMm3PerMin?: number;
  private window: TimedStretch[] = [];
  private removedMm3 = 0;
  private fullness = 0;

  constructor(private readonly rig: Rig) {
    const { material } = rig.setup;
    const { efficiency = DEFAULT_SPINDLE_EFFICIENCY } = rig.machine.spindle;
    this.kwPerMm3PerMin = material && cuttingEnergyJPerMm3(material) / 60_000 / efficiency;
  }

  /** Takes the feed moves, in order. */
  read(timed: TimedStretch): Load {
    const { isAir, rpm } = timed.stretch;
    const sustained = this.sustainedMm3PerMin(timed);
    const rateMm3PerMin = isAir ? 0 : sustained;
    if (!rpm) return { rateMm3PerMin };
    const powerKw = this.kwPerMm3PerMin && this.kwPerMm3PerMin * rateMm3PerMin;
    return { rateMm3PerMin, powerKw, limitKw: this.limitKw(rpm) };
  }

  private limitKw(rpm: number): number | undefined {
    const { powerKw, torqueNm = Infinity, maxRpm } = this.rig.machine.spindle;
    return powerKw && Math.min(powerKw, (torqueNm * Math.min(rpm, maxRpm)) / NM_RPM_PER_KW);
  }

  private sustainedMm3PerMin(timed: TimedStretch): number {
    const { stretch, startS, endS } = timed;
    if (this.window.at(-1)?.endS !== startS) {
      this.window = [];
      this.removedMm3 = this.fullness = 0;
    }
    const { window } = this;
    window.push(timed);
    this.removedMm3 += stretch.removedMm3;
    this.fullness += stretch.fullness;
    while (window.length > 1) {
      const { removedMm3, fullness } = window[0].stretch;
      if (endS - window[1].startS < SUSTAINED_S || this.fullness - fullness < 1) break;
      this.removedMm3 -= removedMm3;
      this.fullness -= fullness;
      window.shift();
    }
    if (this.fullness === 0) return 0;
    // A cut that has only just begun is averaged with the nothing before it.
    const spanS = Math.max((endS - window[0].startS) / Math.min(this.fullness, 1), SUSTAINED_S);
    return Math.max(0, (60 * this.removedMm3) / spanS);
  }
}
