import type { ReactNode } from 'react';
import type { ViewerProps } from './props';

export function View({ fallback }: ViewerProps): ReactNode {
  return fallback;
}
