import type { Vec3 } from '@proveout/geometry';
import { chordEnds } from '@proveout/moves';
import { Column, firstThat } from './column';
import type { Course } from './course';
import { PATH, STEP, type Moment, type ToolPath } from './recording';

const DRAWING_TOLERANCE_MM = 0.01;

export function traceToolPath(course: Course): ToolPath {
  const { count, kinds: stepKinds, programmedFeeds } = course.run.steps;
  const [points, shares] = [new Column(Float32Array), new Column(Float32Array)];
  const [kinds, steps] = [new Column(Uint8Array), new Column(Uint32Array)];
  const add = (point: Vec3, step: number, share: number): void => {
    const travel = programmedFeeds[step] === Infinity ? PATH.rapid : PATH.feed;
    if (step > 0) kinds.push(stepKinds[step] === STEP.jump ? PATH.jump : travel);
    points.pushAll(point);
    steps.push(step);
    shares.push(share);
  };
  add(course.endOf(0), 0, 1);
  for (let step = 1; step < count; step++) {
    if (stepKinds[step] === STEP.wait) continue;
    const move = stepKinds[step] === STEP.line ? undefined : course.moveOf(step);
    if (move?.kind === 'arc') {
      const ends = [...chordEnds(move, DRAWING_TOLERANCE_MM)];
      ends.forEach((end, index) => add(end, step, (index + 1) / ends.length));
    } else if (move?.kind === 'rotary' && move.path === 'axes') {
      for (const { tip, share } of course.pathOf(step, move).poses(DRAWING_TOLERANCE_MM, 0)) {
        if (share > 0) add(tip, step, share);
      }
    } else add(course.endOf(step), step, 1);
  }
  return { points: points.copy(), kinds: kinds.copy(), steps: steps.copy(), shares: shares.copy() };
}

/** How many segments lie before a moment, with a fraction for the one under way. */
export function segmentsRun({ steps, shares }: ToolPath, { step, share }: Moment): number {
  const next = firstThat(
    steps.length,
    (point) => steps[point] > step || (steps[point] === step && shares[point] > share),
  );
  if (next === 0) return 0;
  if (steps[next] !== step) return next - 1;
  const before = steps[next - 1] === step ? shares[next - 1] : 0;
  return next - 1 + (share - before) / (shares[next] - before);
}

/** Where the tip comes nearest to a point on the steps that count. Of equals, the first. */
export function nearestOnPath(
  { points, steps, shares }: ToolPath,
  [x, y, z]: Vec3,
  counts: (step: number) => boolean,
): Moment | undefined {
  let nearest: Moment | undefined;
  let leastMm = Infinity;
  for (let end = 1; end < steps.length; end++) {
    const step = steps[end];
    if (!counts(step)) continue;
    const at = 3 * (end - 1);
    const [px, py, pz] = [x - points[at], y - points[at + 1], z - points[at + 2]];
    const [dx, dy, dz] = [0, 1, 2].map((axis) => points[at + 3 + axis] - points[at + axis]);
    const along = (px * dx + py * dy + pz * dz) / (dx * dx + dy * dy + dz * dz);
    const within = along > 0 ? Math.min(1, along) : 0;
    const offMm = Math.hypot(px - within * dx, py - within * dy, pz - within * dz);
    if (offMm >= leastMm) continue;
    leastMm = offMm;
    const before = steps[end - 1] === step ? shares[end - 1] : 0;
    nearest = { step, share: before + within * (shares[end] - before) };
  }
  return nearest;
}
