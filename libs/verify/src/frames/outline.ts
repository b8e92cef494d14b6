import { silhouetteOf, type ToolAssembly } from '@proveout/moves';
import type { ToolShape } from '@proveout/render';

export const shapeOf = ({ cutter, shank, holder }: ToolAssembly): ToolShape => ({
  cutter: silhouetteOf(cutter),
  shank: silhouetteOf(shank),
  holder: silhouetteOf(holder),
});
