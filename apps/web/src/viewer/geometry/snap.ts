import { dot, type Vec3 } from '@proveout/geometry';
import { axesOf, projector, type Pixel, type Projection } from './viewpoint';

const REACH_PX = 14;

/** Corners this close on the screen lie behind each other, and the one in front wins. */
const OVERLAP_PX = 0.5;

/** Each costs a ray, and in a thicket of corners none is the obvious one. */
const MOST_TRIED = 24;

/** The corner in sight that is nearest to the pointer, if one is within reach. */
export function snapToCorner(
  corners: readonly Vec3[],
  view: Projection,
  [x, y]: Pixel,
  isInSight: (corner: Vec3) => boolean,
): Vec3 | undefined {
  const [project, { toEye }] = [projector(view), axesOf(view)];
  return corners
    .flatMap((corner) => {
      const [cornerX, cornerY] = project(corner);
      const offPx = Math.hypot(cornerX - x, cornerY - y);
      return offPx <= REACH_PX ? [{ corner, offPx }] : [];
    })
    .sort((a, b) =>
      Math.abs(a.offPx - b.offPx) > OVERLAP_PX
        ? a.offPx - b.offPx
        : dot(b.corner, toEye) - dot(a.corner, toEye),
    )
    .slice(0, MOST_TRIED)
    .find(({ corner }) => isInSight(corner))?.corner;
}
