import { boxCentre, boxSize, dot, type Box, type Vec3 } from '@proveout/geometry';
import type { Point } from '../drawing/canvas';
import { project, type Camera, type Orientation } from '../view/camera';

/** Keeps the outline of the blank off the panel's own edge. */
const PADDING_PX = 3;

/** A view along an axis that just holds the blank, and its place in the picture. */
export interface Panel extends Camera {
  readonly leftPx: number;
  readonly topPx: number;
}

export const spanMm = (box: Box, direction: Vec3): number => Math.abs(dot(boxSize(box), direction));

/** The letter of the axis that a direction runs along, either way. */
export const letterOf = (direction: Vec3): string => 'XYZ'[indexOf(direction)];

export const indexOf = (direction: Vec3): number =>
  direction.findIndex((part) => Math.abs(part) > 0.5);

export function panelOf(box: Box, view: Orientation, pxPerMm: number, corner: Point): Panel {
  const sizePx = (along: Vec3): number => Math.ceil(spanMm(box, along) * pxPerMm) + 2 * PADDING_PX;
  return {
    ...view,
    centre: boxCentre(box),
    pxPerMm,
    widthPx: sizePx(view.right),
    heightPx: sizePx(view.up),
    leftPx: Math.round(corner[0]) - PADDING_PX,
    topPx: Math.round(corner[1]) - PADDING_PX,
  };
}

/** Where a point of the scene lies in the picture. */
export function locate(panel: Panel, point: Vec3): Point {
  const [x, y] = project(panel, point);
  return [panel.leftPx + x, panel.topPx + y];
}
