import { z } from 'zod';
import { machineProfileSchema } from './machine-profile';

/** With fewer, leaving one out says too little about the next. */
export const LEAST_CALIBRATION_PROGRAMS = 5;

/** The service fits to this many of a machine's jobs, the most recently timed. */
export const MOST_CALIBRATION_JOBS = 60;

const LONGEST_RUN_S = 30 * 86_400;

export const actualSecondsSchema = z
  .number()
  .min(0.1, { error: 'a run takes at least 0.1 seconds' })
  .max(LONGEST_RUN_S, { error: 'a run takes at most 30 days' })
  .describe('From cycle start to the end of the program, for one run, in seconds.');

/** What a fit may change. */
export const FITTED_QUANTITIES = {
  rapid: { label: 'Rapid rate', unit: '×' },
  accel: { label: 'Acceleration', unit: '×' },
  jerk: { label: 'Jerk', unit: '×' },
  blockTimeMs: { label: 'Block time', unit: 'ms' },
  toolChangeS: { label: 'Tool change', unit: 's' },
  runUpRpmPerS: { label: 'Spindle run-up', unit: 'rpm/s' },
} as const;

export type FittedQuantity = keyof typeof FITTED_QUANTITIES;

const fittedValueSchema = z.object({
  quantity: z
    .enum(Object.keys(FITTED_QUANTITIES) as FittedQuantity[])
    .describe('`rapid`, `accel` and `jerk` are factors on every axis, and 1 before the fit.'),
  before: z.number(),
  after: z.number(),
  likely: z
    .object({ from: z.number(), to: z.number() })
    .nullable()
    .describe('Two standard deviations either way. Null where the runs say next to nothing.'),
});

const fittedRunSchema = z.object({
  id: z.string(),
  jobId: z.string(),
  program: z.string(),
  actualS: z.number(),
  beforeS: z.number().describe('Predicted by the profile as it is.'),
  afterS: z.number().nullable().describe('By the fit to all programs.'),
  leftOutS: z.number().nullable().describe('By a fit that saw no run of this program.'),
  outlier: z.boolean().describe('Too far from the fit to be scatter. It has next to no weight.'),
});

const errorsSchema = z.object({
  meanPercent: z.number().describe('Of the actual time, unsigned. Each program counts once.'),
  worstPercent: z.number(),
  biasPercent: z.number().describe('The signed mean: negative where predictions are too short.'),
});

export const fitSchema = z.object({
  advice: z
    .enum(['recommended', 'no-gain', 'inconsistent', 'too-few'])
    .describe('Only a recommended fit has a profile.'),
  summary: z.string().describe('The advice in a sentence or two.'),
  programs: z.int().describe('Jobs that move alike count as one.'),
  errors: z
    .object({ before: errorsSchema, after: errorsSchema })
    .nullable()
    .describe('On programs left out of the fit, without the outliers. Null with too few.'),
  values: z.array(fittedValueSchema),
  runs: z.array(fittedRunSchema),
  unused: z
    .array(z.object({ jobId: z.string(), program: z.string(), reason: z.string() }))
    .describe('Jobs that cannot be timed in full.'),
  profile: machineProfileSchema.nullable(),
});

export interface MeasuredRun {
  readonly id: string;
  readonly actualS: number;
}

export type Fit = z.infer<typeof fitSchema>;
export type FitErrors = z.infer<typeof errorsSchema>;
export type FittedRun = z.infer<typeof fittedRunSchema>;
export type FittedValue = z.infer<typeof fittedValueSchema>;
