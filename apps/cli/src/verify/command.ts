import { InvalidArgumentError, type Command } from 'commander';
import { resolutionSchema } from '@proveout/contracts';
import type { VerifyOptions } from './run-verify';

export function registerVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('simulate a program and write report.json, stock.stl and frames')
    .argument('<main>', 'the main program; called programs and tables are found beside it')
    .option('--out <dir>', 'where to write the results', 'out')
    .option('--setup <file>', 'datum, stock, fixtures and tools, as JSON')
    .option('--machine <file|built-in>', 'a machine profile, as JSON or by its name')
    .option('--tools <file>', 'TOOL.T or a CSV list (default: a TOOL.T beside the program)')
    .option('--resolution <mm>', 'grid spacing (default: from the blank and tools)', resolution)
    .option('--threads <n>', 'the most threads to use (default: one a core)', wholeNumberFrom(1))
    .option('--no-frames', 'draw no pictures')
    .option('--glb', 'also write the stock as stock.glb, coloured by tool')
    .option('--removal', 'also measure removal rate and time in the air, into removal.json')
    .option('--stop-at <block>', 'stop before this block of the main program', wholeNumberFrom(0))
    .option('--json', 'print the report in place of the summary')
    .addHelpText('after', '\nExit status: 0 pass or warn, 1 fail, 2 refused, 3 incomplete.')
    .action(async (main: string, options: VerifyOptions) => {
      const { runVerify } = await import('./run-verify');
      process.exitCode = await runVerify(main, options);
    });
}

export function resolution(text: string): number {
  const result = resolutionSchema.safeParse(Number(text.replace(',', '.')));
  if (result.success) return result.data;
  const { minValue, maxValue } = resolutionSchema;
  throw new InvalidArgumentError(`Give a length in mm from ${minValue} to ${maxValue}.`);
}

function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
  };
}
