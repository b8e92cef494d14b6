import { z } from 'zod';
import { machineRowSchema } from '../machine-comparison';
import { pointSchema } from '../measures';
import { rerunSchema } from './job-options';
import { versionSchema } from './library';
import { pageSchema } from './page';
import { taskSchema } from './task';
import { lineOfTextSchema } from './text';

export const MOST_COMPARED_MACHINES = 50;

export const machineChoiceSchema = z.strictObject({
  machine: lineOfTextSchema.describe("A machine's id or a built-in name."),
  version: versionSchema.optional().describe('The latest unless given.'),
  datum: pointSchema
    .optional()
    .describe("In this machine's coordinates. The job's own holds only on the job's machine."),
});

export const newMachineComparisonSchema = z.strictObject({
  machines: z
    .array(machineChoiceSchema)
    .min(1)
    .max(MOST_COMPARED_MACHINES)
    .optional()
    .describe('By default every machine in the library.'),
});

const comparedMachineSchema = machineRowSchema.extend({
  machine: machineChoiceSchema.shape.machine,
  version: z.int().nullable().describe('Null for a built-in machine.'),
  outdated: z.boolean().describe('The machine, or the engine, has a newer version.'),
  rerun: rerunSchema.describe('Post it to /v1/jobs/{id}/rerun to run the job as in this row.'),
});

export const machineComparisonReplySchema = taskSchema.extend({
  jobId: z.uuid(),
  machines: z.array(machineChoiceSchema).describe('With their versions and datums filled in.'),
  engine: z.string().nullable().describe('The version of Proveout that made the rows.'),
  rows: z
    .array(comparedMachineSchema)
    .nullable()
    .describe('Those that fit first, the quickest on top. Null until the status is `done`.'),
});

export const machineComparisonPageSchema = pageSchema(machineComparisonReplySchema);

export const machineComparisonQuerySchema = z.strictObject({
  format: z.enum(['json', 'csv']).default('json'),
});

export type MachineChoice = z.infer<typeof machineChoiceSchema>;
export type NewMachineComparison = z.infer<typeof newMachineComparisonSchema>;
export type ComparedMachine = z.infer<typeof comparedMachineSchema>;
export type MachineComparisonReply = z.infer<typeof machineComparisonReplySchema>;
export type MachineComparisonQuery = z.infer<typeof machineComparisonQuerySchema>;
