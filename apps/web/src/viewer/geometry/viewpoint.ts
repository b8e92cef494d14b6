import {
  advance,
  boxCentre,
  cross,
  dot,
  FULL_TURN_RAD,
  lerp,
  subtract,
  toRadians,
  type Box,
  type Vec3,
} from '@proveout/geometry';
import { cornersOfBox } from './bounds';

/** From where one looks. An azimuth of 0 is the operator's side, at -Y; 90° is at +X. */
export interface Bearing {
  readonly azimuthRad: number;
  readonly elevationRad: number;
}

/** An orthographic view, as in a drawing: equal lengths look equal wherever they lie. */
export interface Viewpoint extends Bearing {
  readonly target: Vec3;
  readonly heightMm: number;
}

export interface Size {
  readonly widthPx: number;
  readonly heightPx: number;
}

export type Projection = Viewpoint & Size;

/** From the top left corner of the view. */
export type Pixel = readonly [x: number, y: number];

export interface Ray {
  readonly origin: Vec3;
  readonly direction: Vec3;
}

/** Just short of the pole, where the azimuth would be lost. */
export const STEEPEST_RAD = Math.PI / 2 - 2e-6;

const bearing = (azimuthDeg: number, elevationRad: number): Bearing => ({
  azimuthRad: toRadians(azimuthDeg),
  elevationRad,
});

export const STANDARD_VIEWS = {
  Isometric: bearing(32, toRadians(33)),
  Plan: bearing(0, STEEPEST_RAD),
  Front: bearing(0, 0),
  Right: bearing(90, 0),
  Back: bearing(180, 0),
  Left: bearing(-90, 0),
  Underside: bearing(0, -STEEPEST_RAD),
};

export const isPlanView = ({ elevationRad }: Bearing): boolean =>
  elevationRad > STEEPEST_RAD - 1e-4;

/** Leaves room for the toolbar. */
const FIT_MARGIN = 1.3;
const LEAST_HEIGHT_MM = 1;

export function axesOf(from: Bearing): Record<'right' | 'up' | 'toEye', Vec3> {
  const [sine, cosine] = [Math.sin(from.azimuthRad), Math.cos(from.azimuthRad)];
  const level = Math.cos(from.elevationRad);
  const toEye: Vec3 = [sine * level, -cosine * level, Math.sin(from.elevationRad)];
  const right: Vec3 = [cosine, sine, 0];
  return { right, up: cross(toEye, right), toEye };
}

export const bearingOf = ([x, y, z]: Vec3): Bearing => ({
  azimuthRad: Math.atan2(x, -y),
  elevationRad: Math.atan2(z, Math.hypot(x, y)),
});

export function fitted(box: Box, { azimuthRad, elevationRad }: Bearing, size: Size): Viewpoint {
  const { right, up } = axesOf({ azimuthRad, elevationRad });
  const target = boxCentre(box);
  const spanMm = (along: Vec3): number =>
    2 * Math.max(...cornersOfBox(box).map((corner) => dot(subtract(corner, target), along)));
  const neededMm = Math.max(spanMm(up), (spanMm(right) * size.heightPx) / size.widthPx);
  const heightMm = Math.max(LEAST_HEIGHT_MM, FIT_MARGIN * neededMm);
  return { azimuthRad, elevationRad, target, heightMm };
}

/** Turns the shorter way round, and zooms at an even rate. */
export function between(from: Viewpoint, to: Viewpoint, share: number): Viewpoint {
  const turnRad = to.azimuthRad - from.azimuthRad;
  const shorterRad = turnRad - FULL_TURN_RAD * Math.round(turnRad / FULL_TURN_RAD);
  return {
    azimuthRad: from.azimuthRad + shorterRad * share,
    elevationRad: from.elevationRad + (to.elevationRad - from.elevationRad) * share,
    target: lerp(from.target, to.target, share),
    heightMm: from.heightMm * (to.heightMm / from.heightMm) ** share,
  };
}

export function projector(view: Projection): (point: Vec3) => Pixel {
  const { right, up } = axesOf(view);
  const pxPerMm = view.heightPx / view.heightMm;
  return (point) => {
    const offset = subtract(point, view.target);
    return [
      view.widthPx / 2 + dot(offset, right) * pxPerMm,
      view.heightPx / 2 - dot(offset, up) * pxPerMm,
    ];
  };
}

/** Further than any coordinate that a control accepts. */
const EYE_DISTANCE_MM = 400_000;

export function rayThrough(view: Projection, [x, y]: Pixel): Ray {
  const { right, up, toEye } = axesOf(view);
  const mmPerPx = view.heightMm / view.heightPx;
  const across = advance(view.target, right, (x - view.widthPx / 2) * mmPerPx);
  const onScreen = advance(across, up, (view.heightPx / 2 - y) * mmPerPx);
  return {
    origin: advance(onScreen, toEye, EYE_DISTANCE_MM),
    direction: [-toEye[0], -toEye[1], -toEye[2]],
  };
}
