import { z } from 'zod';
import { placeSchema } from './report-place';

export const DEFAULT_DESIGN_TOLERANCE_MM = 0.05;

const pointSchema = z.tuple([z.number(), z.number(), z.number()]);

export const designRegionSchema = z.object({
  kind: z.enum(['gouge', 'excess']),
  depthMm: z.number().describe("Its greatest distance from the model's surface."),
  position: pointSchema.describe('Where that is.'),
  areaMm2: z.number(),
  bounds: z.object({ min: pointSchema, max: pointSchema }),
  cutBy: placeSchema
    .extend({ tool: z.number().optional() })
    .optional()
    .describe('The block that cut the surface there. Absent on a face of the blank.'),
});

export const designSchema = z.object({
  maxGougeMm: z.number().describe('Also when it is within the tolerance.'),
  maxExcessMm: z.number(),
  toleranceMm: z.number(),
  regions: z
    .array(designRegionSchema)
    .describe('Beyond the tolerance: gouges, then excess; the worst 100 of each, worst first.'),
});

export type DesignRegion = z.infer<typeof designRegionSchema>;
export type DesignReport = z.infer<typeof designSchema>;
