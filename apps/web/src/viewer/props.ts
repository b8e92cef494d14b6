import type { ReactNode } from 'react';
import type { Bearing } from './geometry/viewpoint';
import type { FacePick, Focus, Layer, Scene } from './scene';

export interface ViewerProps {
  scene: Scene;
  focus?: Focus;
  onPick?: (pick: FacePick) => void;
  /** Shown in place of the view where the browser has no WebGL. */
  fallback?: ReactNode;
  /** What the view shows, for those who cannot see it. */
  label?: string;
  /** A preview offers only the views: no layers, section or measuring. */
  controls?: 'full' | 'preview';
  /** From where the scene is seen at first. */
  bearing?: Bearing;
  /** The layers that start switched off. */
  hiddenLayers?: readonly Layer[];
  /** The view fills its parent, and is at least 16rem high. */
  className?: string;
}
