import { z } from 'zod';
import { pointSchema, resolutionSchema } from '../measures';
import { placementSchema } from '../placement';
import { setupSchema } from '../setup';
import { versionSchema } from './library';
import { externalIdSchema, labelsSchema } from './text';

export const prioritySchema = z.enum(['now', 'overnight']);

const choiceSchema = z.strictObject({
  id: z.guid(),
  version: versionSchema.optional().describe('The latest unless given.'),
});

const placedChoiceSchema = choiceSchema.extend({
  offset: pointSchema.optional().describe("Where its origin lies in the blank's coordinates."),
});

const NO_CHOICE = { error: 'give an id from the library, or an object with that `id`' };

export const jobOptionsSchema = z.strictObject({
  main: z.string().min(1).optional().describe('The program to run; found by itself if clear.'),
  machine: z.string().min(1).optional().describe("A machine's id or a built-in name."),
  machineVersion: versionSchema.optional().describe('The latest unless given.'),
  setup: setupSchema.optional(),
  stockFrom: z
    .strictObject({ job: z.guid(), placement: placementSchema.optional() })
    .optional()
    .describe("Start from the stock that this job left. A copy of it becomes the setup's `stock`."),
  tools: z.string().min(1).optional().describe('The uploaded TOOL.T, or tool list as CSV.'),
  toolTable: z
    .union([z.guid(), choiceSchema], NO_CHOICE)
    .optional()
    .describe('From the library. `setup` and `tools` win over it.'),
  fixtures: z
    .array(z.union([z.guid(), placedChoiceSchema], NO_CHOICE))
    .max(50)
    .optional()
    .describe("From the library. They stand beside the setup's own."),
  resolution: resolutionSchema.optional(),
  frames: z.boolean().optional().describe('`false` draws no pictures, which is quicker.'),
  removal: z.boolean().optional().describe('`false` writes no removal.json, which is quicker.'),
  priority: prioritySchema.optional().describe("`overnight` waits for the tenant's night window."),
  labels: labelsSchema.optional(),
  externalId: externalIdSchema.optional(),
});

export const rerunSchema = z.strictObject({
  options: jobOptionsSchema.optional().describe("Each replaces the first job's."),
  latestVersions: z.boolean().optional().describe('Take the libraries as they are now.'),
});

export type Priority = z.infer<typeof prioritySchema>;
export type JobOptions = z.infer<typeof jobOptionsSchema>;
export type Rerun = z.infer<typeof rerunSchema>;
export type LibraryChoice = z.infer<typeof placedChoiceSchema>;

/** An id alone stands for the latest version, at the origin. */
export const asChoice = (choice: string | LibraryChoice): LibraryChoice =>
  typeof choice === 'string'
    ? { id: choice.toLowerCase() }
    : { ...choice, id: choice.id.toLowerCase() };
