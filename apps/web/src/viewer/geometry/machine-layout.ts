import { Refusal } from '@proveout/contracts';
import { compose, invert, IDENTITY, type Transform } from '@proveout/geometry';
import { Mechanism, resolveMachine, type Link } from '@proveout/machine';
import type { AxisPositions, SceneMachine } from '../scene';
import { schematicOf, type Schematic } from './schematic';
import { meshOfShape } from './shapes';

export interface MachineLayout extends Omit<Schematic, 'datum'> {
  posesAt(positions: AxisPositions): Map<Link, Transform>;
}

/**
 * Round a workpiece, the blank stands still and the machine moves about it. By itself, the machine
 * stands on its bed. Undefined for a profile that is not valid.
 */
export function layoutOf(
  { profile, meshes, datum }: Omit<SceneMachine, 'positions'>,
  isByItself: boolean,
): MachineLayout | undefined {
  if (faultOfProfile(profile)) return undefined;
  const machine = resolveMachine(profile);
  const schematic = schematicOf(machine);
  const mechanism = new Mechanism(machine, isByItself ? (datum ?? schematic.datum) : datum);
  const bodies = machine.bodies.flatMap(({ name, on, ...shape }) => {
    const mesh = meshOfShape(shape, meshes);
    return mesh ? [{ name, on, mesh }] : [];
  });
  return {
    ...(isByItself && bodies.length === 0 ? schematic : { bodies, lines: [] }),
    posesAt({ X = 0, Y = 0, Z = 0, A = 0, B = 0, C = 0 }) {
      const poses = mechanism.linkPoses([X, Y, Z], { A, B, C });
      if (!isByItself) return poses;
      const toBed = invert(poses.get('bed') ?? IDENTITY);
      return new Map([...poses].map(([link, pose]) => [link, compose(toBed, pose)]));
    },
  };
}

export function faultOfProfile(profile: SceneMachine['profile']): string | undefined {
  try {
    resolveMachine(profile);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}
