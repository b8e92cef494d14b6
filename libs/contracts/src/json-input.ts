import JSON5 from 'json5';
import type { z } from 'zod';
import { checkFileSize, LIMITS } from './limits';
import { parseOrRefuse, Refusal } from './refusal';
import { decodeText } from './text-input';

/** Reads JSON as people type and editors save it, comments and all, and checks its schema. */
export function parseJsonOrRefuse<Schema extends z.ZodType>(
  schema: Schema,
  bytes: Uint8Array,
  subject: string,
): z.output<Schema> {
  checkFileSize(subject, bytes.length, LIMITS.jsonBytes);
  const text = decodeText(bytes).replace(/\r\n?/g, '\n');
  if (text.trim() === '') throw new Refusal(`${subject} is empty.`);
  let data: unknown;
  try {
    data = JSON5.parse(text);
  } catch (error) {
    const cause = (error as Error).message
      .replace(/^JSON5: /, '')
      .replace(/ at (\d+):(\d+)$/, ' in line $1, column $2');
    throw new Refusal(`${subject} is not JSON: ${cause}.`);
  }
  return parseOrRefuse(schema, data, subject);
}
