import { parse } from 'csv-parse/sync';
import { z } from 'zod';
import {
  actualSecondsSchema,
  decodeText,
  parseOrRefuse,
  readStopwatch,
  Refusal,
  STOPWATCH_FORMS,
} from '@proveout/contracts';
import { readInputFile, readJsonFile } from '../verify/read-input';

const runSchema = z.object({
  program: z.string({ error: 'name the main program' }).min(1),
  time: z.preprocess(
    (time) => (typeof time === 'string' ? readStopwatch(time) : time),
    z.number({ error: `give ${STOPWATCH_FORMS}` }).pipe(actualSecondsSchema),
  ),
  setup: z.string().optional(),
  tools: z.string().optional(),
});

export type ListedRun = z.infer<typeof runSchema>;

/** A list of runs. Other columns, such as an order number, are ignored. */
export function readTimes(path: string): ListedRun[] {
  if (/\.json$/i.test(path)) return readJsonFile(path, z.array(runSchema), 'The list');
  return rowsOf(decodeText(readInputFile(path)), path).map(({ record, info }) => {
    const filled = Object.fromEntries(Object.entries(record).filter(([, cell]) => cell !== ''));
    return parseOrRefuse(runSchema, filled, `Line ${info.lines} of ${path}`);
  });
}

interface Row {
  record: Record<string, string>;
  info: { lines: number };
}

function rowsOf(text: string, path: string): Row[] {
  try {
    return parse<Row>(text, {
      // Where decimals have commas, spreadsheets part their columns with semicolons.
      delimiter: /^[^#\n]*?([,;\t])/m.exec(text)?.[1] ?? ',',
      columns: (names: string[]) => names.map((name) => name.toLowerCase()),
      comment: '#',
      comment_no_infix: true,
      skip_empty_lines: true,
      trim: true,
      info: true,
    });
  } catch (error) {
    throw new Refusal(`${path} is not CSV: ${(error as Error).message}.`);
  }
}
