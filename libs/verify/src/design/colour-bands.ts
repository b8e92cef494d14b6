import { DESIGN_BANDS } from '@proveout/contracts';
import type { DeviationMap } from '@proveout/geometry';
import type { StockMesh } from '@proveout/stock';

export const IN_TOLERANCE = 2;

/** Each triangle's mark is its band. */
export function banded(map: DeviationMap, toleranceMm: number): StockMesh {
  const { positions, triangles, deviationsMm } = map;
  const marks = new Uint32Array(triangles.length / 3).map((_, triangle) => {
    let sumMm = 0;
    for (let turn = 0; turn < 3; turn++) sumMm += deviationsMm[triangles[3 * triangle + turn]];
    return DESIGN_BANDS.findIndex(({ upTo }) => sumMm / 3 <= upTo * toleranceMm);
  });
  return { positions, triangles, marks };
}
