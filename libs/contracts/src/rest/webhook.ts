import { z } from 'zod';
import { verdictSchema } from '../report';
import { jobSchema, jobStatusSchema } from './job';
import { pageQuerySchema, pageSchema } from './page';

export const eventTypeSchema = z.enum([
  'job.done',
  'job.failed',
  'job.cancelled',
  'job.signed-off',
  'job.sign-off-withdrawn',
  'batch.finished',
]);

const urlSchema = z
  .url({ protocol: /^https?$/, error: 'must be an http or https URL' })
  .max(2000)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, { error: 'must be plain text on one line' });

const eventTypesSchema = z.array(eventTypeSchema).min(1).max(50);

export const newWebhookSchema = z.strictObject({
  url: urlSchema,
  eventTypes: eventTypesSchema.default(eventTypeSchema.options),
});

export const webhookChangeSchema = z
  .strictObject({ url: urlSchema, eventTypes: eventTypesSchema, enabled: z.boolean() })
  .partial();

export const webhookSchema = z.object({
  id: z.uuid(),
  url: z.string(),
  eventTypes: z.array(eventTypeSchema),
  enabled: z.boolean().describe('A receiver that answers 410 switches it off.'),
  oldSecretUntil: z.iso
    .datetime()
    .nullable()
    .describe('Until then, the secret before the last rotation signs as well.'),
  createdAt: z.iso.datetime(),
});

export const webhookWithSecretSchema = webhookSchema.extend({
  secret: z.string().describe('Shown this once.'),
});

export const webhookPageSchema = pageSchema(webhookSchema);

export const attemptSchema = z.object({
  at: z.iso.datetime(),
  durationMs: z.int(),
  status: z.int().nullable().describe('Of the HTTP reply. Null if there was none.'),
  detail: z.string().describe('The start of the reply, or why there was none.'),
});

export const deliverySchema = z.object({
  id: z.uuid().describe('Sent as `webhook-id` with every attempt.'),
  webhookId: z.uuid(),
  eventType: z.enum([...eventTypeSchema.options, 'webhook.test']),
  body: z.string().describe('As it is sent and signed.'),
  status: z.enum(['pending', 'delivered', 'failed']),
  attempts: z.array(attemptSchema).describe('Oldest first.'),
  nextAttemptAt: z.iso.datetime().nullable(),
  createdAt: z.iso.datetime(),
});

export const deliveryPageSchema = pageSchema(deliverySchema);

export const deliveryQuerySchema = pageQuerySchema.extend({
  status: deliverySchema.shape.status.optional(),
  eventType: deliverySchema.shape.eventType.optional(),
});

/** The `data` of the events about a job. */
export const jobEventSchema = jobSchema
  .pick({
    id: true,
    status: true,
    verdict: true,
    main: true,
    machine: true,
    externalId: true,
    labels: true,
    batchId: true,
    signedOff: true,
    stale: true,
    machiningTimeS: true,
    failureReason: true,
    finishedAt: true,
  })
  .extend({ mainSha256: z.string().nullable() });

const programOutcomeSchema = z.object({
  jobId: z.uuid(),
  main: z.string(),
  status: jobStatusSchema,
  verdict: verdictSchema.nullable(),
  signedOffBy: z.string().nullable(),
  machiningTimeS: z.number().nullable(),
  reasons: z.array(z.string()).describe('Why it is no plain pass, the gravest first.'),
});

/** The `data` of `batch.finished`. */
export const batchOutcomeSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  externalId: z.string().nullable(),
  labels: z.record(z.string(), z.string()),
  timeZone: z.string(),
  createdAt: z.iso.datetime({ offset: true }),
  finishedAt: z.iso.datetime({ offset: true }),
  clearedMachiningTimeS: z.number(),
  cleared: z.array(programOutcomeSchema),
  review: z.array(programOutcomeSchema).describe('A `warn` that is not signed off.'),
  blocked: z.array(programOutcomeSchema),
  skipped: z.array(z.object({ path: z.string(), reason: z.string() })),
});

export type EventType = z.infer<typeof eventTypeSchema>;
export type NewWebhook = z.infer<typeof newWebhookSchema>;
export type WebhookChange = z.infer<typeof webhookChangeSchema>;
export type Webhook = z.infer<typeof webhookSchema>;
export type WebhookWithSecret = z.infer<typeof webhookWithSecretSchema>;
export type Attempt = z.infer<typeof attemptSchema>;
export type Delivery = z.infer<typeof deliverySchema>;
export type DeliveryQuery = z.infer<typeof deliveryQuerySchema>;
export type JobEvent = z.infer<typeof jobEventSchema>;
export type ProgramOutcome = z.infer<typeof programOutcomeSchema>;
export type BatchOutcome = z.infer<typeof batchOutcomeSchema>;
