import { type ReactNode, useMemo } from 'react';
import { faultOfProfile } from '../geometry/machine-layout';
import { Notice } from '../notice';
import type { SceneMachine } from '../scene';
import { View } from '../view';

type Props = Pick<SceneMachine, 'profile' | 'meshes' | 'positions'> & { className?: string };

export function MachinePreview({ profile: given, meshes, positions }: Props): ReactNode {
  const profile = useMemo(() => given, [JSON.stringify(given)]);
  const fault = useMemo(() => faultOfProfile(profile), [profile]);
  if (fault) return <Notice>{fault}</Notice>;
  const scene = { machine: { profile, meshes, positions } };
  return <View scene={scene} label="The machine in 3D" controls="preview" />;
}
