import type { Mesh } from '../mesh';
import { cross, subtract, type Vec3 } from '../vector';
import { BoxTree } from './box-tree';
import { TriangleFromPoint } from './point-and-triangle';

/** Nearer than this, a point is on the surface. */
const ON_SURFACE_MM = 0.001;

/** How far to either side of a face it is asked whether there is material. */
const BESIDE_A_FACE_MM = 0.002;

/** Moves the ray that tells inside from outside off the edges that regular shapes put in its way. */
const ASIDE_MM = [0.000_013_71, 0.000_029_13];

/**
 * How far points are from a closed mesh's surface: positive outside, negative inside. Its shells may
 * overlap, or all face inwards. It is quickest when each point is near the one before.
 */
export class SignedDistance {
  /** The nearest triangle to the last point. */
  nearest = 0;
  private readonly tree: BoxTree;
  private readonly triangle: TriangleFromPoint;
  private readonly point = new Float64Array(3);
  private squaredMm2 = 0;

  /** For a mesh with at least one triangle. */
  constructor(private readonly mesh: Mesh) {
    this.tree = new BoxTree(mesh);
    this.triangle = new TriangleFromPoint(mesh);
  }

  at(place: ArrayLike<number>): number {
    const { point } = this;
    for (let axis = 0; axis < 3; axis++) point[axis] = place[axis];
    this.squaredMm2 = this.triangle.load(this.nearest, point).squaredDistance();
    if (this.squaredMm2 > ON_SURFACE_MM ** 2) this.search(1);
    if (this.squaredMm2 <= ON_SURFACE_MM ** 2) return 0;
    return Math.sqrt(this.squaredMm2) * (this.contains(place) ? -1 : 1);
  }

  toTriangle(triangle: number, place: ArrayLike<number>): number {
    return Math.sqrt(this.triangle.load(triangle, place).squaredDistance());
  }

  nearestPointTo(place: Vec3): Vec3 {
    this.at(place);
    this.toTriangle(this.nearest, place);
    const { offset } = this.triangle;
    return [place[0] + offset[0], place[1] + offset[1], place[2] + offset[2]];
  }

  /** Whether the nearest face has material on both sides, as where two bodies touch or overlap. */
  isNearestBuried(place: Vec3): boolean {
    const foot = this.nearestPointTo(place);
    const { positions, triangles } = this.mesh;
    const [a, b, c] = [0, 1, 2].map((turn): Vec3 => {
      const at = 3 * triangles[3 * this.nearest + turn];
      return [positions[at], positions[at + 1], positions[at + 2]];
    });
    const normal = cross(subtract(b, a), subtract(c, a));
    const step = BESIDE_A_FACE_MM / Math.hypot(...normal);
    return [step, -step].every((by) => this.contains(foot.map((mm, at) => mm + by * normal[at])));
  }

  private contains(place: ArrayLike<number>): boolean {
    this.point[0] = place[0] + ASIDE_MM[0];
    this.point[1] = place[1] + ASIDE_MM[1];
    this.point[2] = place[2];
    return this.windingAbove(1) !== 0;
  }

  private search(node: number): void {
    const { firstLeaf, leafStarts, order } = this.tree;
    if (node < firstLeaf) {
      const toFirst = this.squaredToBox(2 * node);
      const toSecond = this.squaredToBox(2 * node + 1);
      const nearer = toSecond < toFirst ? 1 : 0;
      if (Math.min(toFirst, toSecond) < this.squaredMm2) this.search(2 * node + nearer);
      if (Math.max(toFirst, toSecond) < this.squaredMm2) this.search(2 * node + 1 - nearer);
      return;
    }
    for (let at = leafStarts[node - firstLeaf]; at < leafStarts[node - firstLeaf + 1]; at++) {
      const squaredMm2 = this.triangle.load(order[at], this.point).squaredDistance();
      if (squaredMm2 >= this.squaredMm2) continue;
      this.squaredMm2 = squaredMm2;
      this.nearest = order[at];
    }
  }

  private squaredToBox(node: number): number {
    const { boxes } = this.tree;
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      const below = boxes[6 * node + axis] - this.point[axis];
      const above = this.point[axis] - boxes[6 * node + 3 + axis];
      if (below > 0) sum += below * below;
      else if (above > 0) sum += above * above;
    }
    return sum;
  }

  /** How many more times a ray up the Z axis leaves the node's triangles than it enters. */
  private windingAbove(node: number): number {
    const { boxes, firstLeaf, leafStarts, order } = this.tree;
    const { point } = this;
    const box = 6 * node;
    if (point[0] < boxes[box] || point[1] < boxes[box + 1]) return 0;
    if (point[0] > boxes[box + 3] || point[1] > boxes[box + 4] || point[2] > boxes[box + 5])
      return 0;
    if (node < firstLeaf) return this.windingAbove(2 * node) + this.windingAbove(2 * node + 1);
    let winding = 0;
    for (let at = leafStarts[node - firstLeaf]; at < leafStarts[node - firstLeaf + 1]; at++) {
      winding += this.triangle.load(order[at], point).crossingAbove();
    }
    return winding;
  }
}
