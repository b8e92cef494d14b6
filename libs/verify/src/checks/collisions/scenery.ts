import type { MachineBody, Setup } from '@proveout/contracts';
import {
  meshOfBox,
  meshOfCylinder,
  placedMesh,
  placeMesh,
  translation,
  type Mesh,
} from '@proveout/geometry';
import type { Rig } from '../../rig';

export type Fixture = NonNullable<Setup['fixtures']>[number];

/** What a fixture and a body have in common. Exactly one of the three shapes is given. */
export type Shape = Pick<MachineBody, 'box' | 'cylinder' | 'stl' | 'offset'> &
  Pick<Fixture, 'placement'>;

/** In the coordinates of the blank. */
export function fixtureMeshes(rig: Rig): Mesh[] {
  return (rig.setup.fixtures ?? []).map((fixture) => meshOfShape(rig, fixture));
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
