// Arithmetic on four floats at once.

export const ZERO = f32x4(0, 0, 0, 0);
export const ONE = f32x4(1, 1, 1, 1);

/** Beyond any stock, yet finite, so that multiplying it by zero gives zero. */
export const FAR_MM: f32 = 1e9;

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function over(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

// pmin and pmax are one instruction each, where min and max spend several on NaN.
export function least(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

export function most(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

export function clamp(value: v128, low: v128, high: v128): v128 {
  return least(most(value, low), high);
}

export function mix(a: v128, b: v128, share: v128): v128 {
  return plus(a, times(minus(b, a), share));
}

export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return plus(plus(times(ax, bx), times(ay, by)), times(az, bz));
}

function leastOfPairs(a: v128, b: v128): v128 {
  return least(v128.shuffle<f32>(a, b, 0, 2, 4, 6), v128.shuffle<f32>(a, b, 1, 3, 5, 7));
}

/** The least lane of each of four vectors. */
export function leastOfEach(a: v128, b: v128, c: v128, d: v128): v128 {
  return leastOfPairs(leastOfPairs(a, b), leastOfPairs(c, d));
}
