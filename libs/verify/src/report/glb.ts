import { Document, WebIO, type Material, type Primitive } from '@gltf-transform/core';
import { EXTMeshoptCompression } from '@gltf-transform/extensions';
import type { Mesh } from '@proveout/geometry';
import type { Rgb } from '@proveout/render';
import type { StockMesh } from '@proveout/stock';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { MeshoptSimplifier } from 'meshoptimizer/simplifier';

/** The simplifier's measure is a mean over faces, so single points stray some times as far. */
const SIMPLIFY_WITHIN_MM = 0.004;

/** A power of two: the coordinates' low bits are then zero, and take no room once compressed. */
const STEPS_PER_MM = 1024;

/** glTF has Y up and counts in metres. The vertices stay in the blank's coordinates. */
const Z_UP: [number, number, number, number] = [-Math.SQRT1_2, 0, 0, Math.SQRT1_2];
const METRES_PER_MM = 0.001;

export interface Paint {
  readonly name: string;
  readonly colour: Rgb;
}

/** A binary glTF with a primitive for each mark. `paints` is indexed by mark. */
export async function writeGlb(mesh: StockMesh, paints: readonly Paint[]): Promise<Uint8Array> {
  await Promise.all([MeshoptEncoder.ready, MeshoptSimplifier.ready]);
  const document = new Document();
  document.createBuffer();
  document.createExtension(EXTMeshoptCompression).setRequired(true);
  const part = document.createMesh('stock');
  for (const [mark, triangles] of trianglesByMark(mesh, paints.length).entries()) {
    if (triangles.length === 0) continue;
    const patch = compact({ positions: mesh.positions, triangles });
    const material = materialOf(document, paints[mark]);
    part.addPrimitive(primitiveOf(document, patch).setMaterial(material));
  }
  const node = document
    .createNode('stock')
    .setRotation(Z_UP)
    .setScale([METRES_PER_MM, METRES_PER_MM, METRES_PER_MM])
    .setMesh(part);
  document.getRoot().setDefaultScene(document.createScene().addChild(node));
  return new WebIO()
    .registerExtensions([EXTMeshoptCompression])
    .registerDependencies({ 'meshopt.encoder': MeshoptEncoder })
    .writeBinary(document);
}

function trianglesByMark({ triangles, marks }: StockMesh, markCount: number): Uint32Array[] {
  const corners = new Uint32Array(markCount);
  for (const mark of marks) corners[mark] += 3;
  const lists = Array.from(corners, (count) => new Uint32Array(count));
  corners.fill(0);
  for (let corner = 0; corner < triangles.length; corner++) {
    const mark = marks[Math.floor(corner / 3)];
    lists[mark][corners[mark]++] = triangles[corner];
  }
  return lists;
}

/** Fewer triangles, in the order that compresses best. The rim stays, so that patches still meet. */
function compact({ positions, triangles }: Mesh): Mesh {
  const [kept] = MeshoptSimplifier.simplify(triangles, positions, 3, 0, SIMPLIFY_WITHIN_MM, [
    'LockBorder',
    'Sparse',
    'ErrorAbsolute',
  ]);
  // A closed speck smaller than the tolerance would vanish, and a primitive may not be empty.
  const corners = kept.length > 0 ? kept : triangles;
  const [places, vertexCount] = MeshoptEncoder.reorderMesh(corners, true, true);
  const rounded = new Float32Array(3 * vertexCount);
  for (const [vertex, place] of places.entries()) {
    if (place >= vertexCount) continue;
    for (let axis = 0; axis < 3; axis++) {
      rounded[3 * place + axis] =
        Math.round(positions[3 * vertex + axis] * STEPS_PER_MM) / STEPS_PER_MM;
    }
  }
  return { positions: rounded, triangles: corners };
}

function primitiveOf(document: Document, { positions, triangles }: Mesh): Primitive {
  return document
    .createPrimitive()
    .setAttribute('POSITION', document.createAccessor().setType('VEC3').setArray(positions.slice()))
    .setIndices(document.createAccessor().setArray(triangles.slice()));
}

function materialOf(document: Document, { name, colour }: Paint): Material {
  const [red, green, blue] = colour.map((level) => linear(level / 255));
  return document
    .createMaterial(name)
    .setBaseColorFactor([red, green, blue, 1])
    .setMetallicFactor(0.1)
    .setRoughnessFactor(0.6);
}

/** From sRGB. */
function linear(share: number): number {
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}
