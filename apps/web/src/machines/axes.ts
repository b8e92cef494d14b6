import {
  type ChainJoint,
  type KinematicChain,
  MACHINE_AXES,
  type MachineAxisName,
  type MachineProfile,
} from '@proveout/contracts';
import { type Machine, type MachineAxis, resolveMachine } from '@proveout/machine';
import { ROTARY_AXES } from '@proveout/moves';
import { patch, unlessEmpty } from './draft';

export const isRotary = (axis: string): boolean => ROTARY_AXES.some((rotary) => rotary === axis);

export const jointsOf = ({ table, tool }: KinematicChain): ChainJoint[] => [...table, ...tool];

/** The chain that the profile comes to, also while it is not valid. */
export function chainOf(profile: MachineProfile, base: Machine): KinematicChain {
  const chain = profile.chain ?? base.chain;
  const unplaced = ROTARY_AXES.filter(
    (axis) => profile.axes?.[axis] && !jointsOf(chain).some((joint) => joint.axis === axis),
  );
  return { ...chain, table: [...chain.table, ...unplaced.map((axis) => ({ axis }))] };
}

export function axesOf(profile: MachineProfile, base: Machine): MachineAxisName[] {
  const joints = jointsOf(chainOf(profile, base));
  return MACHINE_AXES.filter(
    (name) => profile.axes?.[name] ?? joints.some(({ axis }) => axis === name),
  );
}

/** What holds for an axis where the profile says nothing. */
export const defaultsOf = (name: MachineAxisName, base: Machine): MachineAxis | undefined =>
  base.axes[name] ?? resolveMachine({ axes: { [name]: {} } }).axes[name];

export function withoutAxis(
  profile: MachineProfile,
  base: Machine,
  name: MachineAxisName,
): MachineProfile {
  const chain = profile.chain ?? base.chain;
  const others = (joints: ChainJoint[]): ChainJoint[] => joints.filter(({ axis }) => axis !== name);
  const isPlaced = jointsOf(chain).some(({ axis }) => axis === name);
  return patch(profile, {
    axes: unlessEmpty(patch(profile.axes, { [name]: undefined })),
    ...(isPlaced && { chain: { table: others(chain.table), tool: others(chain.tool) } }),
  });
}
