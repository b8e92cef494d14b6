import { LIMITS } from '@proveout/contracts';
import { ControlError, shown } from '../fault';

// Asked before the first pass, so that a slip of the decimal point is not cut up to the limit on moves.

export function checkInfeeds(depthMm: number, infeedMm: number): void {
  if (!(Math.round(depthMm / infeedMm) > LIMITS.infeeds)) return;
  const message = `A depth of ${shown(depthMm)} mm takes more than ${LIMITS.infeeds} infeeds. Check the plunging depth.`;
  throw new ControlError('limit-exceeded', message);
}

export function checkStepovers(widthMm: number, stepoverMm: number): void {
  if (!(Math.round(widthMm / stepoverMm) > LIMITS.stepovers)) return;
  const message = `A width of ${shown(widthMm)} mm takes more than ${LIMITS.stepovers} passes side by side. Check the overlap and the tool's radius.`;
  throw new ControlError('limit-exceeded', message);
}
