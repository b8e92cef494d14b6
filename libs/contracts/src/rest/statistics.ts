import { z } from 'zod';
import { standingSchema } from './job';

export const MOST_STATISTICS_DAYS = 366;

const daySchema = z.iso.date({ error: 'must be a date such as 2030-01-31' });

export const statisticsQuerySchema = z.strictObject({
  from: daySchema.optional().describe("The first day, in the tenant's time zone."),
  to: daySchema.optional().describe('The last day. By default today.'),
  days: z.coerce
    .number()
    .int()
    .min(1)
    .max(MOST_STATISTICS_DAYS)
    .optional()
    .describe('In place of `from`: so many days, ending with `to`. By default 7.'),
  format: z.enum(['json', 'csv']).optional(),
});

const tallySchema = z.object({
  programs: z.record(standingSchema, z.int()),
  machiningTimeS: z.record(standingSchema, z.number()),
});

export const statisticsSchema = z
  .object({
    timeZone: z.string(),
    from: z.iso.date(),
    to: z.iso.date(),
    createdFrom: z.iso.datetime().describe('The period, as the filters of the job list take it.'),
    createdBefore: z.iso.datetime(),
    lastNightFrom: z.iso.datetime().describe('When the latest night window that is over began.'),
    total: tallySchema,
    days: z.array(tallySchema.extend({ day: z.iso.date() })).describe('Every day, in order.'),
    machines: z
      .array(tallySchema.extend({ id: z.uuid().nullable(), name: z.string().nullable() }))
      .describe('Most time first. The name is null for the jobs that named no machine.'),
    faults: z
      .array(z.object({ code: z.string(), programs: z.int() }))
      .describe('The codes of errors and warnings, the commonest first.'),
  })
  .describe('Each program counts once, by its newest job, on the day when that was submitted.');

export const queueSchema = z.object({
  running: z.int(),
  queued: z.int().describe('Waiting for a worker.'),
  overnight: z.int().describe('Waiting for the night window.'),
  nextStartAt: z.iso.datetime().nullable().describe('When the overnight jobs may start.'),
  revision: z.string().describe('Changes when a job comes, starts, ends, is signed off or goes.'),
});

export type StatisticsQuery = z.infer<typeof statisticsQuerySchema>;
export type Tally = z.infer<typeof tallySchema>;
export type Statistics = z.infer<typeof statisticsSchema>;
export type Queue = z.infer<typeof queueSchema>;
