import { z } from 'zod';
import { placeSchema } from './report-place';

export const REMOVAL_FILE = 'removal.json';

const times = {
  feedS: z.number().describe('At a feed, with a tool of known size.'),
  airS: z.number().describe('The part of `feedS` in which nothing is cut.'),
};

const peaks = {
  peakMm3PerMin: z.number().describe('The highest sustained removal rate.'),
  peakKw: z.number().optional().describe('The highest estimated power, if the material is known.'),
};

const toolFields = { number: z.number().optional(), name: z.string().optional() };

const seriesSchema = z.object({
  sliceS: z.number().describe('Each list has a value for every slice of the run of this length.'),
  removedMm3: z.array(z.number()),
  airS: z.array(z.number()),
  rateMm3PerMin: z.array(z.number()).describe('The highest sustained rate.'),
  powerKw: z.array(z.number()).optional().describe('The highest, if the material is known.'),
  limitKw: z
    .array(z.number().nullable())
    .optional()
    .describe(
      'The least that the spindle gives at the speeds of the slice. Null with no feed move.',
    ),
});

const airBlocksSchema = z.object({
  ...placeSchema.shape,
  lastLine: z.int(),
  lastBlock: z.int(),
  tool: z.object(toolFields),
  feed: z.number().describe('As programmed, in mm/min.'),
  airS: z.number().describe('Of all their runs.'),
});

export const removalSchema = z.object({
  format: z.literal(1),
  resolutionMm: z.number(),
  isCertain: z.boolean().describe('False if a cut could not be simulated.'),
  removedMm3: z.number(),
  ...times,
  ...peaks,
  peakAtS: z.number().describe('When the rate is highest.'),
  tools: z.array(
    z.object({ ...toolFields, colour: z.string(), removedMm3: z.number(), ...times, ...peaks }),
  ),
  airBlocks: z
    .array(airBlocksSchema)
    .describe('Those that spend most time in the air, worst first.'),
  series: seriesSchema,
});

export type Removal = z.infer<typeof removalSchema>;
export type RemovalSeries = z.infer<typeof seriesSchema>;
export type AirBlocks = z.infer<typeof airBlocksSchema>;
