import type { MachineBody, Setup } from '@proveout/contracts';
import {
  meshOfBox,
  meshOfCylinder,
  placedMesh,
  placeMesh,
  translation,
  type Mesh,
  type Vec3,
} from '@proveout/geometry';
import type { Rig } from '../../rig';
import type { Conditions } from '../check';
import { linkPosesAt, placeableBodies } from './layout';

export type Fixture = NonNullable<Setup['fixtures']>[number];

/** What a fixture and a body have in common. Exactly one of the three shapes is given. */
export type Shape = Pick<MachineBody, 'box' | 'cylinder' | 'stl' | 'offset'> &
  Pick<Fixture, 'placement'>;

export interface PosedBody {
  readonly body: MachineBody;
  readonly mesh: Mesh;
}

/** In the coordinates of the blank. */
export function fixtureMeshes(rig: Rig): Mesh[] {
  return (rig.setup.fixtures ?? []).map((fixture) => meshOfShape(rig, fixture));
}

/** The machine's bodies that can be placed, in the coordinates of the blank. */
export function posedBodies(rig: Rig, conditions: Conditions, tip: Vec3): PosedBody[] {
  const poses = linkPosesAt(rig, conditions, tip, conditions.angles);
  return placeableBodies(rig, conditions).flatMap((body) => {
    const pose = poses.get(body.on);
    return pose ? { body, mesh: placeMesh(meshOfShape(rig, body), pose) } : [];
  });
}

export function meshOfShape(rig: Rig, shape: Shape): Mesh {
  const { box, cylinder, stl = '', placement, offset } = shape;
  const mesh = box
    ? meshOfBox(box)
    : cylinder
      ? meshOfCylinder(cylinder)
      : placedMesh(rig.meshOf(stl), placement);
  return offset ? placeMesh(mesh, translation(offset)) : mesh;
}
