import { z } from 'zod';

export const healthSchema = z.object({ status: z.literal('ok') });

export type Health = z.infer<typeof healthSchema>;

export const readinessQuerySchema = z.object({
  except: z
    .enum(['queue'])
    .optional()
    .describe('Leaves out the queue, without which the API still serves.'),
});

export type ReadinessQuery = z.infer<typeof readinessQuerySchema>;
