import {
  FAR_MM,
  ONE,
  ZERO,
  above,
  all,
  both,
  either,
  minus,
  most,
  least,
  over,
  pick,
  plus,
  times,
} from './lanes';
import { OVERSIZE_MM } from './tolerances';

// The convex piece of a tool that is being swept: a cylinder between two heights, trimmed by a
// flank that is a cone or a torus. Above the knee, only the cylinder is left.

export enum Flank {
  None,
  Cone,
  Torus,
}

export let flank = Flank.None;
let bottomMm: f64 = 0;
let kneeMm: f64 = 0;
let topMm: f64 = 0;
let radiusMm: f64 = 0;
let bottomRadiusMm: f64 = 0;
let kneeRadiusMm: f64 = 0;
let centreMm: f64 = 0;
let ringMm: f64 = 0;
let tubeMm: f64 = 0;
let insetMm: f64 = 0;

/** The height on the axis from which the lower end of the piece looks most like a ball. */
export let core = ZERO;
export let top = ZERO;
export let bottom = ZERO;
export let radius = ZERO;
export let perRadius = ZERO;
export let coneRadial = ZERO;
export let coneAxial = ZERO;
export let coneOffset = ZERO;
export let centre = ZERO;
export let ring = ZERO;
export let tube = ZERO;
let perTube = ZERO;
let highestOnTube = ZERO;
let inset = ZERO;
let narrowing = ZERO;

export let widensUpwards = false;
/** A whole lower half of a ball, about `core` and under a shaft. */
export let isBall = false;
export let ballRadius = ZERO;

function setExtent(fromMm: f64, knee: f64, toMm: f64, widestMm: f64): void {
  bottomMm = fromMm;
  kneeMm = knee;
  topMm = toMm;
  radiusMm = widestMm;
  bottom = all(f32(fromMm));
  top = all(f32(toMm));
  radius = all(f32(widestMm));
  perRadius = all(f32(1 / (widestMm + OVERSIZE_MM)));
  core = all(f32(fromMm + min(widestMm, (toMm - fromMm) / 2)));
}

export function setCone(fromMm: f64, knee: f64, toMm: f64, fromRadius: f64, kneeRadius: f64): void {
  setExtent(fromMm, knee, toMm, max(fromRadius, kneeRadius));
  flank = fromRadius === kneeRadius ? Flank.None : Flank.Cone;
  widensUpwards = fromRadius <= kneeRadius;
  isBall = false;
  bottomRadiusMm = fromRadius;
  kneeRadiusMm = kneeRadius;
  const rise = knee - fromMm;
  const flare = kneeRadius - fromRadius;
  const slant = sqrt(rise * rise + flare * flare);
  coneRadial = all(f32(rise / slant));
  coneAxial = all(f32(-flare / slant));
  coneOffset = all(f32((fromRadius * rise - fromMm * flare) / slant));
}

export function setTorus(
  fromMm: f64,
  knee: f64,
  toMm: f64,
  middle: f64,
  major: f64,
  minor: f64,
): void {
  setExtent(fromMm, knee, toMm, major + minor);
  flank = Flank.Torus;
  widensUpwards = toMm > knee || toMm <= middle;
  isBall = major === 0 && toMm > knee && f32(middle - minor - fromMm) > -OVERSIZE_MM / 100;
  ballRadius = all(f32(minor) + OVERSIZE_MM);
  centreMm = middle;
  ringMm = major;
  tubeMm = minor;
  core = centre = all(f32(middle));
  ring = all(f32(major));
  tube = all(f32(minor));
  perTube = all(f32(1 / minor));
  highestOnTube = all(toMm > knee ? 0 : FAR_MM);
}

/** Moves every face of the piece inwards, and its sides further still. */
export function setShrink(everywhereMm: f32, sidewaysMm: f32): void {
  insetMm = everywhereMm - OVERSIZE_MM;
  inset = all(f32(insetMm));
  narrowing = all(sidewaysMm);
}

/**
 * How far from the tip the piece reaches in a direction with the given cosine to its axis.
 * What lies above `ceilingMm` may be left out.
 */
export function support(cosine: f64, ceilingMm: f64): f64 {
  const sine = sqrt(max(0, 1 - cosine * cosine));
  const highestMm = min(
    topMm,
    max(ceilingMm + abs(insetMm), flank === Flank.None ? bottomMm : kneeMm),
  );
  const cylinder = radiusMm * sine + max(bottomMm * cosine, highestMm * cosine);
  const flankMm =
    flank === Flank.Torus
      ? ringMm * sine + centreMm * cosine + tubeMm
      : max(bottomRadiusMm * sine + bottomMm * cosine, kneeRadiusMm * sine + kneeMm * cosine);
  const shaftMm = topMm > kneeMm ? radiusMm * sine + highestMm * cosine : flankMm;
  return min(cylinder, max(flankMm, shaftMm)) - insetMm;
}

export function widthMm(): f64 {
  return 2 * radiusMm;
}

export function hasRing(): bool {
  return flank === Flank.Torus && ringMm > 0;
}

/** The curvature of the profile on a face with the given normal. Only a torus has any. */
export function profileCurvature(radial: v128, axial: v128): v128 {
  return both(perTube, above(f32x4.abs(times(radial, axial)), ZERO));
}

/** The outward normal of the face that `distanceToProfile` chose. */
export let faceRadial = ZERO;
export let faceAxial = ZERO;

/** The signed distance to the tangent of the profile that a point lies furthest outside. */
export function distanceToProfile(offAxis: v128, height: v128): v128 {
  const out = plus(offAxis, narrowing);
  let distance = minus(out, radius);
  let radial = ONE;
  let axial = ZERO;
  if (flank === Flank.Torus) {
    const across = most(minus(out, ring), ZERO);
    const along = least(minus(height, centre), highestOnTube);
    const length = f32x4.sqrt(plus(times(across, across), times(along, along)));
    const toTube = minus(length, tube);
    const chosen = both(above(toTube, distance), above(length, all(1e-5)));
    const inverse = over(ONE, length);
    distance = pick(chosen, toTube, distance);
    radial = pick(chosen, times(across, inverse), ONE);
    axial = both(chosen, times(along, inverse));
  } else if (flank === Flank.Cone) {
    const toCone = minus(plus(times(out, coneRadial), times(height, coneAxial)), coneOffset);
    const chosen = above(toCone, distance);
    distance = most(distance, toCone);
    radial = pick(chosen, coneRadial, ONE);
    axial = both(chosen, coneAxial);
  }
  const below = minus(bottom, height);
  const beyond = minus(height, top);
  const toCap = most(below, beyond);
  const onCap = above(toCap, distance);
  faceRadial = v128.andnot(radial, onCap);
  faceAxial = pick(onCap, either(ONE, both(above(below, beyond), all(-0.0))), axial);
  return plus(most(distance, toCap), inset);
}
