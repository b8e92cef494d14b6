import {
  boundsOfMesh,
  boxSize,
  mapDeviation,
  SignedDistance,
  type DeviationMap,
  type Mesh,
  type Transform,
  type Vec3,
} from '@proveout/geometry';
import { markNear, NORMAL_SCALE, UNCUT, type StockRays } from '@proveout/stock';
import type { Workpiece } from '../cutting/workpiece';
import { Regions, type Region } from './regions';

/** How far a ray's end may lie from the true surface. Less than this is no deviation. */
const ACCURACY_MM = 0.003;

/** A mesh's triangles on a curved face are this wide anyway. */
const FINEST_PIECE_CELLS = 1.5;

/** Keeps the colour map of a large part at a few hundred thousand triangles. */
const MOST_PIECES_ALONG_THE_PART = 300;

export interface Design {
  readonly mesh: Mesh;
  /** What brought the mesh there from its file's coordinates. */
  readonly pose?: Transform;
  readonly toleranceMm: number;
}

export interface Deviations {
  /** Within the tolerance too. */
  readonly greatestMm: number;
  readonly regions: readonly Region[];
}

export interface Comparison {
  readonly gouge: Deviations;
  readonly excess: Deviations;
  readonly map: DeviationMap;
}

/** The method is in docs/design-model.md. */
export function compareWithDesign(workpiece: Workpiece, design: Design): Comparison {
  const rays = workpiece.rays();
  const toDesign = new SignedDistance(design.mesh);
  const limitMm = design.toleranceMm + ACCURACY_MM;
  const [gouge, excess] = [0, 1].map(() => ({ greatestMm: 0, regions: new Regions(rays.grid) }));

  for (const { position, mark, areaMm2 } of endsOf(rays)) {
    const deviationMm = toDesign.at(position);
    const depthMm = Math.abs(deviationMm);
    if (depthMm <= ACCURACY_MM) continue;
    const side = deviationMm < 0 ? gouge : excess;
    side.greatestMm = Math.max(side.greatestMm, depthMm);
    if (depthMm <= limitMm) continue;
    // Two tools that gouge side by side are two faults, while excess is one whoever cut beside it.
    const group = side === gouge ? workpiece.faceOrigins.toolMarkOf(mark) : UNCUT;
    side.regions.add({ position, depthMm, mark, areaMm2 }, group);
  }

  const finestMm = Math.max(
    FINEST_PIECE_CELLS * workpiece.resolutionMm,
    Math.max(...boxSize(workpiece.bounds)) / MOST_PIECES_ALONG_THE_PART,
  );
  const map = mapDeviation(workpiece.mesh(), toDesign, finestMm);
  // The tip of a drill's hole and the corner of a block lie between the rays, but on the mesh.
  for (const [position, deviationMm] of verticesBeyond(map, limitMm)) {
    (deviationMm < 0 ? gouge : excess).regions.deepen(position, Math.abs(deviationMm));
  }
  const vanished = vanishedParts(workpiece, rays, design, toDesign, finestMm, gouge.regions);

  const summarise = (greatestMm: number, regions: Region[]): Deviations => ({
    greatestMm: regions.reduce((most, { depthMm }) => Math.max(most, depthMm), greatestMm),
    regions: regions.sort((a, b) => b.depthMm - a.depthMm),
  });
  return {
    gouge: summarise(gouge.greatestMm, [...gouge.regions.gather(), ...vanished]),
    excess: summarise(excess.greatestMm, excess.regions.gather()),
    map,
  };
}

/**
 * A thin rib or a separate body can be cut away and leave no surface inside the model. So the model
 * is also measured from the stock, and what is far from it with no gouge there has vanished.
 * So has a thin layer, if the cut ends at a face inside the model, which the rays take for its skin.
 */
function vanishedParts(
  workpiece: Workpiece,
  rays: StockRays,
  { mesh, toleranceMm }: Design,
  toDesign: SignedDistance,
  finestMm: number,
  gouges: Regions,
): Region[] {
  const stock = workpiece.mesh();
  if (stock.triangles.length === 0) {
    const bounds = boundsOfMesh(mesh);
    const depthMm = Math.min(...boxSize(bounds));
    return [{ position: bounds.max, bounds, depthMm, mark: UNCUT, areaMm2: 0 }];
  }
  const toStock = new SignedDistance(stock);
  const vanished = new Regions(rays.grid);
  // Three faces that are just in tolerance leave their corner further off, and the mesh may round it.
  const cornerMm = Math.sqrt(3) * toleranceMm + ACCURACY_MM;
  const roundedMm = 2 * toleranceMm + 2 * workpiece.resolutionMm;
  const map = mapDeviation(mesh, toStock, 2 * finestMm);
  for (const [point, depthMm] of verticesBeyond(map, cornerMm)) {
    if (depthMm < 0) continue;
    const position = toStock.nearestPointTo(point);
    if (gouges.reaches(position)) continue;
    if (depthMm <= roundedMm && !toDesign.isNearestBuried(position)) continue;
    vanished.add({ position, depthMm, mark: markNear(rays, position) ?? UNCUT, areaMm2: 0 }, UNCUT);
  }
  return vanished.gather();
}

/** Each end stands for a cell's area, shared between the families by the square of its normal. */
function* endsOf({
  grid,
  families,
}: StockRays): Generator<{ position: Vec3; mark: number; areaMm2: number }> {
  const { origin, spacingMm, counts } = grid;
  for (const [w, { firstEnd, positionsMm, normals, marks }] of families.entries()) {
    const [u, v] = [(w + 1) % 3, (w + 2) % 3];
    for (let ray = 0; ray < firstEnd.length - 1; ray++) {
      for (let end = firstEnd[ray]; end < firstEnd[ray + 1]; end++) {
        const position: [number, number, number] = [origin[0], origin[1], origin[2]];
        position[u] += (ray % counts[u]) * spacingMm;
        position[v] += Math.floor(ray / counts[u]) * spacingMm;
        position[w] += positionsMm[end];
        const areaMm2 = (spacingMm ** 2 * Math.abs(normals[4 * end + w])) / NORMAL_SCALE;
        yield { position, mark: marks[end], areaMm2 };
      }
    }
  }
}

function* verticesBeyond(map: DeviationMap, limitMm: number): Generator<[Vec3, number]> {
  const { positions, deviationsMm } = map;
  for (let vertex = 0; vertex < deviationsMm.length; vertex++) {
    if (Math.abs(deviationsMm[vertex]) <= limitMm) continue;
    const at = 3 * vertex;
    yield [[positions[at], positions[at + 1], positions[at + 2]], deviationsMm[vertex]];
  }
}
