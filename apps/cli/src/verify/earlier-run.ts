import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import {
  earlierOperationOf,
  Refusal,
  setupSchema,
  verdictSchema,
  type Setup,
} from '@proveout/contracts';
import { readJsonFile } from './read-input';

const STOCK_FILE = 'stock.stl';

/** Only what is needed, so that the report of another version of the engine will do. */
const outcomeSchema = z.object({
  verdict: verdictSchema,
  inputs: z.array(z.object({ name: z.string() })).min(1),
  findings: z.array(z.object({ code: z.string() })),
});

/** A stock.stl with a report beside it was left by a run, whose verdict bears on this one. */
export function withEarlierRun(setup: Setup, setupPath: string): Setup {
  const folder = resultsFolderOf(setup, setupPath);
  const outcome = folder && readIfSound(join(folder, 'report.json'), outcomeSchema);
  if (!outcome || setup.stock?.leftBy) return setup;
  const codes = outcome.findings.map(({ code }) => code);
  const leftBy = earlierOperationOf(outcome.inputs[0].name, outcome.verdict, codes);
  return { ...setup, stock: { ...setup.stock, leftBy } };
}

/** A run starts by clearing its results folder. Other faults of the setup are refused later. */
export function refuseOverwritingStock(setupPath: string, out: string): void {
  const setup = readIfSound(setupPath, z.object({ stock: setupSchema.shape.stock }));
  if (!setup || resultsFolderOf(setup, setupPath) !== resolve(out)) return;
  throw new Refusal(
    `The results would replace ${join(out, STOCK_FILE)}, which this run starts from. Give another --out.`,
  );
}

function resultsFolderOf({ stock }: Setup, setupPath: string): string | undefined {
  const path = resolve(dirname(setupPath), stock?.stl?.replaceAll('\\', '/') ?? '');
  return basename(path) === STOCK_FILE ? dirname(path) : undefined;
}

function readIfSound<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
): z.output<Schema> | undefined {
  try {
    return readJsonFile(path, schema, 'The file');
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
