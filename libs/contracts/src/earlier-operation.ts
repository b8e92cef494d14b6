import { z } from 'zod';
import { verdictSchema } from './verdict';

export const earlierOperationSchema = z.strictObject({
  job: z.guid().optional().describe('Its id in the service.'),
  program: z.string().min(1).max(1000),
  verdict: verdictSchema,
  hadUncertainStock: z.boolean().optional().describe('Whether it warned of `stock-uncertain`.'),
});

export type EarlierOperation = z.infer<typeof earlierOperationSchema>;

/** What the next operation must know of a run. Doubt about the stock is handed down the chain. */
export function earlierOperationOf(
  program: string,
  verdict: EarlierOperation['verdict'],
  findingCodes: readonly string[],
): EarlierOperation {
  const hadUncertainStock = findingCodes.includes('stock-uncertain');
  return { program, verdict, ...(hadUncertainStock && { hadUncertainStock }) };
}

/** The name of a job's stock among the files of a later job. An id's random part is its end. */
export const stockFileOf = (jobId: string): string => `stock-of-${jobId.slice(-8)}.stl`;
