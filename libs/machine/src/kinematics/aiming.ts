import { advance, cross, distance, dot, length, toDegrees, type Vec3 } from '@proveout/geometry';

/** Directions come with seven decimals, so this much off counts as reached. */
const REACHED = 1e-5;

/** Nearer than this to an axis, a direction does not tell how far to turn about it. */
const ON_THE_AXIS = 1e-6;

/** In degrees; `free` where any angle will do. */
export type Turn = number | 'free';

const across = (axis: Vec3, vector: Vec3): Vec3 => advance(vector, axis, -dot(axis, vector));

function angleAbout(axis: Vec3, from: Vec3, to: Vec3): Turn {
  const start = across(axis, from);
  const end = across(axis, to);
  if (length(start) < ON_THE_AXIS || length(end) < ON_THE_AXIS) return 'free';
  return toDegrees(Math.atan2(dot(axis, cross(start, end)), dot(start, end)));
}

/** The turn about a unit axis that takes one unit vector to another, if there is one. */
function aimWithOne(axis: Vec3, from: Vec3, to: Vec3): Turn[][] {
  const isOnCone = Math.abs(dot(axis, from) - dot(axis, to)) < REACHED;
  const isAsFarOut = Math.abs(length(across(axis, from)) - length(across(axis, to))) < REACHED;
  return isOnCone && isAsFarOut ? [[angleAbout(axis, from, to)]] : [];
}

/**
 * The turns with R(outer) R(inner) from = to. After the inner turn the vector lies on the cone of
 * `from` about the inner axis and on the cone of `to` about the outer one. Written as
 * a outer + b inner + c (outer x inner), the two cones fix a and b, and unit length fixes c².
 */
function aimWithTwo(outer: Vec3, inner: Vec3, from: Vec3, to: Vec3): Turn[][] {
  const normal = cross(outer, inner);
  const cosine = dot(outer, inner);
  const sineSquared = dot(normal, normal);
  if (sineSquared < ON_THE_AXIS) return aimWithOne(inner, from, to).map(([turn]) => ['free', turn]);
  const a = (dot(outer, to) - cosine * dot(inner, from)) / sineSquared;
  const b = (dot(inner, from) - cosine * dot(outer, to)) / sineSquared;
  // Taken from the distance to the outer axis, which keeps its digits where the tilt is tiny.
  const cSquared = length(across(outer, to)) ** 2 / sineSquared - b * b;
  if (cSquared < -REACHED) return [];
  const c = Math.sqrt(Math.max(0, cSquared));
  const inPlane = advance(advance([0, 0, 0], outer, a), inner, b);
  return (c < ON_THE_AXIS ? [0] : [c, -c]).map((side) => {
    const between = advance(inPlane, normal, side);
    return [angleAbout(outer, between, to), angleAbout(inner, from, between)];
  });
}

/** Each set of turns about up to two axes, outermost first, that takes `from` to `to`. */
export function aim(axes: readonly Vec3[], from: Vec3, to: Vec3): Turn[][] {
  if (axes.length === 0) return distance(from, to) < REACHED ? [[]] : [];
  return axes.length === 1 ? aimWithOne(axes[0], from, to) : aimWithTwo(axes[0], axes[1], from, to);
}
