import type { DeviationMap } from '@proveout/geometry';
import type { Rgb } from '@proveout/render';
import type { StockMesh } from '@proveout/stock';

interface Band {
  readonly name: string;
  /** In tolerances. */
  readonly upTo: number;
  readonly colour: Rgb;
}

export const BANDS: readonly Band[] = [
  { name: 'deep gouge', upTo: -4, colour: [190, 30, 45] },
  { name: 'gouge', upTo: -1, colour: [240, 128, 100] },
  { name: 'in tolerance', upTo: 1, colour: [200, 208, 200] },
  { name: 'excess', upTo: 4, colour: [125, 180, 230] },
  { name: 'much excess', upTo: Infinity, colour: [40, 100, 190] },
];

export const IN_TOLERANCE = 2;

/** Each triangle's mark is its band. */
export function banded(map: DeviationMap, toleranceMm: number): StockMesh {
  const { positions, triangles, deviationsMm } = map;
  const marks = new Uint32Array(triangles.length / 3).map((_, triangle) => {
    let sumMm = 0;
    for (let turn = 0; turn < 3; turn++) sumMm += deviationsMm[triangles[3 * triangle + turn]];
    return BANDS.findIndex(({ upTo }) => sumMm / 3 <= upTo * toleranceMm);
  });
  return { positions, triangles, marks };
}
