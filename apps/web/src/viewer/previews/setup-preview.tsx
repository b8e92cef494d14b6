import type { Setup } from '@proveout/contracts';
import type { Blank } from '@proveout/moves';
import type { ReactNode } from 'react';
import type { MeshFiles } from '../scene';
import { View } from '../view';

interface Props {
  /** It may be half filled in: a shape that is not valid is left out. */
  setup: Pick<Setup, 'stock' | 'fixtures' | 'design'>;
  meshes?: MeshFiles;
  /** The program's own, shown while the setup gives no stock. */
  blank?: Blank;
  className?: string;
}

export function SetupPreview({ blank }: Props): ReactNode {
  return <View scene={{ blank }} controls="preview" />;
}
