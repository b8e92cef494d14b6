import { SECTION_COLOUR } from '@proveout/render';
import { BufferAttribute, DataTexture, SRGBColorSpace } from 'three';
import { cornerColours, SCALE_TEXELS, scaleCoordinates, scaleTexels } from '../geometry/paint';
import type { MeshPart } from '../scene';
import { Sources } from './resources';
import { NO_MESH, Solid } from './solid';

/** A larger mesh is refined only once it has stood for a while, which keeps playback quick. */
const MOST_TRIANGLES_AT_ONCE = 80_000;
const REST_MS = 500;

export class PartLayer {
  readonly solid = new Solid({
    colour: [255, 255, 255],
    cutColour: SECTION_COLOUR,
    facetErrorShare: 0.002,
  });
  groups?: ArrayLike<number>;
  private readonly sources = new Sources();
  private rest?: ReturnType<typeof setTimeout>;

  constructor(private readonly redraw: () => void) {}

  update(part: MeshPart = { mesh: NO_MESH }): void {
    const { mesh, groups, colours, scalars } = part;
    const sources = [mesh.positions, mesh.triangles, groups, colours?.join(), scalars];
    if (!this.sources.changeTo(...sources)) return;
    this.dispose();
    this.groups = groups;
    const { geometry, material } = this.solid.show(mesh).faces;
    material.vertexColors = !scalars;
    material.map = null;
    if (scalars) {
      material.map = new DataTexture(scaleTexels(scalars), SCALE_TEXELS, 2);
      material.map.colorSpace = SRGBColorSpace;
      material.map.needsUpdate = true;
      geometry.setAttribute(
        'uv',
        new BufferAttribute(scaleCoordinates(mesh.triangles, scalars), 2),
      );
    } else {
      geometry.setAttribute('color', new BufferAttribute(cornerColours(part), 3, true));
    }
    if (mesh.triangles.length <= 3 * MOST_TRIANGLES_AT_ONCE) return this.solid.refine();
    this.rest = setTimeout(() => {
      this.solid.refine();
      this.redraw();
    }, REST_MS);
  }

  dispose(): void {
    clearTimeout(this.rest);
    this.solid.faces.material.map?.dispose();
  }
}
