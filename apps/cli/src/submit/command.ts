import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  parseJsonOrRefuse,
  type Placement,
  placementSchema,
  prioritySchema,
} from '@proveout/contracts';
import { resolution } from '../verify/command';
import type { SubmitFlags } from './run-submit';

const HELP = `
The API key is read from PROVEOUT_API_KEY.
Exit status with --wait: 0 pass or warn, 1 fail, 2 refused or not judged, 3 incomplete.`;

export function registerSubmitCommand(program: Command): void {
  program
    .command('submit')
    .description('upload a program to a service as a job, or many as a batch')
    .argument('<path...>', 'programs, folders or zip files')
    .addOption(new Option('--url <url>', 'the service').env('PROVEOUT_URL').makeOptionMandatory())
    .option('--wait', 'wait for the verdict, print the findings and exit as verify does')
    .option('--machine <id|built-in>', 'a machine from the library, or a built-in one')
    .option('--setup <file>', 'datum, stock, fixtures and tools, as JSON')
    .option('--tools <file>', "the control's tool table (default: a TOOL.T beside the program)")
    .option('--tool-table <id>', 'a tool table from the library')
    .option('--fixture <id[@x,y,z]>', 'a fixture from the library; may be repeated', addFixture)
    .option('--stock-from <job>', 'start from the stock that this job left')
    .option('--placement <json>', 'how that stock is turned and moved', placement)
    .option('--resolution <mm>', 'grid spacing (default: from the blank and tools)', resolution)
    .addOption(new Option('--priority <when>', 'when to run').choices(prioritySchema.options))
    .option('--external-id <text>', 'your own name for it, such as an order number')
    .option('--label <name=value>', 'a label; may be repeated', addLabel)
    .option('--idempotency-key <text>', 'makes a repeated command give the same job or batch')
    .option('--json', 'print JSON in place of the summary')
    .addHelpText('after', HELP)
    .action(async (paths: string[], flags: SubmitFlags) => {
      const { runSubmit } = await import('./run-submit');
      process.exitCode = await runSubmit(paths, flags);
    });
}

function placement(text: string): Placement {
  try {
    return parseJsonOrRefuse(placementSchema, Buffer.from(text), 'The placement');
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function addLabel(text: string, labels: SubmitFlags['label']): SubmitFlags['label'] {
  const [, name, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Give a name and a value, as in order=4711.');
  return { ...labels, [name]: value };
}

function addFixture(text: string, fixtures: SubmitFlags['fixture'] = []): SubmitFlags['fixture'] {
  if (!text.includes('@')) return [...fixtures, text];
  const [, id, ...place] = /^([^@]+)@([^,]+),([^,]+),([^,]+)$/.exec(text) ?? [];
  const [x, y, z] = place.map(Number);
  if ([x, y, z].every(Number.isFinite)) return [...fixtures, { id, offset: [x, y, z] }];
  throw new InvalidArgumentError('Give the offset in mm after the id, as in ID@0,-20,0.');
}
