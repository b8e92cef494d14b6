import { dot, normalize, subtract, toRadians, type Mesh, type Vec3 } from '@proveout/geometry';

/** Well above the steps between the facets of a curved face, and below a 45° chamfer. */
const CREASE_COSINE = Math.cos(toRadians(38));

/** A crease that bends by more than this has a corner. */
const BEND_COSINE = Math.cos(toRadians(35));

const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/** The two vertices of each edge at which faces meet at an angle. */
export function creasesOf({ positions, triangles }: Mesh, faceNormals: Float32Array): Uint32Array {
  // For each vertex, a linked list of the corners at it.
  const firstAt = new Int32Array(positions.length / 3).fill(-1);
  const following = new Int32Array(triangles.length);
  for (let corner = 0; corner < triangles.length; corner++) {
    following[corner] = firstAt[triangles[corner]];
    firstAt[triangles[corner]] = corner;
  }
  const creases: number[] = [];
  for (let corner = 0; corner < triangles.length; corner++) {
    const from = triangles[corner];
    const to = triangles[nextCorner(corner)];
    if (from >= to) continue;
    let twin = firstAt[to];
    while (twin >= 0 && triangles[nextCorner(twin)] !== from) twin = following[twin];
    if (twin < 0) continue;
    const a = corner - (corner % 3);
    const b = twin - (twin % 3);
    const cosine = cosineBetween(faceNormals, a, b);
    if (cosine >= CREASE_COSINE) continue;
    // A triangle with no area has no normal, and makes no crease.
    if (cosineBetween(faceNormals, a, a) * cosineBetween(faceNormals, b, b) > 0) {
      creases.push(from, to);
    }
  }
  return Uint32Array.from(creases);
}

const cosineBetween = (normals: Float32Array, a: number, b: number): number =>
  normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2];

/** Where three creases meet, or one bends sharply: the points that a measurement snaps to. */
export function cornersOf({ positions }: Mesh, creases: Uint32Array): Vec3[] {
  const pointOf = (vertex: number): Vec3 => [
    positions[vertex * 3],
    positions[vertex * 3 + 1],
    positions[vertex * 3 + 2],
  ];
  const neighbours = new Map<number, number[]>();
  creases.forEach((vertex, end) => {
    neighbours.set(vertex, [...(neighbours.get(vertex) ?? []), creases[end ^ 1]]);
  });
  return [...neighbours].flatMap(([vertex, others]) => {
    if (others.length < 2) return [];
    const point = pointOf(vertex);
    const [a, b] = others.map((other) => normalize(subtract(pointOf(other), point)));
    return others.length > 2 || -dot(a, b) < BEND_COSINE ? [point] : [];
  });
}
