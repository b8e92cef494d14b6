import { z } from 'zod';
import { reportSchema, verdictSchema } from '../report';
import { setupSchema } from '../setup';
import { jobSchema, standingSchema } from './job';
import { lineOfTextSchema } from './text';

const sha256Schema = z.string().regex(/^[0-9a-fA-F]{64}$/, { error: 'must be 64 hex digits' });

export const verdictQuestionSchema = z.strictObject({
  machine: lineOfTextSchema.describe("A machine's id or a built-in name."),
  sha256: sha256Schema.describe('Of the main program.'),
  files: z
    .array(z.strictObject({ name: z.string().min(1).max(1000), sha256: sha256Schema }))
    .max(2000)
    .optional()
    .describe('Each program that it calls and each table that it reads, the tool table included.'),
});

export const fileDifferenceSchema = z.object({
  name: z.string(),
  kind: z
    .enum(['changed', 'not-given', 'not-simulated'])
    .describe('`not-given`: the job read it. `not-simulated`: the job did not.'),
  simulatedSha256: z.string().nullable(),
});

const notVerifiedSchema = z.object({
  verdict: z.literal('not-verified'),
  detail: z.string().describe('Why, fit to show an operator.'),
  nearestJobId: z.uuid().nullable().describe('The job of this program that differs least.'),
  differences: z.array(fileDifferenceSchema),
});

const verifiedSchema = z.object({
  verdict: verdictSchema,
  standing: standingSchema.exclude(['pending']).describe('By the verdict, sign-off and versions.'),
  jobId: z.uuid(),
  ...jobSchema.pick({ finishedAt: true, signedOff: true }).shape,
  machine: z.object({
    id: z.uuid().nullable(),
    name: z.string(),
    version: z.int().nullable(),
    isLatest: z.boolean().describe('False once the profile has a newer version.'),
  }),
  librariesAreLatest: z
    .boolean()
    .describe('False once a tool table or fixture that it used has a newer version.'),
  ...reportSchema.pick({ engine: true, inputs: true, assumptions: true }).shape,
  setup: setupSchema,
  skippedChecks: z.array(z.object({ name: z.string(), reason: z.string().optional() })),
});

const staleSchema = verifiedSchema.extend({
  verdict: z.literal('stale'),
  detail: notVerifiedSchema.shape.detail,
  formerVerdict: verdictSchema,
  signedOff: z.null().describe('A sign-off lapses with its verdict.'),
  stale: jobSchema.shape.stale,
});

export const verdictAnswerSchema = z.union([verifiedSchema, staleSchema, notVerifiedSchema]);

export type VerdictQuestion = z.infer<typeof verdictQuestionSchema>;
export type FileDifference = z.infer<typeof fileDifferenceSchema>;
export type VerdictAnswer = z.infer<typeof verdictAnswerSchema>;
