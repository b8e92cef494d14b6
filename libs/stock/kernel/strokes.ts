import { familyAlong } from './lattice';
import { above } from './masks';
import { support, widthMm } from './piece';
import {
  BATCH_SWEEPS,
  component,
  endDirectionOf,
  endOf,
  originAlong,
  separation,
  shareAtEndOf,
  startDirectionOf,
  startOf,
} from './sweeps';
import { LEAST_TURN } from './tolerances';

/** The axis of the grid that a direction lies along, or else -1. */
function axisAlong(direction: usize): i32 {
  const x = abs(component(direction, 0));
  const y = abs(component(direction, 1));
  const z = abs(component(direction, 2));
  return x + y < LEAST_TURN ? 2 : x + z < LEAST_TURN ? 1 : y + z < LEAST_TURN ? 0 : -1;
}

const HEADER_BYTES = 16;
const STROKE_BYTES = HEADER_BYTES + 4 * 24;
const strokes = memory.data(BATCH_SWEEPS * STROKE_BYTES, 16);

/** One straight move of the current piece, standing for a run of sweeps. */
@unmanaged
export class Stroke {
  private first: i32;
  private last: i32;
  /** The axis of the grid that the tool stands along all the way, or else -1. */
  uprightAxis: i32;
  turns: bool;

  direction(axis: i32): f64 {
    return component(startDirectionOf(this.first), axis);
  }

  endDirection(axis: i32): f64 {
    return component(endDirectionOf(this.last), axis);
  }

  from(axis: i32): f64 {
    return load<f64>(this.column(axis));
  }

  travel(axis: i32): f64 {
    return load<f64>(this.column(axis), 8);
  }

  /** The box round the piece, from its tip. */
  pieceLow(axis: i32): f64 {
    return load<f64>(this.column(axis), 16);
  }

  pieceHigh(axis: i32): f64 {
    return load<f64>(this.column(axis), 24);
  }

  /** The box round the swept solid. */
  low(axis: i32): f64 {
    return this.from(axis) + min(0, this.travel(axis)) + this.pieceLow(axis);
  }

  high(axis: i32): f64 {
    return this.from(axis) + max(0, this.travel(axis)) + this.pieceHigh(axis);
  }

  isShorterThan(lengthMm: f64): bool {
    return max(max(abs(this.travel(0)), abs(this.travel(1))), abs(this.travel(2))) < lengthMm;
  }

  /** The sweeps that are under way at four shares of the stroke. */
  sweepsAt(shares: v128): v128 {
    let sweeps = i32x4.splat(this.first);
    for (let sweep = this.first; sweep < this.last; sweep++) {
      sweeps = i32x4.sub(sweeps, above(shares, shareAtEndOf(sweep)));
    }
    return sweeps;
  }

  /** Returns false if the swept solid stays outside the blank's bounds. */
  span(first: i32, last: i32): bool {
    this.first = first;
    this.last = last;
    for (let axis = 0; axis < 3; axis++) {
      store<f64>(this.column(axis), startOf(first, axis) - originAlong(axis));
      store<f64>(this.column(axis), endOf(last, axis) - startOf(first, axis), 8);
    }
    const turn = separation(startDirectionOf(first), endDirectionOf(first));
    this.turns = turn >= LEAST_TURN;
    this.uprightAxis = this.turns ? -1 : axisAlong(startDirectionOf(first));
    let ceilingMm = this.ceilingAlong(startDirectionOf(first));
    let bulgeMm: f64 = 0;
    if (this.turns) {
      ceilingMm = max(ceilingMm, this.ceilingAlong(endDirectionOf(last)));
      const travelMm = abs(this.travel(0)) + abs(this.travel(1)) + abs(this.travel(2));
      // Twice what the way between the two poses can stray from their hull.
      bulgeMm = (turn * (turn * (max(0, ceilingMm) + widthMm()) + 2 * travelMm)) / 4;
      ceilingMm += bulgeMm;
    }
    for (let axis = 2; axis >= 0; axis--) {
      let lowMm = support(-this.direction(axis), ceilingMm);
      let highMm = support(this.direction(axis), ceilingMm);
      if (this.turns) {
        lowMm = max(lowMm, support(-this.endDirection(axis), ceilingMm)) + bulgeMm;
        highMm = max(highMm, support(this.endDirection(axis), ceilingMm)) + bulgeMm;
      }
      store<f64>(this.column(axis), -lowMm, 16);
      store<f64>(this.column(axis), highMm, 24);
      const family = familyAlong(axis);
      if (!(this.high(axis) > family.lowestMm && this.low(axis) < family.highestMm)) return false;
    }
    return true;
  }

  /** The height, on the tool, of the grid's highest corner: a long tool need go no further. */
  private ceilingAlong(direction: usize): f64 {
    let ceilingMm: f64 = 0;
    for (let axis = 0; axis < 3; axis++) {
      const cosine = component(direction, axis);
      ceilingMm += max(0, cosine * familyAlong(axis).lengthMm) - cosine * this.from(axis);
      ceilingMm += max(0, -cosine * this.travel(axis));
    }
    return ceilingMm;
  }

  private column(axis: i32): usize {
    return changetype<usize>(this) + HEADER_BYTES + axis * 32;
  }
}

export function strokeAt(index: i32): Stroke {
  return changetype<Stroke>(strokes + index * STROKE_BYTES);
}
