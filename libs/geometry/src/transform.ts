import { add, AXIS_DIRECTION, cross, dot, scale, type Vec3 } from './vector';

/** An affine map, given by where it takes the three unit directions and the origin. */
export interface Transform {
  readonly x: Vec3;
  readonly y: Vec3;
  readonly z: Vec3;
  readonly origin: Vec3;
}

export const IDENTITY: Transform = {
  x: AXIS_DIRECTION.x,
  y: AXIS_DIRECTION.y,
  z: AXIS_DIRECTION.z,
  origin: [0, 0, 0],
};

export const translation = (by: Vec3): Transform => ({
  x: IDENTITY.x,
  y: IDENTITY.y,
  z: IDENTITY.z,
  origin: by,
});

/** About the origin. A negative factor mirrors. */
export const scaling = ([x, y, z]: Vec3): Transform => ({
  x: [x, 0, 0],
  y: [0, y, 0],
  z: [0, 0, z],
  origin: IDENTITY.origin,
});

/** About a unit axis through the origin, counter-clockwise seen from its tip. */
export function rotation(axis: Vec3, angleRad: number): Transform {
  const cosine = Math.cos(angleRad);
  const sine = Math.sin(angleRad);
  const versine = 1 - cosine;
  const x = axis[0];
  const y = axis[1];
  const z = axis[2];
  // Rodrigues' formula. Adding 0 turns -0 into 0, which keeps `atan2` on one side of its cut.
  const xy = x * y * versine + 0;
  const yz = y * z * versine + 0;
  const zx = z * x * versine + 0;
  return {
    x: [cosine + x * x * versine, xy + z * sine, zx - y * sine],
    y: [xy - z * sine, cosine + y * y * versine, yz + x * sine],
    z: [zx + y * sine, yz - x * sine, cosine + z * z * versine],
    origin: IDENTITY.origin,
  };
}

export const transformDirection = ({ x, y, z }: Transform, way: Vec3): Vec3 => [
  x[0] * way[0] + y[0] * way[1] + z[0] * way[2],
  x[1] * way[0] + y[1] * way[1] + z[1] * way[2],
  x[2] * way[0] + y[2] * way[1] + z[2] * way[2],
];

export const transformPoint = (transform: Transform, point: Vec3): Vec3 =>
  add(transformDirection(transform, point), transform.origin);

/** The last one acts first, as in a product of matrices. */
export function compose(...transforms: readonly Transform[]): Transform {
  return transforms.length === 0 ? IDENTITY : transforms.reduce(product);
}

const product = (outer: Transform, inner: Transform): Transform => ({
  x: transformDirection(outer, inner.x),
  y: transformDirection(outer, inner.y),
  z: transformDirection(outer, inner.z),
  origin: transformPoint(outer, inner.origin),
});

/** The factor on volumes; negative where the transform mirrors. */
export const determinant = ({ x, y, z }: Transform): number => dot(x, cross(y, z));

/** For a transform whose determinant is not zero. */
export function invert(transform: Transform): Transform {
  const { x, y, z, origin } = transform;
  const factor = 1 / determinant(transform);
  const a = scale(cross(y, z), factor);
  const b = scale(cross(z, x), factor);
  const c = scale(cross(x, y), factor);
  return {
    x: [a[0], b[0], c[0]],
    y: [a[1], b[1], c[1]],
    z: [a[2], b[2], c[2]],
    origin: [-dot(a, origin), -dot(b, origin), -dot(c, origin)],
  };
}
