import type { Rig } from '../../rig';
import type { MoveCheck } from '../check';
import { CollisionCheck } from './collision-check';

export { noseHeightMm } from './layout';
export { fixtureMeshes } from './scenery';

export function collisionChecks(rig: Rig): MoveCheck[] {
  const isAskedFor = Boolean(rig.setup.fixtures?.length) || rig.machine.bodies.length > 0;
  return isAskedFor ? [new CollisionCheck(rig)] : [];
}
