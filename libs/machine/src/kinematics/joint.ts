import type { ChainJoint } from '@proveout/contracts';
import {
  AXIS_DIRECTION,
  normalize,
  rotation,
  scale,
  subtract,
  toRadians,
  transformDirection,
  translation,
  type Transform,
  type Vec3,
} from '@proveout/geometry';
import type { RotaryAxisName } from '@proveout/moves';

export interface Slide {
  readonly kind: 'linear';
  readonly axis: 'X' | 'Y' | 'Z';
  readonly direction: Vec3;
}

export interface Swivel {
  readonly kind: 'rotary';
  readonly axis: RotaryAxisName;
  readonly direction: Vec3;
  readonly pivot: Vec3;
}

export type Joint = Slide | Swivel;

const { x, y, z } = AXIS_DIRECTION;
const OWN_DIRECTION = { X: x, Y: y, Z: z, A: x, B: y, C: z };

export function jointOf({ axis, direction }: ChainJoint, pivot: Vec3): Joint {
  const unit = normalize(direction ?? OWN_DIRECTION[axis]);
  return axis === 'X' || axis === 'Y' || axis === 'Z'
    ? { kind: 'linear', axis, direction: unit }
    : { kind: 'rotary', axis, direction: unit, pivot };
}

/** How a joint moves what it carries, for a position in mm or degrees. */
export function displacementOf(joint: Joint, position: number): Transform {
  if (joint.kind === 'linear') return translation(scale(joint.direction, position));
  const turn = rotation(joint.direction, toRadians(position));
  const origin = subtract(joint.pivot, transformDirection(turn, joint.pivot));
  return { x: turn.x, y: turn.y, z: turn.z, origin };
}
