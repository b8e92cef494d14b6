import { z } from 'zod';
import { machineProfileSchema } from '../machine-profile';
import { setupSchema } from '../setup';

export const jobInputsSchema = z.object({
  engine: z.string().describe('The version of Proveout that judged the job.'),
  main: z.string().describe('The name of the main program among the files.'),
  machine: z
    .union([machineProfileSchema, z.string()])
    .optional()
    .describe("The pinned profile, or a built-in's name. Absent for the generic machine."),
  setup: setupSchema.optional().describe("With the libraries' tools and fixtures merged in."),
  toolTable: z.string().optional().describe('Its name among the files.'),
  resolutionMm: z.number().optional().describe("That of the report's stock."),
  files: z.array(
    z.object({
      name: z.string().describe("From the main program's folder."),
      sha256: z.string(),
      sizeBytes: z.int(),
      isNeeded: z.boolean().describe('Whether the run read it, or it is a mesh to draw.'),
      url: z.string(),
    }),
  ),
});

export type JobInputs = z.infer<typeof jobInputsSchema>;
