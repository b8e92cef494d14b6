import { boxCentre, boxSize, length, type Box } from '@proveout/geometry';
import {
  DoubleSide,
  Group,
  InvertStencilOp,
  Mesh,
  MeshBasicMaterial,
  NotEqualStencilFunc,
  PlaneGeometry,
  Vector3,
  ZeroStencilOp,
  type BufferGeometry,
  type Plane,
} from 'three';
import { normalOfSection, type Section } from '../geometry/section';
import type { Rgb } from '../scene';
import { colourOf } from './resources';

const HATCH = `
  #include <color_fragment>
  float offLine = abs(mod(gl_FragCoord.x - gl_FragCoord.y, 11.0) - 5.5);
  diffuseColor.rgb *= mix(0.5, 1.0, smoothstep(0.2, 1.4, offLine));
`;

/** Each face must be drawn straight after its own count, before the next solid's. */
let nextOrder = 1;

/**
 * The hatched face where a section plane passes through a closed mesh. The plane is inside the
 * solid wherever an odd number of its faces lie behind, which the stencil buffer counts.
 */
export class CutFace extends Group {
  private readonly counted: Mesh;
  private readonly face: Mesh;

  constructor(colour: Rgb, clippingPlanes: Plane[]) {
    super();
    const shared = { side: DoubleSide, stencilWrite: true };
    const counting = new MeshBasicMaterial({
      ...shared,
      clippingPlanes,
      colorWrite: false,
      depthWrite: false,
      depthTest: false,
      stencilZPass: InvertStencilOp,
    });
    const hatched = new MeshBasicMaterial({
      ...shared,
      color: colourOf(colour),
      stencilFunc: NotEqualStencilFunc,
      stencilZFail: ZeroStencilOp,
      stencilZPass: ZeroStencilOp,
    });
    hatched.onBeforeCompile = (shader) => {
      shader.fragmentShader = shader.fragmentShader.replace('#include <color_fragment>', HATCH);
    };
    this.counted = new Mesh(undefined, counting);
    this.face = new Mesh(new PlaneGeometry(), hatched);
    for (const mesh of [this.counted, this.face]) {
      mesh.renderOrder = nextOrder++;
      mesh.frustumCulled = false;
      this.add(mesh);
    }
  }

  cut(geometry: BufferGeometry, bounds: Box, section: Section): void {
    this.counted.geometry = geometry;
    const normal = new Vector3(...normalOfSection(section));
    this.face.quaternion.setFromUnitVectors(new Vector3(0, 0, 1), normal);
    this.face.position.set(...boxCentre(bounds)).setComponent(section.axis, section.atMm);
    this.face.scale.setScalar(length(boxSize(bounds)));
  }
}
