import type { Finding } from '@proveout/contracts';
import { distance, transformPoint, type Vec3 } from '@proveout/geometry';
import { Mechanism, type RotaryPath } from '@proveout/machine';
import { pointOnMove } from '@proveout/moves';
import { firstThat } from './column';
import { Course } from './course';
import type { Moment, Recording, ReplayPose } from './recording';
import { nearestOnPath, segmentsRun } from './tool-path';

/** A report rounds its times to the millisecond. */
const REPORTED_TIME_S = 0.00051;

/** Weighs a turn of the tool against a shift of its tip. */
const LEVER_MM = 100;
const SAMPLES_OF_A_TURN = 64;

/** Finds moments in a recording and poses the machine there. It needs no stock, and is quick. */
export class Timeline {
  readonly start: Moment = { step: 0, share: 1 };
  readonly end: Moment;
  readonly course: Course;

  constructor(private readonly recording: Recording) {
    this.course = new Course(recording, new Mechanism(recording.machine, recording.datum));
    this.end = { step: recording.steps.count - 1, share: 1 };
  }

  /** Within one step the tool is taken to keep its mean speed. */
  momentAt(timeS: number): Moment {
    const { count, startS } = this.recording.steps;
    if (!(timeS > 0)) return this.start;
    if (timeS >= startS[count]) return this.end;
    const step = firstThat(count, (each) => startS[each + 1] >= timeS);
    return { step, share: (timeS - startS[step]) / (startS[step + 1] - startS[step]) };
  }

  poseAt(moment: Moment): ReplayPose {
    const { course } = this;
    const { step, share } = moment;
    const { startS, programmedFeeds, reachedFeeds } = this.recording.steps;
    const [mount, move] = [course.mountOf(step), course.moveOf(step)];
    let [tip, angles] = [course.endOf(step), course.anglesAfter(step)];
    if (move?.kind === 'rotary') ({ tip, angles } = course.pathOf(step, move).poseAt(share));
    else if (move) tip = pointOnMove(move, share);
    const mounting = { axis: mount.tool.axis, lengthMm: mount.noseMm ?? 0 };
    return {
      ...course.placeOf(step),
      timeS: startS[step] * (1 - share) + startS[step + 1] * share,
      tip,
      direction: course.mechanism.toolDirection(angles, mounting.axis),
      axesMm: transformPoint(course.mechanism.tipToAxes(angles, mounting), tip),
      angles,
      mount,
      programmedFeed: programmedFeeds[step],
      reachedFeed: reachedFeeds[step],
      segmentsRun: segmentsRun(this.recording.path, moment),
    };
  }

  /** Where the tool stands as the finding has it: for a collision, at the first touch. */
  momentOfFinding({ file, line, timeS, position, contact }: Finding): Moment {
    const { steps, files, path } = this.recording;
    const fileIndex = files.indexOf(file);
    const isItsStep = (step: number): boolean =>
      steps.lines[step] === line &&
      steps.files[step] === fileIndex &&
      Math.abs(steps.startS[step] - timeS) <= REPORTED_TIME_S;
    const tip = contact?.tip ?? position;
    const nearest = tip && nearestOnPath(path, tip, isItsStep);
    if (!nearest) {
      const step = steps.lines.findIndex((_, each) => isItsStep(each));
      if (step >= 0) return { step, share: 0 };
      // Its block did nothing, so the run stands at the end of what came before.
      const before = firstThat(steps.count, (at) => steps.startS[at + 1] > timeS + REPORTED_TIME_S);
      return { step: Math.max(0, before - 1), share: 1 };
    }
    const move = this.course.moveOf(nearest.step);
    if (move?.kind !== 'rotary' || !contact?.direction) return nearest;
    const turn = this.course.pathOf(nearest.step, move);
    return { step: nearest.step, share: shareOfPose(turn, tip, contact.direction) };
  }

  /**
   * The end of a line's block, or of the first below it that does something. Of a block that runs
   * many times, the pass at or after `from`, else the first.
   */
  momentOfLine(file: string, line: number, from = this.start): Moment | undefined {
    const { count, files, lines } = this.recording.steps;
    const fileIndex = this.recording.files.indexOf(file);
    let best: number | undefined;
    for (let passed = 0; passed < count; passed++) {
      const step = (from.step + passed) % count;
      if (files[step] !== fileIndex || lines[step] < line) continue;
      if (best === undefined || lines[step] < lines[best]) best = step;
    }
    return best === undefined ? undefined : { step: this.edgeOfBlock(best, 1), share: 1 };
  }

  /** The nearest end of a block, ahead or behind. */
  stepBlock({ step, share }: Moment, direction: 1 | -1): Moment {
    if (direction < 0) return { step: Math.max(0, this.edgeOfBlock(step, -1) - 1), share: 1 };
    const next = share < 1 ? step : Math.min(step + 1, this.end.step);
    return { step: this.edgeOfBlock(next, 1), share: 1 };
  }

  private edgeOfBlock(step: number, direction: 1 | -1): number {
    const { files, lines } = this.recording.steps;
    let edge = step;
    while (lines[edge + direction] === lines[step] && files[edge + direction] === files[step]) {
      edge += direction;
    }
    return edge;
  }
}

/** The tip may stand still while the tool turns, so its place alone does not tell the share. */
function shareOfPose(path: RotaryPath, tip: Vec3, direction: Vec3): number {
  let [best, leastMm] = [0.5, Infinity];
  for (const width of [1, 2 / SAMPLES_OF_A_TURN]) {
    const first = best - width / 2;
    for (let sample = 0; sample <= SAMPLES_OF_A_TURN; sample++) {
      const share = Math.max(0, Math.min(1, first + (width * sample) / SAMPLES_OF_A_TURN));
      const pose = path.poseAt(share);
      const offMm = distance(pose.tip, tip) + LEVER_MM * distance(pose.direction, direction);
      if (offMm < leastMm) [best, leastMm] = [share, offMm];
    }
  }
  return best;
}
