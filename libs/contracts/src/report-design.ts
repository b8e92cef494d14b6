import { z } from 'zod';
import { placeSchema, xyzSchema } from './report-place';

export const DEFAULT_DESIGN_TOLERANCE_MM = 0.05;

export interface DesignBand {
  readonly name: string;
  /** In tolerances. */
  readonly upTo: number;
  readonly colour: readonly [red: number, green: number, blue: number];
}

/** The colours of the map, in frames, in deviation.glb and in its legend. */
export const DESIGN_BANDS: readonly DesignBand[] = [
  { name: 'deep gouge', upTo: -4, colour: [190, 30, 45] },
  { name: 'gouge', upTo: -1, colour: [240, 128, 100] },
  { name: 'in tolerance', upTo: 1, colour: [200, 208, 200] },
  { name: 'excess', upTo: 4, colour: [125, 180, 230] },
  { name: 'much excess', upTo: Infinity, colour: [40, 100, 190] },
];

export const designRegionSchema = z.object({
  kind: z.enum(['gouge', 'excess']),
  depthMm: z.number().describe("Its greatest distance from the model's surface."),
  position: xyzSchema.describe('Where that is.'),
  areaMm2: z.number(),
  bounds: z.object({ min: xyzSchema, max: xyzSchema }),
  cutBy: placeSchema
    .extend({ tool: z.number().optional() })
    .optional()
    .describe('The block that cut the surface there. Absent on a face of the blank.'),
});

export const designSchema = z.object({
  maxGougeMm: z.number().describe('Also when it is within the tolerance.'),
  maxExcessMm: z.number(),
  toleranceMm: z.number(),
  placement: z
    .object({ turn: xyzSchema, move: xyzSchema })
    .optional()
    .describe('All that turned and moved the model, as one placement.'),
  regions: z
    .array(designRegionSchema)
    .describe('Beyond the tolerance: gouges, then excess; the worst 100 of each, worst first.'),
});

export type DesignRegion = z.infer<typeof designRegionSchema>;
export type DesignReport = z.infer<typeof designSchema>;
