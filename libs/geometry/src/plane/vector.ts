export type Vec2 = readonly [u: number, v: number];

export const add2 = (a: Vec2, b: Vec2): Vec2 => [a[0] + b[0], a[1] + b[1]];

export const subtract2 = (a: Vec2, b: Vec2): Vec2 => [a[0] - b[0], a[1] - b[1]];

export const scale2 = (a: Vec2, factor: number): Vec2 => [a[0] * factor, a[1] * factor];

/** The point `by` times `direction` away from `point`. */
export const advance2 = (point: Vec2, direction: Vec2, by: number): Vec2 => [
  point[0] + direction[0] * by,
  point[1] + direction[1] * by,
];

export const dot2 = (a: Vec2, b: Vec2): number => a[0] * b[0] + a[1] * b[1];

/** Positive where `b` points to the left of `a`. */
export const cross2 = (a: Vec2, b: Vec2): number => a[0] * b[1] - a[1] * b[0];

const length2 = (a: Vec2): number => Math.sqrt(dot2(a, a));

export const distance2 = (a: Vec2, b: Vec2): number => length2(subtract2(a, b));

export const normalize2 = (a: Vec2): Vec2 => scale2(a, 1 / length2(a));

/** A quarter turn counter-clockwise. */
export const leftOf = (a: Vec2): Vec2 => [-a[1], a[0]];

export const polarPoint = (pole: Vec2, radius: number, angleRad: number): Vec2 => [
  pole[0] + radius * Math.cos(angleRad),
  pole[1] + radius * Math.sin(angleRad),
];

export const polarAngleRad = (pole: Vec2, point: Vec2): number =>
  Math.atan2(point[1] - pole[1], point[0] - pole[0]);

/** The shorter turn from one direction to another; counter-clockwise is positive. */
export const turnRad = (from: Vec2, to: Vec2): number =>
  Math.atan2(cross2(from, to), dot2(from, to));
