import { z } from 'zod';
import { verdictSchema } from '../report';
import { jobSchema, jobStatusSchema } from './job';
import { jobOptionsSchema } from './job-options';
import { pageQuerySchema, pageSchema } from './page';
import { externalIdSchema, lineOfTextSchema } from './text';

export const batchOptionsSchema = jobOptionsSchema
  .omit({ main: true, stockFrom: true })
  .extend({ name: lineOfTextSchema.optional().describe('By default from the files.') })
  .describe('Every job of the batch gets these.');

export const batchSummarySchema = z.object({
  id: z.uuid(),
  name: z.string(),
  status: z.enum(['running', 'finished']).describe('Finished once every job has ended.'),
  externalId: z.string().nullable(),
  labels: z.record(z.string(), z.string()),
  submittedBy: z.string().nullable(),
  jobCount: z.int(),
  statuses: z.record(jobStatusSchema, z.int()),
  verdicts: z.record(verdictSchema, z.int()),
  machiningTimeS: z.number().describe('Of the jobs that are done.'),
  createdAt: z.iso.datetime(),
  finishedAt: z.iso.datetime().nullable(),
});

export const batchSchema = batchSummarySchema.extend({
  jobs: z.array(
    jobSchema.pick({
      id: true,
      main: true,
      rerunOf: true,
      status: true,
      verdict: true,
      machiningTimeS: true,
      failureReason: true,
    }),
  ),
  skipped: z
    .array(z.object({ path: z.string(), reason: z.string() }))
    .describe('The files that no job uses.'),
});

export const batchPageSchema = pageSchema(batchSummarySchema);

export const batchQuerySchema = pageQuerySchema.extend({
  status: batchSummarySchema.shape.status.optional(),
  externalId: externalIdSchema.optional(),
});

export type BatchOptions = z.infer<typeof batchOptionsSchema>;
export type BatchSummary = z.infer<typeof batchSummarySchema>;
export type Batch = z.infer<typeof batchSchema>;
export type BatchQuery = z.infer<typeof batchQuerySchema>;
