import { z } from 'zod';
import { pointSchema } from './measures';
import { findingSchema, reportSchema, verdictSchema } from './report';

export const obstacleKindSchema = z
  .enum(['travel', 'axes', 'control', 'spindle', 'collision', 'program', 'unproven'])
  .describe('`program` is any other error; `unproven` is something that was not simulated.');

export const machineFitSchema = z
  .enum(['fits', 'unproven', 'unfit'])
  .describe('`unproven`: nothing speaks against the machine, but not all was simulated.');

export const machineRowSchema = z.object({
  name: z.string(),
  fit: machineFitSchema,
  quickest: z.boolean().describe('No machine that fits takes less time.'),
  verdict: verdictSchema.describe('As a run on this machine gives it.'),
  timeS: z.number().describe("That run's total time."),
  obstacles: z
    .array(z.object({ kind: obstacleKindSchema, finding: z.int().describe('Its index.') }))
    .describe('The findings that keep it from fitting.'),
  caveats: z.array(z.string()).describe('What could not be checked on this machine.'),
  datum: pointSchema.optional(),
  findings: z.array(findingSchema),
  checks: reportSchema.shape.checks,
  cut: z.boolean().describe("Whether the stock was cut for it, or another row's cut held."),
});

export const machineComparisonSchema = z.object({
  engine: reportSchema.shape.engine,
  rows: z.array(machineRowSchema).describe('In the order of the request.'),
});

export type ObstacleKind = z.infer<typeof obstacleKindSchema>;
export type MachineFit = z.infer<typeof machineFitSchema>;
export type MachineRow = z.infer<typeof machineRowSchema>;
export type MachineComparison = z.infer<typeof machineComparisonSchema>;

const FIT_RANK: Record<MachineFit, number> = { fits: 0, unproven: 1, unfit: 2 };

/** Those that fit first, and the quicker before the slower. */
export const byMerit = <Row extends MachineRow>(rows: readonly Row[]): Row[] =>
  [...rows].sort((a, b) => FIT_RANK[a.fit] - FIT_RANK[b.fit] || a.timeS - b.timeS);
