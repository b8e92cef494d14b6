// The outline of the current piece, for one that never narrows upwards.
import { FAR_MM, ZERO, all, least, minus, most, over, plus, times } from './lanes';
import { above, pick } from './masks';
import {
  Flank,
  bottom,
  centre,
  coneAxial,
  coneOffset,
  coneRadial,
  flank,
  radius,
  ring,
  tube,
} from './piece';

/** One side of a right triangle on the tube's radius, from the other. */
function acrossTube(side: v128): v128 {
  return f32x4.sqrt(most(times(minus(tube, side), plus(tube, side)), ZERO));
}

/** For a height that is not under the piece. */
export function radiusAtHeight(height: v128): v128 {
  if (flank === Flank.None) return radius;
  if (flank === Flank.Torus) return plus(ring, acrossTube(most(minus(centre, height), ZERO)));
  return least(over(minus(coneOffset, times(height, coneAxial)), coneRadial), radius);
}

/** Of the underside, or FAR_MM beside the piece. */
export function heightAtRadius(offAxis: v128): v128 {
  let height = bottom;
  if (flank === Flank.Torus) {
    height = most(height, minus(centre, acrossTube(most(minus(offAxis, ring), ZERO))));
  } else if (flank === Flank.Cone) {
    height = most(height, over(minus(coneOffset, times(offAxis, coneRadial)), coneAxial));
  }
  return pick(above(offAxis, radius), all(FAR_MM), height);
}
