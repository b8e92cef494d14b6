import { reserve } from './heap';
import { FAR_MM, ONE, ZERO, all, clamp, minus, most, plus, times } from './lanes';
import { above, pick } from './masks';
import { oriented } from './swept';

/** Keeps a track that runs along the rays from dividing by zero. */
const SHORTEST_MM: f32 = 1e-6;

/** The share of the move at which the last `reachOfDisc` or `reachOfBall` was found. */
export let shareOnTrack = ZERO;

/** How far a value lies outside a range round zero. */
function beyond(value: v128, halfWidth: v128): v128 {
  return most(minus(f32x4.abs(value), halfWidth), ZERO);
}

/**
 * The straight move of a ball or a disc, as rays see it: `length` across them and `rise` along.
 *
 * The plane through a ray and along the track cuts a ball in a disc of some radius r. For a ray
 * that stands at `a` across, the disc at the share t reaches t rise + sqrt(r² - (a - t length)²).
 * That is concave in t, and greatest where t length = a + r rise / sqrt(length² + rise²).
 */
@unmanaged
export class Track {
  private alongU: v128;
  private alongV: v128;
  /** How wide a square of side 1 is, along the track or across it. */
  private breadth: v128;
  private length: v128;
  private halfLength: v128;
  private perLength: v128;
  private rise: v128;
  private slope: v128;
  private riseSign: v128;

  follow(u: f32, v: f32, w: f32): void {
    const length = sqrt<f32>(u * u + v * v);
    const perLength = f32(1) / max(length, SHORTEST_MM);
    const alongU: f32 = length > SHORTEST_MM ? u * perLength : 1;
    const alongV: f32 = length > SHORTEST_MM ? v * perLength : 0;
    this.alongU = all(alongU);
    this.alongV = all(alongV);
    this.breadth = all(abs(alongU) + abs(alongV));
    this.length = all(length);
    this.halfLength = all(length / 2);
    this.perLength = all(perLength);
    this.rise = all(w);
    this.slope = all(w / max(sqrt<f32>(length * length + w * w), SHORTEST_MM));
    this.riseSign = all(copysign<f32>(1, w));
  }

  /** How far along a way a ball reaches within `halfWidth` of (u, v), or -FAR_MM if it misses. */
  reachOfBall(u: v128, v: v128, halfWidth: v128, radius: v128, way: i32): v128 {
    const slack = times(halfWidth, this.breadth);
    const along = plus(times(u, this.alongU), times(v, this.alongV));
    const aside = beyond(minus(times(v, this.alongU), times(u, this.alongV)), slack);
    const squared = most(minus(times(radius, radius), times(aside, aside)), ZERO);
    return this.reach(along, slack, f32x4.sqrt(squared), way);
  }

  /** The same for a disc in the plane of the rays, on a track with no `v`. */
  reachOfDisc(u: v128, halfWidth: v128, radius: v128, way: i32): v128 {
    return this.reach(times(u, this.alongU), halfWidth, radius, way);
  }

  private reach(along: v128, slack: v128, radius: v128, way: i32): v128 {
    const lead = oriented(plus(times(radius, this.slope), times(slack, this.riseSign)), way);
    const share = clamp(times(plus(along, lead), this.perLength), ZERO, ONE);
    const off = beyond(minus(along, times(share, this.length)), slack);
    const depth = f32x4.sqrt(most(times(minus(radius, off), plus(radius, off)), ZERO));
    // Rounding makes the depth no guide to this on a steep track.
    const meets = above(
      radius,
      beyond(minus(along, this.halfLength), plus(this.halfLength, slack)),
    );
    shareOnTrack = share;
    return pick(meets, plus(oriented(times(share, this.rise), way), depth), all(-FAR_MM));
  }
}

export function newTrack(): Track {
  return changetype<Track>(reserve(offsetof<Track>()));
}
