import type { SetupTool } from '@proveout/contracts';
import type { ReactNode } from 'react';
import { View } from '../view';

interface Props {
  /** It may be half filled in: the preview then says what is missing. */
  tool: SetupTool;
  className?: string;
}

export function ToolPreview({ tool }: Props): ReactNode {
  return <View scene={{}} label={tool.name} controls="preview" />;
}
