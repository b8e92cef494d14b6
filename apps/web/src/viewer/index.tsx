import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import styles from './frame.module.css';

export type { ViewerProps } from './props';
export * from './scene';

/** Keeps three.js out of a page's own bundle, and holds the view's place while it loads. */
function onDemand<Props extends { className?: string }>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => ReactNode {
  const Loaded = lazy(async () => ({ default: await load() }));
  return function OnDemand(props) {
    return (
      <div className={`${styles.frame} ${props.className ?? ''}`}>
        <Suspense fallback={<p role="status">Loading the 3D view…</p>}>
          <Loaded {...props} />
        </Suspense>
      </div>
    );
  };
}

export const Viewer = onDemand(async () => (await import('./view')).View);

export const SetupPreview = onDemand(
  async () => (await import('./previews/setup-preview')).SetupPreview,
);

export const ToolPreview = onDemand(
  async () => (await import('./previews/tool-preview')).ToolPreview,
);

export const MachinePreview = onDemand(
  async () => (await import('./previews/machine-preview')).MachinePreview,
);
