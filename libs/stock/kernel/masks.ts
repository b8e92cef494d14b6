// A mask has all bits set in the lanes where it holds.

export function above(a: v128, b: v128): v128 {
  return f32x4.gt(a, b);
}

export function both(a: v128, b: v128): v128 {
  return v128.and(a, b);
}

export function either(a: v128, b: v128): v128 {
  return v128.or(a, b);
}

export function except(a: v128, b: v128): v128 {
  return v128.andnot(a, b);
}

export function some(mask: v128): bool {
  return v128.any_true(mask);
}

export function pick(mask: v128, whenSet: v128, otherwise: v128): v128 {
  return v128.bitselect(whenSet, otherwise, mask);
}
