import { z } from 'zod';
import { jobStatusSchema } from './job';

/** What every reply about a worker's task has. */
export const taskSchema = z.object({
  id: z.uuid(),
  status: jobStatusSchema,
  progress: z.number().describe('From 0 to 1.'),
  failureReason: z.string().nullable(),
  requestedBy: z.string(),
  createdAt: z.iso.datetime(),
  finishedAt: z.iso.datetime().nullable(),
});

export type Task = z.infer<typeof taskSchema>;
