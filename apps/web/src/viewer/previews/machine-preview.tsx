import type { ReactNode } from 'react';
import type { SceneMachine } from '../scene';
import { View } from '../view';

type Props = Pick<SceneMachine, 'profile' | 'meshes' | 'positions'> & { className?: string };

export function MachinePreview(machine: Props): ReactNode {
  return <View scene={{ machine }} controls="preview" />;
}
