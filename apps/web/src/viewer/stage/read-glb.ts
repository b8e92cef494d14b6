import { MeshoptDecoder } from 'meshoptimizer/decoder';
import {
  Mesh,
  SRGBColorSpace,
  Vector3,
  type BufferGeometry,
  type MeshStandardMaterial,
} from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { joinMeshes } from '../geometry/vertices';
import type { GlbPart, MeshPart, Rgb } from '../scene';

type Primitive = Mesh<BufferGeometry, MeshStandardMaterial>;

/** Joins the primitives into one closed mesh, so that creases between two tools' faces are found. */
export async function readGlb(glb: GlbPart['glb']): Promise<MeshPart> {
  const bytes = glb instanceof Uint8Array ? glb.slice().buffer : glb;
  const { scene } = await new GLTFLoader().setMeshoptDecoder(MeshoptDecoder).parseAsync(bytes, '');
  const primitives: Primitive[] = [];
  scene.traverse((object) => object instanceof Mesh && primitives.push(object));
  // The node's turn to Y up and to metres is left out: the vertices are in the blank's coordinates.
  const meshes = primitives.map(({ geometry }) => {
    const stored = geometry.getAttribute('position');
    const [positions, point] = [new Float32Array(stored.count * 3), new Vector3()];
    for (let vertex = 0; vertex < stored.count; vertex++) {
      point.fromBufferAttribute(stored, vertex).toArray(positions, vertex * 3);
    }
    const triangles = geometry.index
      ? new Uint32Array(geometry.index.array)
      : new Uint32Array(stored.count).map((_, vertex) => vertex);
    return { positions, triangles };
  });
  return { ...joinMeshes(meshes), colours: primitives.map(colourOfPrimitive) };
}

function colourOfPrimitive({ material }: Primitive): Rgb {
  const hex = material.color.getHex(SRGBColorSpace);
  return [hex >> 16, (hex >> 8) & 255, hex & 255];
}
