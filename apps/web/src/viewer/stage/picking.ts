import { distance, dot, type Mesh, type Vec3 } from '@proveout/geometry';
import { BufferAttribute, DoubleSide, Ray as ThreeRay, Vector3 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import { cornersOf } from '../geometry/creases';
import {
  crossingsOf,
  isKept,
  normalOfSection,
  pointOnSection,
  type Section,
} from '../geometry/section';
import { snapToCorner } from '../geometry/snap';
import { gather } from '../geometry/vertices';
import {
  projector,
  rayThrough,
  type Pixel,
  type Projection,
  type Ray,
} from '../geometry/viewpoint';
import { geometryOf } from './resources';
import type { Solid } from './solid';

export interface Hit {
  readonly solid: Solid;
  readonly point: Vec3;
  readonly normal: Vec3;
  /** Absent on the face of a section. */
  readonly triangle?: number;
}

export interface MeasuredPoint {
  readonly point: Vec3;
  readonly isCorner: boolean;
}

/** A face this little in front of a corner is one of the corner's own. */
const OWN_FACE_MM = 0.05;

// Both are worked out at the first click, and go when their mesh does.
const trees = new WeakMap<Mesh, MeshBVH>();
const corners = new WeakMap<Uint32Array, Vec3[]>();

export function treeOf(mesh: Mesh): MeshBVH {
  const known = trees.get(mesh);
  if (known) return known;
  const geometry = geometryOf(mesh.positions).setIndex(new BufferAttribute(mesh.triangles, 1));
  // Indirect, so that the caller's triangles keep their order.
  const tree = new MeshBVH(geometry, { indirect: true });
  trees.set(mesh, tree);
  return tree;
}

function hitOn(solid: Solid, ray: Ray, section?: Section): Hit[] {
  const cast = new ThreeRay(new Vector3(...ray.origin), new Vector3(...ray.direction));
  const first = treeOf(solid.mesh)
    .raycast(cast, DoubleSide)
    .sort((a, b) => a.distance - b.distance)
    .find(({ point }) => isKept(point.toArray(), section));
  if (!first?.face) return [];
  const normal = first.face.normal.toArray();
  // To meet a face from behind, the ray came into the material through the section.
  if (section && dot(normal, ray.direction) > 0) {
    return [{ solid, point: pointOnSection(ray, section), normal: normalOfSection(section) }];
  }
  return [{ solid, point: first.point.toArray(), normal, triangle: first.faceIndex ?? undefined }];
}

export function firstHit(solids: readonly Solid[], ray: Ray, section?: Section): Hit | undefined {
  return solids
    .flatMap((solid) => hitOn(solid, ray, section))
    .sort((a, b) => distance(a.point, ray.origin) - distance(b.point, ray.origin))[0];
}

function cornersInSection({ mesh, creases }: Solid, section?: Section): Vec3[] {
  const whole = corners.get(creases) ?? cornersOf(mesh, creases);
  corners.set(creases, whole);
  if (!section) return whole;
  const cut = crossingsOf(gather(mesh.positions, creases), section);
  return [...whole.filter((corner) => isKept(corner, section)), ...cut];
}

/** A corner near the pixel, or else the point of the face under it. */
export function pointToMeasure(
  solids: readonly Solid[],
  view: Projection,
  pixel: Pixel,
  section?: Section,
): MeasuredPoint | undefined {
  const isInSight = (corner: Vec3): boolean => {
    const ray = rayThrough(view, projector(view)(corner));
    const hit = firstHit(solids, ray, section);
    return !hit || dot(corner, ray.direction) - dot(hit.point, ray.direction) < OWN_FACE_MM;
  };
  const candidates = solids.flatMap((solid) => cornersInSection(solid, section));
  const corner = snapToCorner(candidates, view, pixel, isInSight);
  const point = corner ?? firstHit(solids, rayThrough(view, pixel), section)?.point;
  return point && { point, isCorner: corner !== undefined };
}
