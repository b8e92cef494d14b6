import { z } from 'zod';
import { actualSecondsSchema, fitSchema } from '../calibration';
import { pageSchema } from './page';
import { taskSchema } from './task';
import { lineOfTextSchema } from './text';

export const newActualTimeSchema = z.strictObject({
  actualS: actualSecondsSchema,
  externalId: lineOfTextSchema
    .optional()
    .describe("The caller's name for this run of the job. Posting it again adds nothing."),
  note: lineOfTextSchema.optional(),
});

export const actualTimeSchema = z.object({
  id: z.uuid(),
  jobId: z.uuid(),
  main: z.string(),
  actualS: actualSecondsSchema,
  predictedS: z.number().describe("The machining time in the job's report."),
  externalId: z.string().nullable(),
  note: z.string().nullable(),
  recordedBy: z.string(),
  createdAt: z.iso.datetime(),
});

export const actualTimePageSchema = pageSchema(actualTimeSchema);

export const calibrationSchema = taskSchema.extend({
  machineId: z.uuid(),
  machineVersion: z.int().describe('The version that the fit starts from.'),
  fit: fitSchema.nullable().describe('Null until the status is `done`.'),
  acceptedVersion: z.int().nullable().describe('The version that accepting it wrote.'),
  obstacle: z.string().nullable().describe('Why it cannot be accepted now; null if it can.'),
});

export const calibrationPageSchema = pageSchema(calibrationSchema);

export type NewActualTime = z.infer<typeof newActualTimeSchema>;
export type ActualTime = z.infer<typeof actualTimeSchema>;
export type Calibration = z.infer<typeof calibrationSchema>;
