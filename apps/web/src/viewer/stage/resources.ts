import type { Transform } from '@proveout/geometry';
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  Line,
  Material,
  Mesh,
  SRGBColorSpace,
  type Object3D,
} from 'three';
import type { Rgb } from '../scene';

/** Sets faces back a little, so that lines on them are not half hidden. */
export const BEHIND_LINES = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 2 };

export const colourOf = ([red, green, blue]: Rgb): Color =>
  new Color().setRGB(red / 255, green / 255, blue / 255, SRGBColorSpace);

export const geometryOf = (positions: Float32Array): BufferGeometry =>
  new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));

export function place(object: Object3D, { x, y, z, origin }: Transform): void {
  object.matrixAutoUpdate = false;
  object.matrix.fromArray([...x, 0, ...y, 0, ...z, 0, ...origin, 1]);
  object.matrixWorldNeedsUpdate = true;
}

/** Gives back what an object and its children hold on the graphics card. */
export function release(object: Object3D): void {
  object.removeFromParent();
  object.traverse((child) => {
    if (!(child instanceof Mesh || child instanceof Line)) return;
    child.geometry.dispose();
    if (child.material instanceof Material) child.material.dispose();
  });
}

/** Remembers what something was built from, so that it is built again only when that changes. */
export class Sources {
  private last?: readonly unknown[];

  changeTo(...sources: unknown[]): boolean {
    const { last } = this;
    this.last = sources;
    return last?.length !== sources.length || sources.some((it, index) => it !== last[index]);
  }
}
