import type { Mesh } from '../mesh';

const MOST_IN_A_LEAF = 4;

/**
 * Boxes round ever smaller groups of a mesh's triangles, in flat arrays for millions of queries.
 * Node `n` has the children `2n` and `2n + 1`, and the root is 1. A node that holds `order[from]` up
 * to `order[to]` gives the first half of them to its first child.
 */
export class BoxTree {
  /** Six numbers a node: the least x, y and z, then the greatest. */
  readonly boxes: Float32Array;
  readonly order: Uint32Array;
  /** The nodes from this one on are the leaves. */
  readonly firstLeaf: number;
  /** Where each leaf starts in `order`. */
  readonly leafStarts: Uint32Array;

  constructor(private readonly mesh: Mesh) {
    const { positions, triangles } = mesh;
    const count = triangles.length / 3;
    this.firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, count / MOST_IN_A_LEAF)));
    this.boxes = new Float32Array(12 * this.firstLeaf);
    this.leafStarts = new Uint32Array(this.firstLeaf + 1).fill(count);
    this.order = new Uint32Array(count).map((_, triangle) => triangle);
    const middles = new Float32Array(3 * count);
    for (let corner = 0; corner < triangles.length; corner++) {
      const at = corner - (corner % 3);
      for (let axis = 0; axis < 3; axis++)
        middles[at + axis] += positions[3 * triangles[corner] + axis];
    }
    this.divide(1, 0, count, middles);
  }

  private divide(node: number, from: number, to: number, middles: Float32Array): void {
    if (node >= this.firstLeaf) return this.boundLeaf(node, from, to);
    const half = (from + to) >>> 1;
    partition(this.order, from, half, to, middles, widestAxis(this.order, from, to, middles));
    this.divide(2 * node, from, half, middles);
    this.divide(2 * node + 1, half, to, middles);
    const { boxes } = this;
    for (let side = 0; side < 6; side++) {
      const [one, other] = [boxes[12 * node + side], boxes[12 * node + 6 + side]];
      boxes[6 * node + side] = side < 3 ? Math.min(one, other) : Math.max(one, other);
    }
  }

  private boundLeaf(node: number, from: number, to: number): void {
    const { positions, triangles } = this.mesh;
    this.leafStarts[node - this.firstLeaf] = from;
    for (let axis = 0; axis < 3; axis++) {
      let [least, most] = [Infinity, -Infinity];
      for (let member = from; member < to; member++) {
        for (let turn = 0; turn < 3; turn++) {
          const mm = positions[3 * triangles[3 * this.order[member] + turn] + axis];
          least = Math.min(least, mm);
          most = Math.max(most, mm);
        }
      }
      this.boxes[6 * node + axis] = least;
      this.boxes[6 * node + 3 + axis] = most;
    }
  }
}

function widestAxis(order: Uint32Array, from: number, to: number, middles: Float32Array): number {
  let [widest, widestSpan] = [0, 0];
  for (let axis = 0; axis < 3; axis++) {
    let [least, most] = [Infinity, -Infinity];
    for (let member = from; member < to; member++) {
      least = Math.min(least, middles[3 * order[member] + axis]);
      most = Math.max(most, middles[3 * order[member] + axis]);
    }
    if (most - least > widestSpan) [widest, widestSpan] = [axis, most - least];
  }
  return widest;
}

/** Hoare's selection: afterwards none before `half` lies further along the axis than any from there on. */
function partition(
  order: Uint32Array,
  from: number,
  half: number,
  to: number,
  middles: Float32Array,
  axis: number,
): void {
  for (let low = from, high = to - 1; low < high;) {
    const pivot = middles[3 * order[half] + axis];
    let [up, down] = [low, high];
    while (up <= down) {
      while (middles[3 * order[up] + axis] < pivot) up++;
      while (middles[3 * order[down] + axis] > pivot) down--;
      if (up > down) break;
      const held = order[up];
      order[up++] = order[down];
      order[down--] = held;
    }
    if (down < half) low = up;
    if (half < up) high = down;
  }
}
