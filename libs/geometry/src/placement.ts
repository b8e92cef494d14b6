import { toDegrees, toRadians } from './angle';
import { boundsOfMesh, placeMesh, type Mesh } from './mesh';
import { compose, rotation, translation, type Transform } from './transform';
import { add, AXIS_DIRECTION, type Vec3 } from './vector';

const AXES = ['x', 'y', 'z'] as const;

/** How far along the box round a mesh each place lies. */
const SHARES = { left: 0, front: 0, bottom: 0, centre: 0.5, right: 1, back: 1, top: 1 };

/** The steps act in this order. */
export interface Placement {
  readonly flip?: 'x' | 'y';
  /** Degrees about the fixed X, then Y, then Z. */
  readonly turn?: Vec3;
  /** The point of the turned mesh's box that comes to zero. An axis that is left out stays. */
  readonly datum?: Partial<Record<(typeof AXES)[number], keyof typeof SHARES>>;
  readonly move?: Vec3;
}

export function poseOfPlacement(mesh: Mesh, placement: Placement): Transform {
  const { flip, turn = [0, 0, 0], datum, move = [0, 0, 0] } = placement;
  const turns = AXES.map((axis, index) => turnAbout(axis, turn[index])).reverse();
  const turning = compose(...turns, turnAbout(flip ?? 'x', flip ? 180 : 0));
  if (!datum) return compose(translation(move), turning);
  const { min, max } = boundsOfMesh(placeMesh(mesh, turning));
  const [x, y, z] = AXES.map((axis, index) => {
    const place = datum[axis];
    return place ? -(min[index] + SHARES[place] * (max[index] - min[index])) : 0;
  });
  return compose(translation(add([x, y, z], move)), turning);
}

export const placedMesh = (mesh: Mesh, placement?: Placement): Mesh =>
  placement ? placeMesh(mesh, poseOfPlacement(mesh, placement)) : mesh;

/** The turn and the move that give a rigid pose, whatever the mesh. */
export function placementOfPose({ x, y, z, origin }: Transform): { turn: Vec3; move: Vec3 } {
  const level = Math.hypot(x[0], x[1]);
  // With X upright the turns about X and Z act alike, and the first takes all.
  const [aboutX, aboutZ] =
    level < 1e-9 ? [Math.atan2(-z[1], y[1]), 0] : [Math.atan2(y[2], z[2]), Math.atan2(x[1], x[0])];
  const aboutY = Math.atan2(-x[2], level);
  return { turn: [toDegrees(aboutX), toDegrees(aboutY), toDegrees(aboutZ)], move: origin };
}

/** Quarter turns are exact, so that a face which was square to an axis stays so. */
function turnAbout(axis: (typeof AXES)[number], degrees: number): Transform {
  const turned = rotation(AXIS_DIRECTION[axis], toRadians(degrees));
  if (degrees % 90 !== 0) return turned;
  const exact = ([x, y, z]: Vec3): Vec3 => [
    Math.round(x) + 0,
    Math.round(y) + 0,
    Math.round(z) + 0,
  ];
  return { ...turned, x: exact(turned.x), y: exact(turned.y), z: exact(turned.z) };
}
