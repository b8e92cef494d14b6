import { Document, WebIO, type Material, type Primitive } from '@gltf-transform/core';
import { EXTMeshoptCompression } from '@gltf-transform/extensions';
import type { Mesh } from '@proveout/geometry';
import type { Rgb } from '@proveout/render';
import { MeshoptEncoder } from 'meshoptimizer/encoder';

/** A power of two: the numbers' low bits are then zero, and take no room once compressed. */
const STEPS_PER_MM = 1024;

/** glTF has Y up and counts in metres. The vertices stay in the blank's coordinates. */
const Z_UP: [number, number, number, number] = [-Math.SQRT1_2, 0, 0, Math.SQRT1_2];
const METRES_PER_MM = 0.001;

export interface Paint {
  readonly name: string;
  readonly colour: Rgb;
}

/** A glTF of one part, in patches. */
export class PartDocument {
  private readonly document = new Document();
  private readonly part = this.document.createMesh('stock');

  static async create(): Promise<PartDocument> {
    await MeshoptEncoder.ready;
    return new PartDocument();
  }

  private constructor() {
    const { document } = this;
    document.createBuffer();
    document.createExtension(EXTMeshoptCompression).setRequired(true);
    const node = document
      .createNode('stock')
      .setRotation(Z_UP)
      .setScale([METRES_PER_MM, METRES_PER_MM, METRES_PER_MM])
      .setMesh(this.part);
    document.getRoot().setDefaultScene(document.createScene().addChild(node));
  }

  /** Takes the vertices that the triangles use, in the order that compresses best. */
  addPatch(patch: Mesh, paint: Paint, lengthsMm: Record<string, Float32Array> = {}): void {
    const { document } = this;
    const triangles = patch.triangles.slice();
    const [places, vertexCount] = MeshoptEncoder.reorderMesh(triangles, true, true);
    const primitive: Primitive = document
      .createPrimitive()
      .setIndices(document.createAccessor().setArray(triangles))
      .setMaterial(this.materialOf(paint));
    for (const [name, values] of Object.entries({ POSITION: patch.positions, ...lengthsMm })) {
      const width = name === 'POSITION' ? 3 : 1;
      const rounded = new Float32Array(width * vertexCount);
      for (let at = 0; at < width * places.length; at++) {
        const place = places[Math.floor(at / width)];
        if (place >= vertexCount) continue;
        rounded[width * place + (at % width)] =
          Math.round(values[at] * STEPS_PER_MM) / STEPS_PER_MM;
      }
      const type = width === 3 ? 'VEC3' : 'SCALAR';
      primitive.setAttribute(name, document.createAccessor().setType(type).setArray(rounded));
    }
    this.part.addPrimitive(primitive);
  }

  write(): Promise<Uint8Array> {
    return new WebIO()
      .registerExtensions([EXTMeshoptCompression])
      .registerDependencies({ 'meshopt.encoder': MeshoptEncoder })
      .writeBinary(this.document);
  }

  private materialOf({ name, colour }: Paint): Material {
    const [red, green, blue] = colour.map((level) => linear(level / 255));
    return this.document
      .createMaterial(name)
      .setBaseColorFactor([red, green, blue, 1])
      .setMetallicFactor(0.1)
      .setRoughnessFactor(0.6);
  }
}

/** From sRGB. */
function linear(share: number): number {
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}
