import { FAR_MM, ONE, ZERO, all, least, minus, most, over, plus, times } from './lanes';
import { above, both, either, pick } from './masks';
import { NEGLIGIBLE_MM, OVERSIZE_MM } from './tolerances';

// The convex piece of a tool that is being swept: a cylinder between two heights, trimmed by a
// flank that is a cone or a torus. Above the knee, only the cylinder is left.

export enum Flank {
  None,
  Cone,
  Torus,
}

export let flank = Flank.None;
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

/** The piece as the host gave it, for every thread to adopt. */
@unmanaged
class Drawing {
  flank: Flank;
  bottomMm: f64;
  kneeMm: f64;
  topMm: f64;
  bottomRadiusMm: f64;
  kneeRadiusMm: f64;
  centreMm: f64;
  ringMm: f64;
  tubeMm: f64;

  get radiusMm(): f64 {
    if (this.flank === Flank.Torus) return this.ringMm + this.tubeMm;
    return max(this.bottomRadiusMm, this.kneeRadiusMm);
  }
}

const drawing = changetype<Drawing>(memory.data(offsetof<Drawing>(), 16));

export function setHeights(bottomMm: f64, kneeMm: f64, topMm: f64): void {
  drawing.bottomMm = bottomMm;
  drawing.kneeMm = kneeMm;
  drawing.topMm = topMm;
}

/** Follows `setHeights`, as `setTorus` does. */
export function setCone(bottomRadiusMm: f64, kneeRadiusMm: f64): void {
  drawing.flank = bottomRadiusMm === kneeRadiusMm ? Flank.None : Flank.Cone;
  drawing.bottomRadiusMm = bottomRadiusMm;
  drawing.kneeRadiusMm = kneeRadiusMm;
  adoptPiece();
}

export function setTorus(centreMm: f64, ringMm: f64, tubeMm: f64): void {
  drawing.flank = Flank.Torus;
  drawing.centreMm = centreMm;
  drawing.ringMm = ringMm;
  drawing.tubeMm = tubeMm;
  adoptPiece();
}

function adoptCone(): void {
  const rise = drawing.kneeMm - drawing.bottomMm;
  const flare = drawing.kneeRadiusMm - drawing.bottomRadiusMm;
  const slant = sqrt(rise * rise + flare * flare);
  coneRadial = all(f32(rise / slant));
  coneAxial = all(f32(-flare / slant));
  coneOffset = all(f32((drawing.bottomRadiusMm * rise - drawing.bottomMm * flare) / slant));
  core = all(f32(drawing.bottomMm + min(drawing.radiusMm, (drawing.topMm - drawing.bottomMm) / 2)));
  widensUpwards = flare >= 0;
  isBall = false;
}

function adoptTorus(): void {
  const hasShaft = drawing.topMm > drawing.kneeMm;
  const trimmedMm = drawing.bottomMm - (drawing.centreMm - drawing.tubeMm);
  core = centre = all(f32(drawing.centreMm));
  ring = all(f32(drawing.ringMm));
  tube = all(f32(drawing.tubeMm));
  perTube = all(f32(1 / drawing.tubeMm));
  highestOnTube = all(hasShaft ? 0 : FAR_MM);
  widensUpwards = hasShaft || drawing.topMm <= drawing.centreMm;
  isBall = drawing.ringMm === 0 && hasShaft && trimmedMm < NEGLIGIBLE_MM;
  ballRadius = all(f32(drawing.tubeMm) + OVERSIZE_MM);
}

export function adoptPiece(): void {
  flank = drawing.flank;
  bottom = all(f32(drawing.bottomMm));
  top = all(f32(drawing.topMm));
  radius = all(f32(drawing.radiusMm));
  perRadius = all(f32(1 / (drawing.radiusMm + OVERSIZE_MM)));
  if (flank === Flank.Torus) adoptTorus();
  else adoptCone();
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
    drawing.topMm,
    max(ceilingMm + abs(insetMm), flank === Flank.None ? drawing.bottomMm : drawing.kneeMm),
  );
  const cylinder = drawing.radiusMm * sine + max(drawing.bottomMm * cosine, highestMm * cosine);
  const flankMm =
    flank === Flank.Torus
      ? drawing.ringMm * sine + drawing.centreMm * cosine + drawing.tubeMm
      : max(
          drawing.bottomRadiusMm * sine + drawing.bottomMm * cosine,
          drawing.kneeRadiusMm * sine + drawing.kneeMm * cosine,
        );
  const shaftMm =
    drawing.topMm > drawing.kneeMm ? drawing.radiusMm * sine + highestMm * cosine : flankMm;
  return min(cylinder, max(flankMm, shaftMm)) - insetMm;
}

export function widthMm(): f64 {
  return 2 * drawing.radiusMm;
}

export function hasRing(): bool {
  return flank === Flank.Torus && drawing.ringMm > 0;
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
