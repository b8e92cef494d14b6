import type { Mesh } from '@proveout/geometry';

/** x, y, z of the given vertices, one after the other. */
export function gather(positions: Float32Array, vertices: Uint32Array): Float32Array {
  const gathered = new Float32Array(vertices.length * 3);
  for (let index = 0; index < vertices.length; index++) {
    const at = vertices[index] * 3;
    gathered[index * 3] = positions[at];
    gathered[index * 3 + 1] = positions[at + 1];
    gathered[index * 3 + 2] = positions[at + 2];
  }
  return gathered;
}

/** Makes triangles share the first of the vertices that lie at one place. */
export function weld({ positions, triangles }: Mesh): Mesh {
  const count = positions.length / 3;
  const bits = new Int32Array(positions.buffer, positions.byteOffset, positions.length);
  const slotBits = Math.ceil(Math.log2(2 * count + 2));
  const slots = new Int32Array(2 ** slotBits).fill(-1);
  const firsts = new Uint32Array(count);
  const differ = (a: number, b: number): boolean =>
    bits[a] !== bits[b] || bits[a + 1] !== bits[b + 1] || bits[a + 2] !== bits[b + 2];
  for (let vertex = 0; vertex < count; vertex++) {
    let hash = 0;
    for (let axis = 0; axis < 3; axis++) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ bits[vertex * 3 + axis], 0x9e3779b1);
    }
    let slot = hash >>> (32 - slotBits);
    while (slots[slot] >= 0 && differ(slots[slot] * 3, vertex * 3)) {
      slot = (slot + 1) % slots.length;
    }
    if (slots[slot] < 0) slots[slot] = vertex;
    firsts[vertex] = slots[slot];
  }
  return { positions, triangles: triangles.map((vertex) => firsts[vertex]) };
}

/** One mesh from several, and for each triangle the number of the mesh that it came from. */
export function joinMeshes(meshes: readonly Mesh[]): { mesh: Mesh; groups: Uint16Array } {
  const total = (key: keyof Mesh): number => meshes.reduce((sum, it) => sum + it[key].length, 0);
  const positions = new Float32Array(total('positions'));
  const triangles = new Uint32Array(total('triangles'));
  const groups = new Uint16Array(triangles.length / 3);
  let [vertices, corners] = [0, 0];
  meshes.forEach((mesh, group) => {
    positions.set(mesh.positions, vertices * 3);
    triangles.set(
      mesh.triangles.map((vertex) => vertex + vertices),
      corners,
    );
    groups.fill(group, corners / 3, (corners + mesh.triangles.length) / 3);
    vertices += mesh.positions.length / 3;
    corners += mesh.triangles.length;
  });
  return { mesh: weld({ positions, triangles }), groups };
}
