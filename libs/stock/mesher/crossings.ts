import { counts, families, Family, nextAxis, rayCountAlong, spacingMm, UNCUT } from './rays';
import { allocate, Span } from './span';

/** The `end` of a crossing that the nodes demand but no ray has seen. */
export const UNSEEN = -1;

/** No crossing lies on the edge that was asked for. */
export const NONE = -1;

/**
 * Where the surface crosses the grid's edges along one axis. Numbered by ray like a family's ends,
 * so even crossings enter material. Edge `n` of a ray lies between its nodes `n` and `n + 1`.
 */
export class Crossings {
  axis: i32;
  family: Family;
  raysPerRow: i32;
  rayCount: i32;
  /** Each ray's first crossing. */
  first: Span<i32>;
  edges: Span<i32>;
  /** The family's end that gives each crossing its place, normal and mark. */
  ends: Span<i32>;
  /** See flat-cells.ts. */
  states: Span<u8>;
  /** Each crossing's vertex plus one, so that untouched memory means none. */
  vertices: Span<i32>;

  constructor(axis: i32, capacity: i32) {
    this.axis = axis;
    this.family = families[axis];
    this.raysPerRow = counts[nextAxis(axis)];
    this.rayCount = rayCountAlong(axis);
    this.first = allocate<i32>(rayCountAlong(axis) + 1);
    this.edges = allocate<i32>(capacity);
    this.ends = allocate<i32>(capacity);
    this.states = allocate<u8>(capacity);
    this.vertices = allocate<i32>(capacity);
  }

  /** The first crossing on one edge of a ray, or `NONE`. */
  find(ray: i32, edge: i32): i32 {
    const edges = this.edges;
    const stop = this.first[ray + 1];
    let low = this.first[ray];
    for (let high = stop; low < high;) {
      const middle = (low + high) >>> 1;
      if (edges[middle] < edge) low = middle + 1;
      else high = middle;
    }
    return low < stop && edges[low] === edge ? low : NONE;
  }

  /** How far along its edge a crossing lies, from 0 to 1. */
  shareOfEdge(crossing: i32): f64 {
    const end = this.ends[crossing];
    if (end === UNSEEN) return 0.5;
    const share = (this.family.positionsMm[end] as f64) / spacingMm - this.edges[crossing];
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  markOf(crossing: i32): u32 {
    const end = this.ends[crossing];
    return end === UNSEEN ? UNCUT : this.family.marks[end];
  }
}

export const crossingsByAxis = allocate<Crossings>(3);
