import { boxCentre, boxSize, length, type Box, type Mesh as Triangles } from '@proveout/geometry';
import {
  DoubleSide,
  Group,
  InvertStencilOp,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  NotEqualStencilFunc,
  PlaneGeometry,
  Vector3,
  ZeroStencilOp,
  type BufferGeometry,
  type Plane,
} from 'three';
import { EDGE_ON_A_FACE } from '../colours';
import { normalOfSection, outlineInSection, type Section } from '../geometry/section';
import type { Rgb } from '../scene';
import { BEHIND_LINES, colourOf, geometryOf, Sources } from './resources';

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
  private readonly outline = new LineSegments(
    undefined,
    new LineBasicMaterial({ color: colourOf(EDGE_ON_A_FACE) }),
  );
  private readonly sources = new Sources();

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
      ...BEHIND_LINES,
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
    }
    this.add(this.counted, this.face, this.outline);
  }

  cut(mesh: Triangles, geometry: BufferGeometry, bounds: Box, section: Section): void {
    if (!this.sources.changeTo(geometry, section.axis, section.atMm, section.side)) return;
    this.outline.geometry.dispose();
    this.outline.geometry = geometryOf(outlineInSection(mesh, section));
    this.counted.geometry = geometry;
    const normal = new Vector3(...normalOfSection(section));
    this.face.quaternion.setFromUnitVectors(new Vector3(0, 0, 1), normal);
    this.face.position.set(...boxCentre(bounds)).setComponent(section.axis, section.atMm);
    this.face.scale.setScalar(length(boxSize(bounds)));
  }
}
