import { RotaryPath } from '@proveout/machine';
import type { Angles, Motion } from '@proveout/moves';
import type { MountedTool, Workpiece } from '../cutting/workpiece';
import type { Course } from './course';
import { STEP, type Moment } from './recording';

const STEPS_IN_A_BATCH = 4096;

export const isBefore = (a: Moment, b: Moment): boolean =>
  a.step < b.step || (a.step === b.step && a.share < b.share);

/** A workpiece that is cut along a course. It can only go forward. */
export class Carving {
  reached: Moment = { step: 0, share: 0 };

  constructor(readonly workpiece: Workpiece) {}

  cutTo(course: Course, target: Moment): void {
    while (isBefore(this.reached, target)) this.cutTowards(course, target, STEPS_IN_A_BATCH);
  }

  /** Cuts one batch: steps that share a tool, with no jump among them. */
  cutTowards(course: Course, target: Moment, mostSteps: number): void {
    const { kinds, mounts } = course.run.steps;
    const { step: begun, share: begunShare } = this.reached;
    const isInside = begunShare < 1;
    const first = isInside ? begun : begun + 1;
    const last = Math.min(target.step, first + mostSteps - 1);
    const moves: Motion[] = [];
    let step = first;
    for (; step <= last; step++) {
      if (step > first && (mounts[step] !== mounts[first] || kinds[step] === STEP.jump)) break;
      const fromShare = step === begun ? begunShare : 0;
      const move = course.partOf(step, fromShare, step === target.step ? target.share : 1);
      if (move) moves.push(move);
    }
    const opening = moves.at(0);
    const turning =
      kinds[first] === STEP.rotary && opening?.kind === 'rotary' ? opening : undefined;
    const tool = mountedAt(course, first, turning?.fromAngles);
    // With no checks there are no hits, so the first `next` does all the cutting.
    if (tool && opening) this.workpiece.cut(moves, tool, []).next();
    this.reached = step > target.step ? target : { step: step - 1, share: 1 };
  }
}

/** Nothing when the tool's size is unknown. */
export function mountedAt(
  course: Course,
  step: number,
  angles: Angles = course.anglesAfter(step),
): MountedTool | undefined {
  const { mechanism } = course;
  const { tool, assembly, group } = course.mountOf(step);
  if (!assembly) return undefined;
  return {
    assembly,
    axis: mechanism.toolDirection(angles, tool.axis),
    mark: group,
    directionAt: (at) => mechanism.toolDirection(at, tool.axis),
    pathOf: (move) => new RotaryPath(move, mechanism, tool),
  };
}
