import { setupToolSchema, type SetupTool } from '@proveout/contracts';
import { assembleTool } from '@proveout/moves';
import { type ReactNode, useMemo } from 'react';
import { Notice } from '../notice';
import type { Scene } from '../scene';
import { View } from '../view';

interface Props {
  /** It may be half filled in: the preview then says what is missing. */
  tool: SetupTool;
  className?: string;
}

const FROM_THE_SIDE = { azimuthRad: 0, elevationRad: 0.12 };

/** Or why there is none. */
function sceneOf(given: SetupTool): Scene | string {
  // A tool has its shape before it has a number or a name.
  const tool = setupToolSchema.safeParse({ ...given, number: 0, name: undefined }).data;
  if (!tool) return 'No tool has these sizes. Check them to see it here.';
  const radius = tool.radius ?? Math.max(0, ...(tool.profile ?? []).map((point) => point.radius));
  if (radius === 0) return 'Give the size of the tool to see it here.';
  return { tool: { assembly: assembleTool({ ...tool, radius }), tip: [0, 0, 0] } };
}

export function ToolPreview({ tool }: Props): ReactNode {
  const scene = useMemo(() => sceneOf(tool), [JSON.stringify(tool)]);
  if (typeof scene === 'string') return <Notice>{scene}</Notice>;
  return <View scene={scene} label="The tool in 3D" controls="preview" bearing={FROM_THE_SIDE} />;
}
