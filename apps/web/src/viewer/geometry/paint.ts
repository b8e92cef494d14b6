import { boundsOfMesh } from '@proveout/geometry';
import { BLANK_COLOUR, TOOL_COLOURS } from '@proveout/render';
import type { MeshPart, Rgb, ScalarField } from '../scene';

/** Parallel faces take the same light, so only this tells a floor from the top in plan view. */
const BRIGHTNESS_AT_THE_BOTTOM = 0.7;

const FULL = 0xffff;

export const SCALE_TEXELS = 2048;

const toLinear = (level: number): number =>
  level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4;

const colourOfGroup = (group: number, colours?: readonly Rgb[]): Rgb =>
  colours?.[group] ?? (group > 0 ? TOOL_COLOURS[(group - 1) % TOOL_COLOURS.length] : BLANK_COLOUR);

/** Linear red, green and blue at each corner of each triangle, darker with depth. */
export function cornerColours({ mesh, groups, colours }: MeshPart): Uint16Array {
  const { positions, triangles } = mesh;
  const { min, max } = boundsOfMesh(mesh);
  const fadePerMm = (1 - BRIGHTNESS_AT_THE_BOTTOM) / (max[2] - min[2] || 1);
  const linear: number[][] = [];
  const painted = new Uint16Array(triangles.length * 3);
  for (let corner = 0; corner < triangles.length; corner++) {
    const group = groups ? groups[Math.floor(corner / 3)] : 0;
    const colour = (linear[group] ??= colourOfGroup(group, colours).map(toLinear));
    const level = FULL * (1 - (max[2] - positions[triangles[corner] * 3 + 2]) * fadePerMm);
    painted[corner * 3] = colour[0] * level;
    painted[corner * 3 + 1] = colour[1] * level;
    painted[corner * 3 + 2] = colour[2] * level;
  }
  return painted;
}

/** From 0 at the scale's first stop to 1 at its last. */
export function shareOfScale({ scale }: ScalarField, valueMm: number): number {
  const fromMm = scale[0].valueMm;
  return (valueMm - fromMm) / (scale[scale.length - 1].valueMm - fromMm || 1);
}

/** Two rows of sRGB and alpha: the scale, and the colour for no value. */
export function scaleTexels(field: ScalarField): Uint8Array {
  const texels = new Uint8Array(SCALE_TEXELS * 2 * 4).fill(255);
  const shares = field.scale.map(({ valueMm }) => shareOfScale(field, valueMm));
  for (let texel = 0; texel < SCALE_TEXELS; texel++) {
    const share = texel / (SCALE_TEXELS - 1);
    // The first texel keeps the first colour even before a step, for values below the scale.
    const below = texel === 0 ? 0 : shares.findLastIndex((stop) => stop <= share);
    const above = Math.min(below + 1, shares.length - 1);
    const blend = (share - shares[below]) / (shares[above] - shares[below] || 1);
    const [from, to] = [field.scale[below].colour, field.scale[above].colour];
    texels.set(
      from.map((level, channel) => Math.round(level + (to[channel] - level) * blend)),
      texel * 4,
    );
    texels.set(BLANK_COLOUR, (SCALE_TEXELS + texel) * 4);
  }
  return texels;
}

/**
 * Where each corner of each triangle looks its colour up in `scaleTexels`. Blending the values,
 * not the colours, keeps the steps of a scale in their place on a large triangle.
 */
export function scaleCoordinates(triangles: Uint32Array, field: ScalarField): Float32Array {
  const coordinates = new Float32Array(triangles.length * 2);
  triangles.forEach((vertex, corner) => {
    const share = shareOfScale(field, field.valuesMm[vertex]);
    coordinates[corner * 2] = Number.isFinite(share) ? share : 0.5;
    coordinates[corner * 2 + 1] = Number.isFinite(share) ? 0.25 : 0.75;
  });
  return coordinates;
}
