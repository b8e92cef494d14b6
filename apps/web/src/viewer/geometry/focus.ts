import { add, boxSize, distance, length, subtract, type Box, type Vec3 } from '@proveout/geometry';
import type { Focus } from '../scene';

const LEAST_RADIUS_MM = 20;
const MOST_RADIUS_FOR_THE_WORK_MM = 120;

interface Surroundings {
  readonly workBounds?: Box;
  readonly tip?: Vec3;
}

/** A point with no radius is shown with enough of the work, and of the tool, to tell where it is. */
export function boxOfFocus(focus: Focus, { workBounds, tip }: Surroundings): Box {
  if (!('point' in focus)) return focus;
  const { point } = focus;
  const workMm = workBounds ? length(boxSize(workBounds)) : 0;
  const offWorkMm = workBounds ? distance(point, nearestIn(workBounds, point)) : 0;
  const radiusMm =
    focus.radiusMm ??
    Math.max(
      LEAST_RADIUS_MM,
      Math.min(0.4 * workMm, MOST_RADIUS_FOR_THE_WORK_MM),
      1.2 * Math.max(offWorkMm, tip ? distance(point, tip) : 0),
    );
  const half = radiusMm / Math.SQRT2;
  return { min: subtract(point, [half, half, half]), max: add(point, [half, half, half]) };
}

function nearestIn({ min, max }: Box, point: Vec3): Vec3 {
  const [x, y, z] = point.map((mm, axis) => Math.max(min[axis], Math.min(max[axis], mm)));
  return [x, y, z];
}
