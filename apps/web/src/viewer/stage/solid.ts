import {
  boundsOfMesh,
  boxSize,
  length,
  type Box,
  type Mesh as Triangles,
} from '@proveout/geometry';
import { Normals } from '@proveout/render';
import {
  BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshPhongMaterial,
  Plane,
  type BufferGeometry,
} from 'three';
import { EDGE_IN_THE_AIR, EDGE_ON_A_FACE } from '../colours';
import { creasesOf } from '../geometry/creases';
import { normalOfSection, type Section } from '../geometry/section';
import { gather } from '../geometry/vertices';
import type { Rgb } from '../scene';
import { CutFace } from './cut-face';
import { BEHIND_LINES, colourOf, geometryOf } from './resources';

export interface Look {
  readonly colour: Rgb;
  /** At 0 only the edges are drawn. */
  readonly opacity?: number;
  /** From 0 to 1. */
  readonly gloss?: number;
  /** Of its face in a section. Without it, the solid is left open there. */
  readonly cutColour?: Rgb;
  /** The facet error of `Normals`, as a share of the solid's diagonal. */
  readonly facetErrorShare?: number;
}

export const NO_MESH: Triangles = { positions: new Float32Array(), triangles: new Uint32Array() };

export function setClipping(planes: Plane[], section?: Section): void {
  planes.length = 0;
  if (!section) return;
  const plane = new Plane(undefined, section.atMm * section.side);
  plane.normal.set(...normalOfSection(section)).negate();
  planes.push(plane);
}

/** A mesh with its creases drawn. It keeps its materials, whose shaders are slow to compile. */
export class Solid extends Group {
  mesh = NO_MESH;
  bounds?: Box;
  creases: Uint32Array = new Uint32Array();
  readonly faces: Mesh<BufferGeometry, MeshPhongMaterial>;
  private readonly edges: LineSegments<BufferGeometry, LineBasicMaterial>;
  private readonly planes: Plane[] = [];
  private readonly cutFace?: CutFace;
  private readonly facetErrorShare: number;

  constructor(look: Look, mesh?: Triangles) {
    super();
    const shared = { clippingPlanes: this.planes };
    this.faces = new Mesh(undefined, new MeshPhongMaterial({ ...shared, ...BEHIND_LINES }));
    this.edges = new LineSegments(
      undefined,
      new LineBasicMaterial({ ...shared, transparent: true, depthWrite: false }),
    );
    this.add(this.faces, this.edges);
    if (look.cutColour) {
      this.cutFace = new CutFace(look.cutColour, this.planes);
      this.cutFace.visible = false;
      this.add(this.cutFace);
    }
    this.facetErrorShare = look.facetErrorShare ?? 0.02;
    this.paint(look);
    if (mesh) this.show(mesh).refine();
  }

  paint({ colour, opacity = 1, gloss = 0.25 }: Look): void {
    const { material } = this.faces;
    const isClear = opacity < 1;
    if (material.transparent !== isClear) material.needsUpdate = true;
    material.setValues({ color: colourOf(colour), opacity, shininess: 20 + 40 * gloss });
    material.setValues({ transparent: isClear, depthWrite: !isClear, visible: opacity > 0 });
    material.specular.setScalar(0.2 * gloss);
    this.edges.material.color = colourOf(isClear ? EDGE_IN_THE_AIR : EDGE_ON_A_FACE);
    this.edges.material.opacity = opacity === 0 ? 0.7 : 0.45;
  }

  /** Quickly, with flat facets and no edges, until `refine` is called. */
  show(mesh: Triangles): this {
    this.mesh = mesh;
    this.bounds = mesh.triangles.length > 0 ? boundsOfMesh(mesh) : undefined;
    this.faces.geometry.dispose();
    this.faces.geometry = geometryOf(gather(mesh.positions, mesh.triangles));
    this.faces.material.flatShading = true;
    this.faces.material.needsUpdate = true;
    this.setCreases(new Uint32Array());
    return this;
  }

  refine(): void {
    const diagonalMm = this.bounds ? length(boxSize(this.bounds)) : 0;
    const normals = new Normals(this.mesh, diagonalMm * this.facetErrorShare);
    for (let face = 0; face < this.mesh.triangles.length / 3; face++) normals.smooth(face);
    this.faces.geometry.setAttribute('normal', new BufferAttribute(normals.ofCorners, 3));
    this.faces.material.flatShading = false;
    this.faces.material.needsUpdate = true;
    this.setCreases(creasesOf(this.mesh, normals.ofFaces));
  }

  cut(section?: Section): void {
    setClipping(this.planes, section);
    if (!this.cutFace) return;
    this.cutFace.visible = !!section && !!this.bounds && !this.faces.material.transparent;
    if (section && this.bounds)
      this.cutFace.cut(this.mesh, this.faces.geometry, this.bounds, section);
  }

  private setCreases(creases: Uint32Array): void {
    this.creases = creases;
    this.edges.geometry.dispose();
    this.edges.geometry = geometryOf(gather(this.mesh.positions, creases));
  }
}
