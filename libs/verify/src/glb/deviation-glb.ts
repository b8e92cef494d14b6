import { DESIGN_BANDS } from '@proveout/contracts';
import type { DeviationMap } from '@proveout/geometry';
import { banded } from '../design/colour-bands';
import { PartDocument } from './part-document';
import { trianglesByMark } from './triangles-by-mark';

/** A primitive for each colour band. Each vertex has its deviation in mm as `_DEVIATION`. */
export async function writeDeviationGlb(
  map: DeviationMap,
  toleranceMm: number,
): Promise<Uint8Array> {
  const document = await PartDocument.create();
  for (const [band, triangles] of trianglesByMark(banded(map, toleranceMm))) {
    const patch = { positions: map.positions, triangles };
    document.addPatch(patch, DESIGN_BANDS[band], { _DEVIATION: map.deviationsMm });
  }
  return document.write();
}
