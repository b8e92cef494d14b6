import { type SetupTool, setupToolSchema } from '@proveout/contracts';
import { type ToolAssembly, type ToolSolid, assembleTool, radiusOfBand } from '@proveout/moves';
import { asSent } from '../flaws';
import { radiusOfTool } from './shapes';

const CURVE_STEPS = 12;

/** A tool with no stick-out has no end, so this many radii of it are drawn. */
const SHOWN_RADII = 8;

export interface Silhouette {
  /** SVG polygons in mm, with the tip at the origin and the spindle towards -y. */
  polygons: Record<keyof ToolAssembly, string>;
  radiusMm: number;
  heightMm: number;
}

/** The solid that the engine cuts with, from the side. Undefined for a tool that cannot exist. */
export function silhouetteOf(given: SetupTool): Silhouette | undefined {
  const tool = asSent({ ...given, number: 0 });
  const radius = radiusOfTool(tool);
  if (!radius || !setupToolSchema.safeParse(tool).success) return undefined;
  const fluteTopMm = tool.fluteLength ?? tool.profile?.at(-1)?.height ?? 0;
  const stickOut = tool.stickOut ?? Math.max(SHOWN_RADII * radius, 1.5 * fluteTopMm);
  const holder = tool.stickOut === undefined ? undefined : tool.holder;
  const assembly = assembleTool({ ...tool, radius, stickOut, holder });
  const all = flankOf([...assembly.cutter, ...assembly.shank, ...assembly.holder]);
  return {
    polygons: {
      cutter: polygonOf(assembly.cutter),
      shank: polygonOf(assembly.shank),
      holder: polygonOf(assembly.holder),
    },
    radiusMm: Math.max(...all.map(([radiusMm]) => radiusMm)),
    heightMm: Math.max(...all.map(([, heightMm]) => heightMm)),
  };
}

function flankOf(solid: ToolSolid): [radiusMm: number, heightMm: number][] {
  return solid.flatMap((band) => {
    const steps = band.kind === 'cone' ? 1 : CURVE_STEPS;
    return Array.from({ length: steps + 1 }, (_, step): [number, number] => {
      // Closer together at the ends, where a rounding turns fastest.
      const share = (1 - Math.cos((Math.PI * step) / steps)) / 2;
      const heightMm = band.bottomMm + share * (band.topMm - band.bottomMm);
      return [radiusOfBand(band, heightMm), heightMm];
    });
  });
}

function polygonOf(solid: ToolSolid): string {
  const right = flankOf(solid);
  const left = right.map(([radiusMm, heightMm]) => [-radiusMm, heightMm]).reverse();
  return [...right, ...left].map(([x, y]) => `${x.toFixed(3)},${(-y).toFixed(3)}`).join(' ');
}
