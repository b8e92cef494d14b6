import { z } from 'zod';
import { type Delivery, batchOutcomeSchema, jobEventSchema } from '@proveout/contracts';
import { schemaRef } from './schemas';

const JOB = { JobEvent: jobEventSchema };

const EVENTS: Record<Delivery['eventType'], [summary: string, data: Record<string, z.ZodType>]> = {
  'job.done': ['A job has its verdict', JOB],
  'job.failed': ['A job could not be judged', JOB],
  'job.cancelled': ['A job was cancelled', JOB],
  'job.signed-off': ["The last of a job's errors and warnings was accepted", JOB],
  'job.sign-off-withdrawn': ["A job's sign-off has ended", JOB],
  'batch.finished': ["A batch's last job has ended", { BatchOutcome: batchOutcomeSchema }],
  'webhook.test': ['A test was asked for', { TestEvent: z.object({ webhookId: z.uuid() }) }],
};

const HEADERS = Object.entries({
  'webhook-id': 'The same with every attempt.',
  'webhook-timestamp': 'Of this attempt, in seconds since 1970.',
  'webhook-signature': 'As in Standard Webhooks: `v1,` and an HMAC-SHA256, once for each secret.',
}).map(([name, description]) => ({
  name,
  in: 'header',
  required: true,
  description,
  schema: { type: 'string' },
}));

const RESPONSES = {
  '2XX': { description: 'Delivered.' },
  410: { description: 'Switches the webhook off.' },
  default: { description: 'It is sent again later.' },
};

/** The requests that Proveout sends, for the document's `webhooks`. */
export function describeWebhooks(): Record<string, object> {
  return Object.fromEntries(
    Object.entries(EVENTS).map(([type, [summary, data]]) => {
      const properties = {
        type: { type: 'string', const: type },
        timestamp: { type: 'string', format: 'date-time', description: 'When it happened.' },
        data: schemaRef(data),
      };
      const schema = { type: 'object', properties, required: Object.keys(properties) };
      const requestBody = { required: true, content: { 'application/json': { schema } } };
      return [
        type,
        { post: { summary, security: [], parameters: HEADERS, requestBody, responses: RESPONSES } },
      ];
    }),
  );
}
