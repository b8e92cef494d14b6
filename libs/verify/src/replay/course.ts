import type { Vec3 } from '@proveout/geometry';
import { RotaryPath, type Mechanism } from '@proveout/machine';
import type { Angles, Motion, RotaryMove } from '@proveout/moves';
import { partOfMove } from '../cutting/part-of-move';
import { vectorAt } from './column';
import { ROTARY_PATHS, STEP, type BlockPlace, type Mount, type Recording } from './recording';

/** Reads packed steps back as moves, which live only as long as they are needed. */
export class Course {
  constructor(
    readonly run: Pick<Recording, 'steps' | 'files' | 'mounts'>,
    readonly mechanism: Mechanism,
  ) {}

  placeOf(step: number): BlockPlace {
    const { files, lines, blocks } = this.run.steps;
    return { file: this.run.files[files[step]], line: lines[step], block: blocks[step] };
  }

  mountOf(step: number): Mount {
    return this.run.mounts[this.run.steps.mounts[step]];
  }

  endOf(step: number): Vec3 {
    return vectorAt(this.run.steps.ends, 3 * step);
  }

  anglesAfter(step: number): Angles {
    return this.anglesIn(this.run.steps.anglesAt[step]);
  }

  pathOf(step: number, move: RotaryMove): RotaryPath {
    return new RotaryPath(move, this.mechanism, this.mountOf(step).tool);
  }

  /** Nothing for a jump or a wait. */
  moveOf(step: number): Motion | undefined {
    const { kinds, programmedFeeds, detailsAt, numbers } = this.run.steps;
    const kind = kinds[step];
    if (kind === STEP.jump || kind === STEP.wait) return undefined;
    const origin = this.placeOf(step);
    const from = this.endOf(step - 1);
    const to = this.endOf(step);
    const feed = programmedFeeds[step] === Infinity ? 'rapid' : programmedFeeds[step];
    if (kind === STEP.line) return { kind: 'line', origin, from, to, feed };
    const at = detailsAt[step];
    if (kind === STEP.arc) {
      const [centre, normal] = [vectorAt(numbers, at), vectorAt(numbers, at + 3)];
      return { kind: 'arc', origin, from, to, feed, centre, normal, sweepRad: numbers[at + 6] };
    }
    const [fromAngles, toAngles] = [this.anglesIn(at), this.anglesAfter(step)];
    const path = ROTARY_PATHS[numbers[at + 3]];
    // Only the planner reads the feed's length, and it has had its turn.
    return { kind: 'rotary', origin, from, to, feed, fromAngles, toAngles, path, feedLength: 0 };
  }

  /** The move between two shares of a step. */
  partOf(step: number, fromShare: number, toShare: number): Motion | undefined {
    const move = toShare > fromShare ? this.moveOf(step) : undefined;
    return move && partOfMove(move, fromShare, toShare, (turn) => this.pathOf(step, turn));
  }

  private anglesIn(at: number): Angles {
    const { numbers } = this.run.steps;
    return { A: numbers[at], B: numbers[at + 1], C: numbers[at + 2] };
  }
}
