import { rampS, type Phase } from './s-curve';
import { Segments, type PathLimits } from './segments';
import { SpeedPlan } from './speed-plan';

const WINDOW_SEGMENTS = 8192;

/**
 * Plans an endless path in a window of fixed size. When the window is full it is planned down to
 * rest, the part that no later block can spoil is handed on, and the remainder slides to the front.
 *
 * The next plan can start at a knot if no ceiling in the remainder is below the knot's speed, and
 * the remainder is long enough to brake for whatever comes next. That takes two ramps at worst: a
 * low ceiling just beyond the window can pull its plateau one ramp back into it.
 */
export class LookAhead {
  private readonly segments: Segments;
  private readonly plan: SpeedPlan;
  private startSpeed = 0;

  /** No segment may allow less than `weakest`. */
  constructor(
    private readonly weakest: Pick<PathLimits, 'accel' | 'jerk'>,
    private readonly onPhase: (phase: Phase) => void,
    capacity = WINDOW_SEGMENTS,
  ) {
    this.segments = new Segments(capacity);
    this.plan = new SpeedPlan(this.segments);
  }

  /** Extends the path to a place. */
  push(endMm: number, ceiling: number, accel: number, jerk: number): void {
    if (this.segments.count === this.segments.capacity) this.slide();
    this.segments.push(endMm, ceiling, accel, jerk);
  }

  /** Hands on all that is left, ending at rest. Places then count from 0 again. */
  stop(): void {
    this.plan.solve(this.startSpeed);
    this.handOn(this.plan.knots.count - 1);
    this.segments.clear();
  }

  private slide(): void {
    const { segments } = this;
    const { knots } = this.plan;
    this.ensureValley();
    this.plan.solve(this.startSpeed);

    let first = segments.count;
    let lowest = Infinity;
    for (let knot = knots.count - 1; knot > 0 && first >= segments.capacity / 2; knot--) {
      const placeMm = knots.placeMm[knot];
      while (first > 0 && segments.boundsMm[first] > placeMm) {
        lowest = Math.min(lowest, segments.ceiling[--first]);
      }
      const speed = knots.speed[knot];
      if (first >= segments.capacity / 2 && speed <= lowest && this.canBrake(placeMm, speed)) {
        this.handOn(knot);
        segments.dropBefore(first, placeMm);
        return;
      }
    }
    // The whole window is within braking distance. A control out of look-ahead stops too.
    this.handOn(knots.count - 1);
    segments.dropBefore(segments.count, segments.boundsMm[segments.count]);
  }

  /**
   * Ceilings that fall all through the window leave no knot to restart from. Lowering one of them
   * to the lowest that follows it costs little, since the tool is about to go that slowly anyway.
   */
  private ensureValley(): void {
    const { boundsMm, ceiling, count } = this.segments;
    let lowest = Infinity;
    let fallback: { segment: number; speed: number } | undefined;
    for (let segment = count - 1; segment > (count * 5) / 8; segment--) {
      lowest = Math.min(lowest, ceiling[segment]);
      if (!this.canBrake(boundsMm[segment + 1], lowest)) continue;
      if (ceiling[segment] === lowest) return;
      fallback ??= { segment, speed: lowest };
    }
    if (fallback) ceiling[fallback.segment] = fallback.speed;
  }

  private canBrake(placeMm: number, speed: number): boolean {
    const { boundsMm, count } = this.segments;
    const longestRampMm = speed * rampS(speed, this.weakest.accel, this.weakest.jerk);
    return boundsMm[count] - placeMm > 2 * longestRampMm;
  }

  private handOn(lastKnot: number): void {
    const { knots } = this.plan;
    for (let knot = 1; knot <= lastKnot; knot++) this.onPhase(knots.phaseEndingAt(knot));
    this.startSpeed = knots.speed[lastKnot];
  }
}
