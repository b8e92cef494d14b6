import { distance, transformPoint, type Box, type Transform, type Vec3 } from '@proveout/geometry';

export function cornersOfBox({ min, max }: Box): Vec3[] {
  return Array.from({ length: 8 }, (_, bits): Vec3 => [
    (bits & 1 ? max : min)[0],
    (bits & 2 ? max : min)[1],
    (bits & 4 ? max : min)[2],
  ]);
}

export function boxAround(points: readonly Vec3[]): Box | undefined {
  if (points.length === 0) return undefined;
  const extreme = (pick: (...values: number[]) => number): Vec3 => {
    const [x, y, z] = [0, 1, 2].map((axis) => pick(...points.map((point) => point[axis])));
    return [x, y, z];
  };
  return { min: extreme(Math.min), max: extreme(Math.max) };
}

export const joinBoxes = (boxes: readonly (Box | undefined)[]): Box | undefined =>
  boxAround(boxes.flatMap((box) => (box ? [box.min, box.max] : [])));

export const placeBox = (box: Box, pose: Transform): Box | undefined =>
  boxAround(cornersOfBox(box).map((corner) => transformPoint(pose, corner)));

/** So that a part that is being faced off does not drag the camera along. */
export function isMuchTheSame(a: Box, b: Box): boolean {
  return distance(a.min, b.min) + distance(a.max, b.max) <= 0.1 * distance(a.min, a.max);
}
