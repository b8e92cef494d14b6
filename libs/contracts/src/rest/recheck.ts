import { z } from 'zod';
import { findingSchema, verdictSchema } from '../report';
import { batchSummarySchema } from './batch';
import { jobSchema } from './job';
import { prioritySchema } from './job-options';

export const recheckRequestSchema = z.strictObject({
  because: z
    .union([z.guid(), z.literal('engine')], { error: 'give an id from a library, or `engine`' })
    .optional()
    .describe('Only the jobs made stale by this machine, tool table or fixture, or the engine.'),
  priority: prioritySchema.optional(),
});

export const recheckSchema = z.object({
  batchId: z.uuid(),
  jobs: z.int(),
  remaining: z.int().describe('Stale programs that were left out. Ask again for them.'),
});

const briefFindingSchema = findingSchema.pick({
  code: true,
  severity: true,
  message: true,
  file: true,
  block: true,
});

export const resultChangeSchema = z.object({
  verdictBefore: verdictSchema,
  machiningTimeBeforeS: z.number(),
  signedOffBeforeBy: z.string().nullable().describe('The sign-off stays with the earlier job.'),
  changed: z.array(z.enum(['verdict', 'findings', 'time'])).describe('Empty for the same result.'),
  came: z.array(briefFindingSchema),
  went: z.array(briefFindingSchema),
  altered: z.array(briefFindingSchema).describe('As they are now.'),
});

export const batchChangesSchema = z.object({
  batch: batchSummarySchema,
  jobs: z.array(
    jobSchema
      .pick({
        id: true,
        main: true,
        rerunOf: true,
        status: true,
        verdict: true,
        machiningTimeS: true,
        failureReason: true,
        signedOff: true,
      })
      .extend({
        machineName: z.string().nullable(),
        change: resultChangeSchema
          .nullable()
          .describe('Null until it is done, and if there was no earlier report by then.'),
      }),
  ),
  skipped: z.array(z.object({ path: z.string(), reason: z.string() })),
});

export type RecheckRequest = z.infer<typeof recheckRequestSchema>;
export type Recheck = z.infer<typeof recheckSchema>;
export type ResultChange = z.infer<typeof resultChangeSchema>;
export type BatchChanges = z.infer<typeof batchChangesSchema>;
