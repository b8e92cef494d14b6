import { MAX_COORDINATE_MM, type Finding } from '@proveout/contracts';
import type { Box, Vec3 } from '@proveout/geometry';
import { reachesRapidRate } from '@proveout/machine';
import { chordEnds, type Motion, type Origin } from '@proveout/moves';
import type { Fault } from '../report/finding-log';
import { describePoint } from '../report/wording';
import type { Conditions, MoveCheck } from './check';

const PATH_TOLERANCE_MM = 0.1;

/** A pass that only just misses the blank still belongs to it. */
const NEAR_MM = 2;

const AXIS_INDEX = { x: 0, y: 1, z: 2 } as const;

/** Follows where the program cuts, to offer a blank if there is none or the path never meets it. */
export class BlankFit implements MoveCheck {
  private readonly min = [Infinity, Infinity, Infinity];
  private readonly max = [-Infinity, -Infinity, -Infinity];
  private up = 2;
  private firstCut?: Origin;
  private touchesBlank = false;

  constructor(private readonly blank: Box | undefined) {}

  inspect(move: Motion, conditions: Conditions): undefined {
    if (this.touchesBlank || (conditions.spindle?.direction ?? 'stopped') === 'stopped') return;
    if (reachesRapidRate(move, conditions)) return;
    this.up = AXIS_INDEX[conditions.tool.axis];
    const isSideways = move.to.some((end, axis) => axis !== this.up && end !== move.from[axis]);
    if (move.kind === 'line' && !isSideways && move.to[this.up] >= move.from[this.up]) return;
    this.firstCut ??= move.origin;
    const radiusMm = conditions.tool.geometry?.radius ?? 0;
    // A plunge starts in the air, so only its end tells of the blank.
    if (isSideways) this.enclose(move.from, radiusMm);
    const points = move.kind === 'arc' ? chordEnds(move, PATH_TOLERANCE_MM) : [move.to];
    for (const point of points) this.enclose(point, radiusMm);
    this.touchesBlank = this.overlaps(radiusMm);
    return undefined;
  }

  finish(findings: readonly Finding[]): Fault[] {
    if (!this.firstCut || this.touchesBlank) return [];
    const box = this.inferredBlank();
    const fitsSetup = [...box.min, ...box.max].every((mm) => Math.abs(mm) <= MAX_COORDINATE_MM);
    const suggestedSetup = fitsSetup ? { stock: { box } } : undefined;
    const offer = `The cuts suggest a blank from ${describePoint(box.min)} to ${describePoint(box.max)}.`;
    if (this.blank) {
      const message =
        "No cut comes near the blank, so nothing was checked against the real one. BLK FORM may be a post-processor's " +
        `placeholder: correct it, or give the stock in the setup. ${offer}`;
      return [{ code: 'blank-untouched', origin: this.firstCut, message, suggestedSetup }];
    }
    const missing = findings.find(
      ({ code, suggestedSetup }) => code === 'stock-unknown' && !suggestedSetup,
    );
    if (missing) Object.assign(missing, { message: `${missing.message} ${offer}`, suggestedSetup });
    return [];
  }

  private enclose(tip: Vec3, radiusMm: number): void {
    for (let axis = 0; axis < 3; axis++) {
      const reachMm = axis === this.up ? 0 : radiusMm;
      this.min[axis] = Math.min(this.min[axis], tip[axis] - reachMm);
      this.max[axis] = Math.max(this.max[axis], tip[axis] + reachMm);
    }
  }

  /** A tip below the blank counts: that is a cut right through it. */
  private overlaps(radiusMm: number): boolean {
    const { blank, up } = this;
    if (!blank) return false;
    const marginMm = radiusMm > 0 ? NEAR_MM : Infinity;
    return blank.min.every(
      (low, axis) =>
        (axis === up || this.max[axis] >= low - marginMm) &&
        this.min[axis] <= blank.max[axis] + marginMm,
    );
  }

  /** To whole millimetres. Where all cuts lie below the datum, that is taken for the top face. */
  private inferredBlank(): { min: [number, number, number]; max: [number, number, number] } {
    const low = (axis: number): number => Math.floor(this.min[axis]) - (axis === this.up ? 1 : 0);
    const high = (axis: number): number =>
      Math.max(Math.ceil(this.max[axis]), axis === this.up ? 0 : low(axis) + 1);
    return { min: [low(0), low(1), low(2)], max: [high(0), high(1), high(2)] };
  }
}
