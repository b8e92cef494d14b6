import { z } from 'zod';
import { archivedAtSchema, libraryFileSchema } from './library';
import { pageSchema } from './page';

export const machineReplySchema = z
  .looseObject({
    id: z.uuid(),
    version: z.int(),
    archivedAt: archivedAtSchema,
    name: z.string().optional(),
    files: z.array(libraryFileSchema).optional().describe("Its bodies' meshes, if it has any."),
  })
  .describe('The profile as it was sent, with its id and version.');

export const machinePageSchema = pageSchema(machineReplySchema);

export type MachineReply = z.infer<typeof machineReplySchema>;
