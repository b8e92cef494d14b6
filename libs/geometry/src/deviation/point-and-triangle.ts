import type { Mesh } from '../mesh';

/** The triangle that was last loaded, seen from a point. Reused, as there are millions of queries. */
export class TriangleFromPoint {
  /** From the point to the nearest point of the triangle, after `squaredDistance`. */
  readonly offset = new Float64Array(3);
  /** The three corners, less the point. */
  private readonly corners = new Float64Array(9);

  constructor(private readonly mesh: Mesh) {}

  load(triangle: number, point: ArrayLike<number>): this {
    const { positions, triangles } = this.mesh;
    for (let turn = 0; turn < 3; turn++) {
      const at = 3 * triangles[3 * triangle + turn];
      this.corners[3 * turn] = positions[at] - point[0];
      this.corners[3 * turn + 1] = positions[at + 1] - point[1];
      this.corners[3 * turn + 2] = positions[at + 2] - point[2];
    }
    return this;
  }

  squaredDistance(): number {
    const { corners: c, offset } = this;
    const ux = c[3] - c[0],
      uy = c[4] - c[1],
      uz = c[5] - c[2];
    const vx = c[6] - c[0],
      vy = c[7] - c[1],
      vz = c[8] - c[2];
    const uu = ux * ux + uy * uy + uz * uz;
    const uv = ux * vx + uy * vy + uz * vz;
    const vv = vx * vx + vy * vy + vz * vz;
    const alongU = -(c[0] * ux + c[1] * uy + c[2] * uz);
    const alongV = -(c[0] * vx + c[1] * vy + c[2] * vz);
    // The foot of the perpendicular is corner 0 + s u + t v. With no area, s and t are not finite.
    const determinant = uu * vv - uv * uv;
    const s = (vv * alongU - uv * alongV) / determinant;
    const t = (uu * alongV - uv * alongU) / determinant;
    if (!(s >= 0 && t >= 0 && s + t <= 1)) {
      return this.nearerOnEdge(6, 0, this.nearerOnEdge(3, 6, this.nearerOnEdge(0, 3, Infinity)));
    }
    offset[0] = c[0] + s * ux + t * vx;
    offset[1] = c[1] + s * uy + t * vy;
    offset[2] = c[2] + s * uz + t * vz;
    return offset[0] ** 2 + offset[1] ** 2 + offset[2] ** 2;
  }

  /** 1 where a ray up the Z axis leaves through the triangle, -1 where it enters, else 0. */
  crossingAbove(): number {
    const c = this.corners;
    const weight0 = c[3] * c[7] - c[4] * c[6];
    const weight1 = c[6] * c[1] - c[7] * c[0];
    const weight2 = c[0] * c[4] - c[1] * c[3];
    const side = Math.sign(weight0);
    if (side * weight1 <= 0 || side * weight2 <= 0) return 0;
    return side * (weight0 * c[2] + weight1 * c[5] + weight2 * c[8]) > 0 ? side : 0;
  }

  private nearerOnEdge(from: number, to: number, squaredSoFar: number): number {
    const { corners: c, offset } = this;
    const ex = c[to] - c[from],
      ey = c[to + 1] - c[from + 1],
      ez = c[to + 2] - c[from + 2];
    const along = -(c[from] * ex + c[from + 1] * ey + c[from + 2] * ez);
    const share = along > 0 ? Math.min(1, along / (ex * ex + ey * ey + ez * ez)) : 0;
    const x = c[from] + share * ex,
      y = c[from + 1] + share * ey,
      z = c[from + 2] + share * ez;
    const squared = x * x + y * y + z * z;
    if (squared >= squaredSoFar) return squaredSoFar;
    offset[0] = x;
    offset[1] = y;
    offset[2] = z;
    return squared;
  }
}
