import { advance, toRadians } from '@proveout/geometry';
import { axesOf, STEEPEST_RAD, type Viewpoint } from './viewpoint';

const TURN_RAD = toRadians(15);
const PAN_SHARE = 0.1;
const ZOOM_FACTOR = 1.3;

const ARROWS: Partial<Record<string, readonly [rightward: number, upward: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const ZOOMS: Partial<Record<string, number>> = { '+': -1, '=': -1, '-': 1, _: 1 };

/** Arrows turn the part as a drag that way would, and with Shift they move it. */
export function afterKey(view: Viewpoint, key: string, isShifted: boolean): Viewpoint | undefined {
  const [zoom, arrow] = [ZOOMS[key], ARROWS[key]];
  if (zoom) return { ...view, heightMm: view.heightMm * ZOOM_FACTOR ** zoom };
  if (!arrow) return undefined;
  const [rightward, upward] = arrow;
  if (isShifted) {
    const { right, up } = axesOf(view);
    const stepMm = -view.heightMm * PAN_SHARE;
    const across = advance(view.target, right, rightward * stepMm);
    return { ...view, target: advance(across, up, upward * stepMm) };
  }
  const elevationRad = view.elevationRad - upward * TURN_RAD;
  return {
    ...view,
    azimuthRad: view.azimuthRad - rightward * TURN_RAD,
    elevationRad: Math.max(-STEEPEST_RAD, Math.min(STEEPEST_RAD, elevationRad)),
  };
}
