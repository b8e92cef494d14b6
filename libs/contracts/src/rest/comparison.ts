import { z } from 'zod';
import { findingSchema, verdictSchema } from '../report';
import { jobSchema } from './job';

const pair = <Value extends z.ZodType>(
  value: Value,
): z.ZodObject<{ before: Value; after: Value }> => z.object({ before: value, after: value });

export const diffLineSchema = z.object({
  text: z.string(),
  before: z.int().nullable().describe('Its line in the earlier file. Null if it was added.'),
  after: z.int().nullable().describe('Its line in the later file. Null if it was removed.'),
});

export const fileChangeSchema = z.object({
  ...pair(z.string().nullable()).shape,
  status: z
    .enum(['same', 'renumbered', 'edited', 'added', 'removed', 'differs'])
    .describe(
      '`renumbered`: or only spaced otherwise. `differs`: not text, too large or not at hand.',
    ),
  addedLines: z.int(),
  removedLines: z.int(),
  hunks: z.array(z.array(diffLineSchema)).describe('Each change with the lines round it.'),
  isCoarse: z
    .boolean()
    .describe('Too many changes to trace: all between the first and last count.'),
  isCutShort: z.boolean().describe('Whether `hunks` ends before the changes do.'),
});

export const valueChangeSchema = z.object({
  path: z.string().describe('Such as `axes.X.max` or `tools[T5].radius`.'),
  ...pair(z.string().nullable()).shape,
});

export const comparisonSchema = z.object({
  verdict: pair(verdictSchema),
  engine: pair(z.string()),
  files: z.array(fileChangeSchema).describe('Each file that either run read, the main one first.'),
  findings: z.object({
    came: z.array(findingSchema),
    went: z.array(findingSchema),
    altered: z.array(pair(findingSchema)).describe('Another severity, message or count.'),
    unchanged: z.int(),
  }),
  timeS: pair(z.number()),
  tools: z.array(z.object({ tool: z.string(), timeS: pair(z.number().nullable()) })),
  removedMm3: pair(z.number().nullable()),
  resolutionMm: pair(z.number().nullable()),
  machine: z.array(valueChangeSchema),
  setup: z.array(valueChangeSchema),
});

export const comparisonQuerySchema = z.strictObject({
  with: z
    .guid()
    .optional()
    .describe('The earlier job. By default the one that it re-ran, else the last of its name.'),
  blockNumbers: z.enum(['ignore', 'compare']).optional().describe('`ignore` by default.'),
});

export const jobComparisonSchema = comparisonSchema.extend({ jobs: pair(jobSchema) });

export type DiffLine = z.infer<typeof diffLineSchema>;
export type FileChange = z.infer<typeof fileChangeSchema>;
export type ValueChange = z.infer<typeof valueChangeSchema>;
export type Comparison = z.infer<typeof comparisonSchema>;
export type ComparisonQuery = z.infer<typeof comparisonQuerySchema>;
export type JobComparison = z.infer<typeof jobComparisonSchema>;
