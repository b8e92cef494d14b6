import { radiusOfBand, type Band, type ToolSolid } from './tool-solid';

type SilhouettePoint = [radiusMm: number, heightMm: number];

const STEPS_ON_A_CURVE = 16;

/** The solid's silhouette from the bottom up, for drawing. */
export function silhouetteOf(solid: ToolSolid): SilhouettePoint[] {
  return solid.flatMap((band) =>
    heightsOf(band).map((heightMm): SilhouettePoint => [radiusOfBand(band, heightMm), heightMm]),
  );
}

function heightsOf(band: Band): number[] {
  if (band.kind === 'cone') return [band.bottomMm, band.topMm];
  const angleAt = (heightMm: number): number =>
    Math.asin(Math.max(-1, Math.min(1, (heightMm - band.centreMm) / band.tubeRadiusMm)));
  const [fromRad, toRad] = [angleAt(band.bottomMm), angleAt(band.topMm)];
  return Array.from({ length: STEPS_ON_A_CURVE + 1 }, (_, step) => {
    const angleRad = fromRad + ((toRad - fromRad) * step) / STEPS_ON_A_CURVE;
    return band.centreMm + band.tubeRadiusMm * Math.sin(angleRad);
  });
}
