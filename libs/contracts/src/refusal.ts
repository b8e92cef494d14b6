import type { z } from 'zod';

const MOST_FAULTS_NAMED = 20;

/** Input that Proveout will not judge. The message names the cause and is fit to show a user. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/** Checks outside data against its schema, and refuses it with its faults named by its path. */
export function parseOrRefuse<Schema extends z.ZodType>(
  schema: Schema,
  data: unknown,
  subject: string,
): z.output<Schema> {
  const result = schema.safeParse(data, { error: wordingOfMissing });
  if (result.success) return result.data;
  const { issues } = result.error;
  const faults = issues.slice(0, MOST_FAULTS_NAMED).map(describe);
  if (issues.length > faults.length) faults.push(`and ${issues.length - faults.length} more`);
  throw new Refusal(`${subject} is not valid: ${faults.join('; ')}`);
}

/** Zod says "received undefined", which means nothing to one who left a field out. */
function wordingOfMissing({ code, input }: z.core.$ZodRawIssue): string | undefined {
  return code === 'invalid_type' && input === undefined ? 'is missing' : undefined;
}

function describe({ path, message }: z.core.$ZodIssue): string {
  const place = path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
  return place ? `${place}: ${message}` : message;
}
