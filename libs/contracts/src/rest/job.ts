import { z } from 'zod';
import { earlierOperationSchema } from '../earlier-operation';
import { verdictSchema } from '../report';
import { prioritySchema } from './job-options';
import { pageQuerySchema, pageSchema } from './page';
import { signOffSchema } from './sign-off';
import { staleCauseSchema } from './staleness';
import { externalIdSchema, lineOfTextSchema } from './text';

export const jobStatusSchema = z
  .enum(['queued', 'running', 'done', 'failed', 'cancelled'])
  .describe('A program that would crash is `done`; `failed` means that it could not be judged.');

export const standingSchema = z
  .enum(['cleared', 'review', 'stale', 'blocked', 'pending'])
  .describe('Whether a program may go to the machine, by its newest job.');

export const JOB_SORT_KEYS = ['createdAt', 'main', 'verdict', 'machine', 'machiningTimeS'] as const;

export const artifactSchema = z.object({
  name: z.string().describe('As in /v1/jobs/{id}/artifacts/{name}.'),
  kind: z.enum(['upload', 'mesh', 'frame', 'other']),
  sizeBytes: z.int(),
  sha256: z.string(),
});

export const jobSchema = z.object({
  id: z.uuid(),
  status: jobStatusSchema,
  progress: z.number().min(0).max(1),
  verdict: verdictSchema.nullable().describe('Null until the job is done.'),
  reason: z
    .object({ code: z.string(), message: z.string(), file: z.string(), block: z.number() })
    .nullable()
    .describe('The finding that decided the verdict. Null for a pass, and until the job is done.'),
  main: z.string(),
  machine: z
    .object({ id: z.uuid().nullable(), name: z.string(), version: z.int().nullable() })
    .nullable()
    .describe('Null if none was named. A built-in machine has no id and no version.'),
  priority: prioritySchema,
  externalId: z.string().nullable(),
  labels: z.record(z.string(), z.string()),
  batchId: z.uuid().nullable(),
  rerunOf: z.uuid().nullable().describe('The job that this one repeats.'),
  stockLeftBy: z
    .object(earlierOperationSchema.shape)
    .nullable()
    .describe('The operation whose stock it starts from. That job may have been deleted since.'),
  pins: z
    .array(
      z.object({
        kind: z.enum(['tool-table', 'fixture']),
        id: z.uuid(),
        name: z.string(),
        version: z.int(),
      }),
    )
    .describe('The versions from the libraries that it runs with.'),
  engine: z.string().nullable().describe('The version of Proveout that judged it.'),
  stale: z
    .array(staleCauseSchema)
    .describe('What has changed since, so that the verdict may no longer hold. Empty if nothing.'),
  submittedBy: z.string().nullable(),
  notBefore: z.iso.datetime().nullable().describe('When an overnight job may start.'),
  signedOff: signOffSchema
    .nullable()
    .describe('Set while every error and warning is accepted. The verdict stays as it was.'),
  machiningTimeS: z.number().nullable().describe("The report's total time."),
  failureReason: z.string().nullable().describe('Why the status is `failed`.'),
  artifacts: z.array(artifactSchema),
  createdAt: z.iso.datetime(),
  startedAt: z.iso.datetime().nullable(),
  finishedAt: z.iso.datetime().nullable(),
});

export const jobPageSchema = pageSchema(jobSchema);

export const jobProgressSchema = jobSchema.pick({
  id: true,
  status: true,
  progress: true,
  verdict: true,
  failureReason: true,
});

const labelFilterSchema = z
  .string()
  .regex(/^[A-Za-z][\w.-]{0,62}:[^\p{Cc}\p{Cs}]{1,200}$/u, { error: 'must be NAME:VALUE' });

const instantSchema = z.union([z.iso.datetime({ offset: true }), z.iso.date()], {
  error: 'must be a date or a time with its zone, such as 2030-01-31 or 2030-01-31T06:00:00Z',
});

export const jobFilterSchema = z.strictObject({
  status: jobStatusSchema.optional(),
  verdict: verdictSchema.optional(),
  externalId: externalIdSchema.optional(),
  label: z
    .preprocess((given) => [given].flat(), z.array(labelFilterSchema).max(32))
    .optional()
    .describe('`NAME:VALUE`. Repeat it for jobs that have each of several labels.'),
  batchId: z.guid().optional(),
  machine: lineOfTextSchema.optional().describe("A machine's id or name."),
  priority: prioritySchema.optional(),
  signedOff: z.enum(['true', 'false']).optional(),
  stale: z.enum(['true', 'false']).optional().describe('Whether its verdict is stale.'),
  createdFrom: instantSchema.optional().describe('Inclusive. A date alone is midnight in UTC.'),
  createdBefore: instantSchema.optional().describe('Exclusive.'),
  search: lineOfTextSchema.optional().describe("Part of the main program's path, in any case."),
  fault: lineOfTextSchema.optional().describe('The code of one of its errors or warnings.'),
  standing: z
    .enum([...standingSchema.options, 'any'])
    .optional()
    .describe('Only the newest job of each program, and of those the ones that stand so.'),
  sort: z
    .enum(JOB_SORT_KEYS.flatMap((key) => [key, `-${key}` as const]))
    .default('-createdAt')
    .describe('`-` is descending.'),
});

export const jobQuerySchema = jobFilterSchema.extend({
  limit: pageQuerySchema.shape.limit,
  cursor: z.string().max(4000).optional().describe('The `nextCursor` of the page before.'),
});

export const reportQuerySchema = z.strictObject({
  format: z.enum(['json', 'pdf', 'csv', 'junit']).optional().describe('Overrides `Accept`.'),
});

export type JobStatus = z.infer<typeof jobStatusSchema>;
export type Artifact = z.infer<typeof artifactSchema>;
export type Job = z.infer<typeof jobSchema>;
export type Standing = z.infer<typeof standingSchema>;
export type JobSortKey = (typeof JOB_SORT_KEYS)[number];
export type JobFilter = z.infer<typeof jobFilterSchema>;
export type JobQuery = z.infer<typeof jobQuerySchema>;
export type JobProgress = z.infer<typeof jobProgressSchema>;
export type ReportQuery = z.infer<typeof reportQuerySchema>;
export type ReportFormat = NonNullable<ReportQuery['format']>;
